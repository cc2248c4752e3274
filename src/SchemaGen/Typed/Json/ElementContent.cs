using System.Text;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>An element's declared children by slot, and the order in which they and its text come.</summary>
internal sealed class ElementContent
{
    private readonly List<DomElement>?[] _children;
    private readonly List<OrderEntry> _steps = [];

    public ElementContent(DomElement element, JsonShape shape)
    {
        _children = new List<DomElement>?[shape.Type.Children.Count];
        Text = shape.HasText ? NodeText.Own(element) : "";
        if (_children.Length == 0)
            return;

        bool isMixed = shape.Type.Content == ContentKind.Mixed;
        var run = new StringBuilder();
        for (DomNode? node = element.FirstBuiltChild;
            node is not null;
            node = node is DomEntityReference ? node.NextInSubtree(element) : node.NextAfterSubtree(element))
        {
            // A blank between two words that are elements has no node. One that only indents is layout.
            if (isMixed && node.Leading is { Length: > 0 } blank && (Text.Length > 0 || !blank.Contains('\n')))
            {
                EndRun(run);
                _steps.Add(new(null, 0, XmlChars.NormalizeLineEnds(blank)));
            }

            if (node is DomText text && shape.HasText)
            {
                run.Append(text.Data);
            }
            else if (node is DomElement child && shape.Binding.SlotOf(child.Name, element) is { } slot)
            {
                EndRun(run);
                (_children[slot.Kind.Slot] ??= []).Add(child);
                _steps.Add(new(slot, 0, null));
            }
        }

        EndRun(run);
    }

    public string Text { get; }

    /// <summary>Null if the text is first and the children follow in the order of their properties.</summary>
    public List<OrderEntry>? Order
    {
        get
        {
            bool hasChildren = _steps.Exists(step => step.Slot is not null);
            bool isUsual = _steps.TrueForAll(step => step.Blank is null)
                && _steps.Zip(_steps.Skip(1)).All(pair => pair.First.Rank <= pair.Second.Rank);
            return hasChildren && !isUsual ? _steps : null;
        }
    }

    public List<DomElement> In(ChildSlot slot) => _children[slot.Kind.Slot] ?? [];

    private void EndRun(StringBuilder run)
    {
        if (run.Length > 0)
            _steps.Add(new(null, run.Length, null));
        run.Clear();
    }

    /// <summary>A child, or so many characters of the text, or a blank that is no part of the text.</summary>
    public readonly record struct OrderEntry(ChildSlot? Slot, int Length, string? Blank)
    {
        public int Rank => Slot?.Kind.Slot ?? -1;
    }
}
