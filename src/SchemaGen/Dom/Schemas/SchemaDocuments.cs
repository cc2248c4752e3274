using System.Runtime.CompilerServices;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>Converts between the DOM and the small tree that schemas are read from.</summary>
internal static class SchemaDocuments
{
    private static readonly ConditionalWeakTable<XdrSchema, Dictionary<SourceElement, DomElement>> s_copies = [];

    /// <summary>An element of a schema, in the one read-only document that shows that schema.</summary>
    public static DomElement Find(XdrSchema schema, SourceElement source) => s_copies.GetValue(schema, Copy)[source];

    public static SourceElement ToSource(DomElement root)
    {
        Dictionary<DomNode, SourceElement> copies = [];
        for (DomNode? node = root; node is not null; node = node.NextInSubtree(root))
        {
            SourceElement? parent = node == root ? null : copies[node.Parent!];
            if (node.Leading is { } blank)
                parent?.Children.Add(new SourceText(XmlChars.NormalizeLineEnds(blank), default));

            if (node is DomElement element)
            {
                copies[node] = ToSource(element, parent);
            }
            else if (node is DomEntityReference)
            {
                copies[node] = parent!;
            }
            else if (node is DomCharacterData data)
            {
                parent!.Children.Add(
                    node is DomComment ? new SourceComment(data.Data, node.Position) : new SourceText(data.Data, node.Position));
            }
        }

        foreach ((DomNode node, SourceElement copy) in copies)
        {
            if (node is DomElement { Trailing: { } blank })
                copy.Children.Add(new SourceText(XmlChars.NormalizeLineEnds(blank), default));
        }

        // The schema must stand alone, so it takes along the declarations of its ancestors.
        List<SourceAttribute> own = copies[root].Attributes;
        for (var above = root.Parent as DomElement; above is not null; above = above.Parent as DomElement)
        {
            own.AddRange(
                [.. ToSource(above, null).Attributes.Where(outer =>
                    outer.Name.DeclaredPrefix is not null
                        && !own.Exists(inner => inner.Name.Qualified == outer.Name.Qualified))]);
        }

        return copies[root];
    }

    private static SourceElement ToSource(DomElement element, SourceElement? parent)
    {
        var copy = new SourceElement(element.Name, element.Position, parent);
        for (int i = 0; i < element.AttributeCount; i++)
        {
            DomAttr attribute = element.AttributeAt(i);
            copy.Attributes.Add(new(attribute.AttributeName, attribute.Value, attribute.Position.Spanning(attribute.Name.Length),
                attribute.ValuePosition.Spanning(attribute.Value.Length)));
        }

        return copy;
    }

    private static Dictionary<SourceElement, DomElement> Copy(XdrSchema schema)
    {
        var document = new DomDocument { Url = schema.Url };
        Dictionary<SourceElement, DomElement> copies = [];
        DomNode parent = document;
        string? blank = null;
        foreach ((SourceNode source, bool isEnd) in schema.Source.Walk())
        {
            if (source is SourceText { IsBlank: true } space)
            {
                blank += space.Value;
                continue;
            }

            if (isEnd)
            {
                ((DomElement)parent).Trailing = blank;
                parent = parent.Parent!;
            }
            else
            {
                DomNode node = source switch
                {
                    SourceElement element => copies[element] = Copy(element, document),
                    SourceText text => new DomText(document, new(text.Value)),
                    _ => new DomComment(document, new(((SourceComment)source).Value)),
                };
                node.Position = source.Position;
                node.Leading = blank;
                TreeEditor.Link(parent, node, null);
                parent = node as DomElement ?? parent;
            }

            blank = null;
        }

        document.IsFrozen = true;
        return copies;
    }

    private static DomElement Copy(SourceElement source, DomDocument document)
    {
        var element = new DomElement(document, source.Name);
        foreach (SourceAttribute attribute in source.Attributes)
        {
            element.AddAttribute(
                new DomAttr(document, attribute.Name, new(attribute.Value)) { Position = attribute.NameRange.Start });
        }

        return element;
    }
}
