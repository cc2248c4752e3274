using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SchemaGen.Generator.Tests;

/// <summary>C# files as one compilation, and the ways in which they break the rules of the architecture.</summary>
internal sealed class SourceCode
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    // To this version of Roslyn, C# 14 is a preview.
    private static readonly CSharpParseOptions Options =
        new(LanguageVersion.Preview, preprocessorSymbols: ["NET", "NET9_0_OR_GREATER", "DEBUG"]);

    private static readonly MetadataReference[] Libraries =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("SchemaGen", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly SyntaxTree[] _files;
    private readonly CSharpCompilation _compilation;

    /// <param name="files">Each file's path under <c>src</c>, with forward slashes, and its text.</param>
    public SourceCode(params IEnumerable<(string Path, string Text)> files)
    {
        _files = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, Options, file.Path))];
        _compilation = CSharpCompilation.Create(
            "Source", [.. _files, CSharpSyntaxTree.ParseText(ImplicitUsings, Options)], Libraries);
    }

    public IEnumerable<string> Folders => _files.Select(FolderOf).Distinct();

    public static SourceCode Read(string root) => new(
        from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
        let path = Path.GetRelativePath(root, file).Replace('\\', '/')
        where path.Split('/') is not [_, "bin" or "obj", ..]
        select (path, File.ReadAllText(file)));

    public IEnumerable<string> ForbiddenUses(FolderTable table) =>
        _files.AsParallel().AsOrdered().SelectMany(file => ForbiddenUses(file, table)).Distinct();

    /// <summary>Types that differ only in their type parameters, such as a class and its generic form, count as one.</summary>
    public IEnumerable<string> SharedTypeNames() =>
        from type in _compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>()
        where !IsPublic(type)
        group type by type.Name into namesakes
        where namesakes.DistinctBy(type => type.ContainingSymbol, SymbolEqualityComparer.Default).Count() > 1
        select $"{namesakes.Key} is declared in {string.Join(" and ", namesakes.Select(type => HomeOf(type).FilePath).Order())}";

    public IEnumerable<string> PackedAssignments() =>
        from file in _files
        from assignment in file.GetRoot().DescendantNodes().OfType<AssignmentExpressionSyntax>()
        where assignment is { Left: TupleExpressionSyntax or DeclarationExpressionSyntax, Right: TupleExpressionSyntax }
        where !IsSwap(assignment)
        select $"{PlaceOf(assignment)}: {assignment}";

    private IEnumerable<string> ForbiddenUses(SyntaxTree file, FolderTable table)
    {
        SemanticModel model = _compilation.GetSemanticModel(file);
        string folder = FolderOf(file);
        foreach (SyntaxNode node in file.GetRoot().DescendantNodes())
        {
            if (node is not (SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax or ElementAccessExpressionSyntax))
                continue;

            SymbolInfo meaning = model.GetSymbolInfo(node);
            ISymbol symbol = meaning.Symbol ?? meaning.CandidateSymbols.FirstOrDefault();
            if (symbol is null && IsUnknownName(node, model))
                yield return $"{PlaceOf(node)}: {node} is unknown, so its folder cannot be checked";
            else if (HomeOf(symbol) is { } home && !table.Allows(folder, FolderOf(home)))
                yield return $"{PlaceOf(node)}: {folder} may not use {symbol} of {FolderOf(home)}";
        }
    }

    // Labels, aliases and words such as nameof are written as names, and need have no symbol.
    private static bool IsUnknownName(SyntaxNode node, SemanticModel model) =>
        node is SimpleNameSyntax { Identifier.Text: not ("nameof" or "notnull" or "unmanaged" or "var" or "_") }
        && node.Parent is not (NameColonSyntax or NameEqualsSyntax)
        && model.GetTypeInfo(node).Type is null or IErrorTypeSymbol;

    /// <summary>The file that declares a symbol; null if none does. A partial type is at home in the file of its name.</summary>
    private static SyntaxTree HomeOf(ISymbol symbol)
    {
        // A tuple's elements are located wherever their names were written.
        if (symbol is null or INamespaceSymbol or INamedTypeSymbol { IsTupleType: true } or { ContainingType.IsTupleType: true })
            return null;
        if (symbol.IsImplicitlyDeclared)
            return HomeOf(symbol.ContainingType);

        SyntaxTree[] parts = [.. symbol.Locations.Where(place => place.IsInSource).Select(place => place.SourceTree)];
        return Array.Find(parts, part => Path.GetFileNameWithoutExtension(part.FilePath) == symbol.Name)
            ?? parts.FirstOrDefault();
    }

    private static bool IsPublic(INamedTypeSymbol type) =>
        type.DeclaredAccessibility == Accessibility.Public && (type.ContainingType is null || IsPublic(type.ContainingType));

    private static bool IsSwap(AssignmentExpressionSyntax assignment) =>
        assignment is { Left: TupleExpressionSyntax targets, Right: TupleExpressionSyntax values }
        && SortedItems(targets).SequenceEqual(SortedItems(values));

    private static IEnumerable<string> SortedItems(TupleExpressionSyntax tuple) =>
        tuple.Arguments.Select(item => item.Expression.ToString()).Order(StringComparer.Ordinal);

    private static string FolderOf(SyntaxTree file)
    {
        string folder = file.FilePath[..file.FilePath.LastIndexOf('/')];
        return Regex.Replace(folder, "^SchemaGen[./]", "");
    }

    private static string PlaceOf(SyntaxNode node) =>
        $"{node.SyntaxTree.FilePath}({node.GetLocation().GetLineSpan().StartLinePosition.Line + 1})";
}
