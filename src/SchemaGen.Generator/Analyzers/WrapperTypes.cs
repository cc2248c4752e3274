using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Analyzers;

/// <summary>Finds a generated class's element type in the schema that its generated file embeds.</summary>
internal sealed class WrapperTypes
{
    private readonly ConcurrentDictionary<SyntaxTree, XdrSchema?> _schemas = new();

    /// <summary>Null if the type is not a generated class, or its source is not at hand.</summary>
    public ElementType? ElementTypeOf(ITypeSymbol? type)
    {
        SyntaxNode? binding = type?.GetMembers().OfType<IFieldSymbol>()
            .Where(member => member.IsStatic && member.Type.Name == "ElementBinding")
            .SelectMany(member => member.DeclaringSyntaxReferences).FirstOrDefault()?.GetSyntax();
        if (binding is null || StringsIn(binding).FirstOrDefault() is not { } name)
            return null;
        return _schemas.GetOrAdd(binding.SyntaxTree, SchemaIn)?.FindElement(name);
    }

    private static XdrSchema? SchemaIn(SyntaxTree file)
    {
        // The file's name and its XML namespace come before the text.
        const int TextArgument = 2;
        FieldDeclarationSyntax? holder = file.GetRoot().DescendantNodes(node => node is not FieldDeclarationSyntax)
            .OfType<FieldDeclarationSyntax>()
            .FirstOrDefault(member => member.Declaration.Type is QualifiedNameSyntax { Right.Identifier.Text: "SchemaBinding" });
        ArgumentListSyntax? list = holder?.DescendantNodes().OfType<ArgumentListSyntax>().FirstOrDefault();
        if (list is null || list.Arguments.Count <= TextArgument)
            return null;

        // The rows of a recordset may spell their columns otherwise than its schema does.
        XdrSchema schema = SchemaReader.Read(new StringSource(string.Concat(StringsIn(list.Arguments[TextArgument]))), null);
        return schema.Errors.Any() || schema.IsProgramWritten ? null : schema;
    }

    private static IEnumerable<string> StringsIn(SyntaxNode node) =>
        node.DescendantNodes().OfType<LiteralExpressionSyntax>().Select(literal => literal.Token.Value).OfType<string>();
}
