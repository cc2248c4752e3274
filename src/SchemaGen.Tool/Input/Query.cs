using System.Xml.XPath;
using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.Syntax;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Input;

/// <summary>A pattern from the command line, on a document and in that document's selection language.</summary>
internal sealed class Query(string pattern, DomDocument document)
{
    private const string Name = "<pattern>";

    public DomNode? First() => Run(() => document.SelectSingleNode(pattern));

    /// <summary>The text of each match, or the one value of an XPath expression such as <c>count(//a)</c>.</summary>
    public List<string> Texts() => Run<List<string>>(() => IsOneValue()
        ? [(string)document.CreateNavigator().Evaluate($"string({pattern})", document.Selection.Namespaces)]
        : [.. document.SelectNodes(pattern).Select(node => node.Text)]);

    private bool IsOneValue() => document.SelectionLanguage == SelectionLanguage.XPath
        && XPathExpression.Compile(pattern, document.Selection.Namespaces).ReturnType != XPathResultType.NodeSet;

    private static T Run<T>(Func<T> query)
    {
        try
        {
            return LargeStack.Run(query);
        }
        catch (PatternException e)
        {
            string reason = e.LooksLikeXPath ? $"{e.Reason} For XPath, add --xpath." : e.Reason;
            throw new BadInputException(Finding.Of(Catalogue.BadQuery, Name, reason, line: 1, e.Position));
        }
        catch (XPathException e)
        {
            throw new BadInputException(Finding.Of(Catalogue.BadQuery, Name, e.Message));
        }
    }
}
