using System.Text;

namespace SchemaGen.Dom;

public abstract partial class DomNode
{
    /// <summary>
    /// The text of the node and its descendants as the W3C defines it: untrimmed, without comments, instructions or
    /// white space in element content; null for a document, DOCTYPE or notation. Setting it replaces the children.
    /// </summary>
    public string? TextContent
    {
        get
        {
            if (this is DomDocument or DomDocumentType or DomNotation)
                return null;
            if ((NodeValue ?? InlineText) is { } own && (this is not DomElement || !Syntax.XmlChars.IsBlank(own)))
                return own;

            var text = new StringBuilder();
            for (DomNode? node = FirstChild; node is not null; node = node.NextInSubtree(this))
            {
                if (node is DomText { IsElementContentWhitespace: false } piece)
                    text.Append(piece.Data);
            }

            return text.ToString();
        }

        set
        {
            if (this is not (DomDocument or DomDocumentType or DomNotation))
                NodeValues.SetText(this, value ?? "");
        }
    }

    /// <summary>
    /// The absolute URI that relative ones in this node are resolved against, following <c>xml:base</c>; null if there is
    /// none.
    /// </summary>
    public string? BaseUri => BaseUris.Of(this);

    /// <summary>The nearest element above this node; an attribute's own.</summary>
    internal DomElement? EnclosingElement
    {
        get
        {
            DomNode? above = this is DomAttr attribute ? attribute.Owner : Parent;
            while (above is not (null or DomElement))
                above = above.Parent;
            return (DomElement?)above;
        }
    }

    /// <summary>Where another node stands in relation to this one.</summary>
    public DomDocumentPosition CompareDocumentPosition(DomNode other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return NodeOrder.Compare(this, other);
    }

    /// <summary>Whether the other is this very node.</summary>
    public bool IsSameNode(DomNode? other) => other == this;

    /// <summary>Whether the other node has the same type, names, value, attributes in any order, and equal children.</summary>
    public bool IsEqualNode(DomNode? other) => other is not null && NodeEquality.AreEqual(this, other);

    /// <summary>
    /// The namespace that a prefix stands for here, or null. A null prefix asks for the default namespace, as does an empty
    /// one in the MSXML dialect.
    /// </summary>
    public string? LookupNamespaceUri(string? prefix) => prefix == "" && IsW3C ? null : NamespaceLookup.UriOf(this, prefix ?? "");

    /// <summary>A prefix that stands for a namespace here, or null.</summary>
    public string? LookupPrefix(string? namespaceUri) =>
        string.IsNullOrEmpty(namespaceUri) ? null : NamespaceLookup.PrefixOf(this, namespaceUri);

    /// <summary>Whether a namespace is the default one here.</summary>
    public bool IsDefaultNamespace(string? namespaceUri) =>
        NamespaceLookup.ScopeOf(this) is not null && (LookupNamespaceUri(null) ?? "") == (namespaceUri ?? "");

    /// <inheritdoc cref="DomImplementation.HasFeature"/>
    public bool IsSupported(string feature, string? version) => Document.Implementation.HasFeature(feature, version);

    /// <summary>This node if it has a feature, otherwise null.</summary>
    public object? GetFeature(string feature, string? version) => IsSupported(feature, version) ? this : null;

    /// <summary>Keeps an object on this node under a key, or with null removes it, and returns the one that was there.</summary>
    /// <param name="key">The key.</param>
    /// <param name="data">The object.</param>
    /// <param name="handler">Called when the node is cloned, imported, renamed or adopted.</param>
    public object? SetUserData(string key, object? data, DomUserDataHandler? handler = null) =>
        UserData.Set(this, key, data, handler);

    /// <summary>The object that <see cref="SetUserData"/> keeps under a key, or null.</summary>
    public object? GetUserData(string key) => UserData.Get(this, key);
}
