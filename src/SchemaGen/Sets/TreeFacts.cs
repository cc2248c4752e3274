using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Sets;

/// <summary>Drives a <see cref="FactCollector"/> from a tree as it now stands, and builds no nodes.</summary>
internal sealed class TreeFacts(SetBinding set, FileFacts facts)
{
    private readonly FactCollector _collector = new(set.Definition, facts);

    public FileFacts Collect(DomDocument document)
    {
        var walk = new FoldedWalk();
        for (DomNode? node = document; node is not null;)
        {
            if (node is DomElement element)
                Start(element);

            DomNode? next = walk.FirstChildOf(node);
            while (next is null && node != document)
            {
                if (node is DomElement)
                    _collector.End();
                next = walk.NextOf(node);
                node = node.Parent!;
            }

            node = next;
        }

        return facts;
    }

    private void Start(DomElement element)
    {
        ElementRules? rules = set.Definition.RulesFor(element.Name.Local);
        string? schemaPath = rules is null ? null : set.SchemaPathOf(element);
        _collector.Start(element.Name.Local, rules, schemaPath);
        for (int i = 0; rules is not null && i < element.AttributeCount; i++)
        {
            TextPosition position = element.BareValues is { } values
                ? AttributeList.ValuePosition(element, values, i)
                : SetValues.PositionOf(element.AttributeAt(i));
            _collector.Attribute(rules, schemaPath, element.AttributeNameAt(i), element.AttributeValueAt(i), position);
        }

        if (_collector.WantsText)
            _collector.Text(NodeText.Own(element), SetValues.PositionOf(element));
    }
}
