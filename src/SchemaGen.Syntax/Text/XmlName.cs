namespace SchemaGen.Syntax;

/// <summary>The name of an element or attribute. An absent prefix or namespace is empty.</summary>
internal sealed class XmlName
{
    public XmlName(string qualified, string namespaceUri, bool isNamespaceAware = true)
    {
        int colon = qualified.IndexOf(':');
        Qualified = qualified;
        Prefix = colon > 0 ? qualified.Substring(0, colon) : "";
        Local = colon > 0 ? qualified.Substring(colon + 1) : qualified;
        Namespace = namespaceUri;
        IsNamespaceAware = isNamespaceAware;
    }

    private XmlName(XmlName name, string namespaceUri)
    {
        Qualified = name.Qualified;
        Prefix = name.Prefix;
        Local = name.Local;
        Namespace = namespaceUri;
        IsNamespaceAware = true;
    }

    public string Qualified { get; }

    public string Prefix { get; }

    public string Local { get; }

    public string Namespace { get; }

    /// <summary>False for names made by DOM level 1 methods, which have no local name in the W3C's terms.</summary>
    public bool IsNamespaceAware { get; }

    /// <summary>The prefix that an attribute of this name declares (empty for the default namespace), or null.</summary>
    public string? DeclaredPrefix => Prefix == "xmlns" ? Local : Qualified == "xmlns" ? "" : null;

    public XmlName In(string namespaceUri) => IsNamespaceAware && namespaceUri == Namespace ? this : new(this, namespaceUri);

    public bool Is(string namespaceUri, string local) => Local == local && Namespace == namespaceUri;

    public override string ToString() => Qualified;
}
