namespace SchemaGen.Dom;

/// <summary>Works out base URIs from the document's location, external entities and <c>xml:base</c>.</summary>
internal static class BaseUris
{
    /// <summary>A path or URL as an absolute URI.</summary>
    public static string? FromLocation(string? location) =>
        Uri.TryCreate(location, UriKind.Absolute, out Uri? uri) ? uri.AbsoluteUri : null;

    public static string? Of(DomNode node) => node switch
    {
        DomDocument document => document.DocumentUri,
        DomEntity { Doctype: not null } entity => FromLocation(entity.Entity.BaseUrl),
        DomNotation { Doctype: not null } notation => FromLocation(notation.Notation.BaseUrl),
        DomElement or DomProcessingInstruction or DomEntityReference => Inherited(node),
        _ => null,
    };

    private static string? Inherited(DomNode node)
    {
        var steps = new Stack<string>();
        string? uri = node.Document.DocumentUri;
        for (DomNode? above = node; above is not null; above = above.Parent)
        {
            if (above is DomElement element && element.IndexOfAttribute("xml:base") is >= 0 and int index)
            {
                steps.Push(element.AttributeValueAt(index));
            }
            else if (above != node && above is DomEntityReference or DomEntity
                && node.Document.Dtd?.FindEntity(above.NodeName)?.External is { } external)
            {
                uri = FromLocation(external.Url);
                break;
            }
        }

        foreach (string step in steps)
        {
            uri = Uri.TryCreate(uri, UriKind.Absolute, out Uri? outer) && Uri.TryCreate(outer, step, out Uri? resolved)
                ? resolved.AbsoluteUri
                : step.Contains(':') ? FromLocation(step)
                : null;
        }

        return uri;
    }
}
