using SchemaGen.Saving;

namespace SchemaGen.Dom;

public abstract partial class DomNode
{
    /// <summary>The node and its descendants as XML.</summary>
    public string Xml => NodeWriter.ToXml(this);
}
