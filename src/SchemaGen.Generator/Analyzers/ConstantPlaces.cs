using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace SchemaGen.Generator.Analyzers;

/// <summary>Finds where some characters of a constant string were written.</summary>
internal static class ConstantPlaces
{
    // Each match is one UTF-16 unit of the value. An escape for a surrogate pair is matched in two halves.
    private static readonly Regex s_regular = new(
        @"\\U0000\w{4}|\\U\w{4}|(?<=\\U(?!0000)\w{4})\w{4}|\\u\w{4}|\\x[0-9a-fA-F]{1,4}|\\.|.", RegexOptions.Singleline);

    private static readonly Regex s_verbatim = new("\"\"|.", RegexOptions.Singleline);

    /// <summary>The characters in their literal, or else the nearest expression that holds them.</summary>
    public static Location Find(IOperation constant, int start, int length)
    {
        SemanticModel model = constant.SemanticModel!;
        while (constant is IBinaryOperation { LeftOperand.ConstantValue.Value: string left } sum)
        {
            bool isLeft = start < left.Length;
            constant = isLeft ? sum.LeftOperand : sum.RightOperand;
            start -= isLeft ? 0 : left.Length;
        }

        SyntaxNode source = InitializerOf(constant) ?? constant.Syntax;
        if (source is LiteralExpressionSyntax literal && model.Compilation.ContainsSyntaxTree(source.SyntaxTree))
            return Within(literal, start, length);
        if (source != constant.Syntax && source.SyntaxTree == model.SyntaxTree && model.GetOperation(source) is { } value)
            return Find(value, start, length);
        return constant.Syntax.GetLocation();
    }

    private static ExpressionSyntax? InitializerOf(IOperation constant)
    {
        ISymbol? symbol = (constant as IFieldReferenceOperation)?.Field
            ?? (ISymbol?)(constant as ILocalReferenceOperation)?.Local;
        return (symbol?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as VariableDeclaratorSyntax)?.Initializer?.Value;
    }

    private static Location Within(LiteralExpressionSyntax literal, int start, int length)
    {
        SyntaxToken token = literal.Token;
        List<int> offsets = OffsetsIn(token);
        if (offsets.Count != token.ValueText.Length + 1 || start >= offsets.Count)
            return literal.GetLocation();

        int end = offsets[Math.Min(start + length, offsets.Count - 1)];
        return Location.Create(literal.SyntaxTree, TextSpan.FromBounds(token.SpanStart + offsets[start], token.SpanStart + end));
    }

    /// <summary>Where each character of the value starts in the token, and then where the value ends.</summary>
    private static List<int> OffsetsIn(SyntaxToken token)
    {
        string text = token.Text;
        if (token.IsKind(SyntaxKind.MultiLineRawStringLiteralToken))
            return OffsetsInLines(text);
        if (token.IsKind(SyntaxKind.SingleLineRawStringLiteralToken))
            return [.. Enumerable.Range(text.Length - text.TrimStart('"').Length, token.ValueText.Length + 1)];

        int first = text.IndexOf('"') + 1;
        if (first == 0 || first == text.Length)
            return [];

        Regex unit = text[0] == '@' ? s_verbatim : s_regular;
        IEnumerable<Match> units = unit.Matches(text.Substring(first, text.Length - first - 1)).Cast<Match>();
        return [.. units.Select(match => first + match.Index), text.Length - 1];
    }

    private static List<int> OffsetsInLines(string text)
    {
        TextLineCollection lines = SourceText.From(text).Lines;
        int indentation = lines[lines.Count - 1].ToString().IndexOf('"');
        List<int> offsets = [];
        for (int i = 1; i < lines.Count - 1; i++)
        {
            int start = Math.Min(lines[i].Start + indentation, lines[i].End);
            int end = i == lines.Count - 2 ? lines[i].End + 1 : lines[i].EndIncludingLineBreak;
            offsets.AddRange(Enumerable.Range(start, end - start));
        }

        return offsets;
    }
}
