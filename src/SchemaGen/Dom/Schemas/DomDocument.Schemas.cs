using SchemaGen.Files;

namespace SchemaGen.Dom;

// Which schemas apply to a document, and where it may fetch them from.
public sealed partial class DomDocument
{
    /// <summary>
    /// Schemas by namespace, which win over those that the document names. Setting it retypes the nodes that are loaded.
    /// </summary>
    public SchemaCache? Schemas
    {
        get => Options.Schemas;
        set
        {
            RequireWritable();
            Options.Schemas = value;
            Retype(SchemaSet.Copy());
            SupplyXsdDefaults();
        }
    }

    internal XsdSchemas? Xsd => Options.Schemas?.Xsd;

    /// <summary>Cancels the fetching of what the document refers to, while it is being loaded.</summary>
    internal CancellationToken LoadCancellation { get; set; }

    /// <summary>Null unless the document came from a URL and may fetch from there.</summary>
    internal WebOrigin? Web => WebAt(Url, Options, LoadCancellation);

    /// <summary>Gives the elements of the tree the types, defaults and IDs of other schemas.</summary>
    internal void Retype(Xdr.SchemaSet schemas)
    {
        SchemaSet = schemas;
        Version++;
        Identities.Invalidate();
        foreach (DomElement element in ElementsInSubtree())
        {
            if (schemas.FindElement(element.Name) != element.Type)
                element.Rebind(this, element.Name);
        }
    }

    internal void SupplyXsdDefaults()
    {
        foreach (DomElement element in Xsd?.ElementsWithDeclaredAttributes(this) ?? [])
            element.SupplyDefaults();
    }

    private static WebOrigin? WebAt(string? location, DomOptions? options, CancellationToken cancellation) =>
        WebOrigin.IsWebUrl(location) && options?.HttpClient is { } client
            && Uri.TryCreate(location, UriKind.Absolute, out Uri? url)
            ? new(client, url, cancellation)
            : null;
}
