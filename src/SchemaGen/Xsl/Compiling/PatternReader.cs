using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Xsl;

/// <summary>Parses the patterns in a stylesheet's attributes. An absent attribute gives null.</summary>
internal sealed class PatternReader(int maxDepth)
{
    /// <summary>The deepest nesting among the patterns read.</summary>
    public int Depth { get; private set; }

    /// <inheritdoc cref="PatternParser.ReadsOuterContexts"/>
    public bool ReadsOuterContexts { get; private set; }

    public Selector? Selector(DomElement element, string attribute) => Read(element, attribute, parser => parser.ParseSelector());

    public Expression? Expression(DomElement element, string attribute) =>
        Read(element, attribute, parser => parser.ParseExpression());

    public SortKeys? SortKeys(DomElement element) => Read(element, "order-by", parser => new SortKeys(parser.ParseSortKeys()));

    private T? Read<T>(DomElement element, string attribute, Func<PatternParser, T> parse)
        where T : class
    {
        if (element.Attribute(attribute) is not { } text)
            return null;

        try
        {
            var parser = new PatternParser(text, element.FindNamespace, maxDepth);
            T result = parse(parser);
            Depth = Math.Max(Depth, parser.Depth);
            ReadsOuterContexts |= parser.ReadsOuterContexts;
            return result;
        }
        catch (PatternException exception)
        {
            string advice = exception.LooksLikeXPath ? $" It looks like XPath. {Mistakes.XsltAdvice}" : "";
            throw StylesheetPlace.Of(element).Error(
                $"In the {attribute} of <{element.NodeName}>: {exception.Summary}{advice}", exception);
        }
    }
}
