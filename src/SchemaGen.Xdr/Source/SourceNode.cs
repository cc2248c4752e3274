using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>A node of a schema as it is written. The compiler has no DOM, so schemas are read from this small tree.</summary>
internal abstract class SourceNode(TextPosition position)
{
    public TextPosition Position { get; } = position;
}

internal sealed class SourceText(string value, TextPosition position) : SourceNode(position)
{
    public string Value { get; } = value;

    public bool IsBlank => XmlChars.IsBlank(Value.AsSpan());
}

internal sealed class SourceComment(string value, TextPosition position) : SourceNode(position)
{
    public string Value { get; } = value;
}

internal sealed record SourceAttribute(XmlName Name, string Value, TextRange NameRange = default, TextRange ValueRange = default);

internal sealed class SourceElement : SourceNode
{
    public SourceElement(XmlName name, TextPosition position, SourceElement? parent)
        : base(position)
    {
        Name = name;
        Parent = parent;
        PreviousCount = parent?.Children.Count ?? 0;
        parent?.Children.Add(this);
    }

    public XmlName Name { get; }

    public SourceElement? Parent { get; }

    /// <summary>How many nodes come before this one in its parent.</summary>
    public int PreviousCount { get; }

    public List<SourceAttribute> Attributes { get; } = [];

    public List<SourceNode> Children { get; } = [];

    public TextRange Range => Position.Spanning(Name.Qualified.Length);

    public SourceAttribute? Attribute(string local, string namespaceUri = "")
    {
        foreach (SourceAttribute attribute in Attributes)
        {
            if (attribute.Name.Is(namespaceUri, local))
                return attribute;
        }

        return null;
    }

    public string? LookupNamespace(string prefix)
    {
        for (SourceElement? element = this; element is not null; element = element.Parent)
        {
            if (element.Attributes.Find(attribute => attribute.Name.DeclaredPrefix == prefix) is { } declaration)
                return declaration.Value;
        }

        return prefix == "xml" ? NamespaceScope.Xml : null;
    }

    /// <summary>
    /// This element and everything in it, in document order. An element comes again, as an end, after its content.
    /// </summary>
    public IEnumerable<(SourceNode Node, bool IsEnd)> Walk()
    {
        yield return (this, false);
        SourceElement parent = this;
        for (int next = 0; ;)
        {
            if (next < parent.Children.Count)
            {
                SourceNode child = parent.Children[next++];
                yield return (child, false);
                if (child is SourceElement element)
                {
                    parent = element;
                    next = 0;
                }

                continue;
            }

            yield return (parent, true);
            if (parent == this)
                yield break;
            next = parent.PreviousCount + 1;
            parent = parent.Parent!;
        }
    }
}
