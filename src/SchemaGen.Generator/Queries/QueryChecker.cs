using System.Xml.XPath;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Queries;

/// <summary>A mistake in a query, and the characters of the query that it concerns.</summary>
internal sealed record QuerySlip(ProblemKind Kind, string Message, int Start, int Length);

/// <summary>Finds what is wrong with a query whichever selection language its document has.</summary>
internal static class QueryChecker
{
    // Both parsers recurse, and the compiler's stack is not ours to spend.
    private const int MostOperators = 100;

    /// <param name="query">The query.</param>
    /// <param name="start">The type of the element that it runs from, or null to check only the syntax.</param>
    public static List<QuerySlip> Check(string query, ElementType? start)
    {
        if (query.Count(c => c is '(' or '[' or '/' or '|' or '-' or '+' or '=' or '*' or '<' or '>') > MostOperators)
            return [];
        if (SyntaxSlipIn(query) is { } slip)
            return [slip];
        return start is null ? [] : new QueryNames(query, start).Check();
    }

    private static QuerySlip? SyntaxSlipIn(string query)
    {
        const string Neither = "The query is neither an XSL Pattern nor XPath.";
        if (PatternGrammar.FaultIn(query) is not { } fault || XPathFaultIn(query) is not { } xpathFault)
            return null;

        // The pattern's fault may be good XPath, with the real one further on. System.Xml does not say where.
        int start = Math.Min(fault.Position - 1, query.Length);
        return fault.LooksLikeXPath
            ? new(Catalogue.QuerySyntax, $"{Neither} {fault.Reason} As XPath: {xpathFault}", start, query.Length - start)
            : new(Catalogue.QuerySyntax, $"{Neither} {fault.Reason}", start, Math.Min(1, query.Length - start));
    }

    private static string? XPathFaultIn(string query)
    {
        try
        {
            XPathExpression.Compile(query);
            return null;
        }
        catch (Exception fault) when (fault is XPathException or ArgumentException)
        {
            return fault.Message;
        }
    }
}
