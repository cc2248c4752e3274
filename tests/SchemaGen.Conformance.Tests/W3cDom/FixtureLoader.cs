using SchemaGen.Dom;

namespace SchemaGen.Conformance.Tests.W3cDom;

/// <summary>
/// Loads the suite's documents under the settings that a test asks for. Our parser always keeps entity references, CDATA
/// sections and blanks in the W3C dialect, so the few tests that want them gone get that done through the public API.
/// </summary>
internal sealed class FixtureLoader(string folder, Dictionary<string, bool> settings)
{
    public static DomImplementation Implementation { get; } = new DomDocument { Dialect = DomDialect.W3C }.Implementation;

    public bool IsSet(string setting) =>
        settings.GetValueOrDefault(setting, setting is "namespaceAware" or "signed" or "hasNullString");

    public DomDocument Load(string name)
    {
        SchemaCache schemas = null;
        if (IsSet("schemaValidating"))
        {
            schemas = new();
            schemas.Add("http://www.w3.org/1999/xhtml", Path.Combine(folder, name + ".xsd"));
        }

        var options = new DomOptions
        {
            Dialect = DomDialect.W3C,
            ValidateOnParse = IsSet("validating") || IsSet("schemaValidating"),
            Schemas = schemas,
        };
        DomDocument document = DomDocument.Open(Path.Combine(folder, name + ".xml"), options);
        Simplify(document);
        if (IsSet("expandEntityReferences") || IsSet("coalescing"))
            document.Normalize();
        return document;
    }

    private void Simplify(DomNode parent)
    {
        foreach (DomNode child in parent.ChildNodes.ToList())
        {
            if (child is DomElement)
            {
                Simplify(child);
            }
            else if (child is DomText { IsElementContentWhitespace: true } && IsSet("ignoringElementContentWhitespace"))
            {
                parent.RemoveChild(child);
            }
            else if (child is DomCDataSection section && IsSet("coalescing"))
            {
                parent.ReplaceChild(child.OwnerDocument.CreateTextNode(section.Data), child);
            }
            else if (child is DomEntityReference && IsSet("expandEntityReferences"))
            {
                foreach (DomNode part in child.ChildNodes)
                    parent.InsertBefore(part.CloneNode(deep: true), child);
                parent.RemoveChild(child);
            }
        }
    }
}
