using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>The first child of each kind in a wide record, found in one walk. Any edit of the document outdates it.</summary>
internal sealed class ChildTable
{
    // A struct spares each store the array's type check.
    private readonly Cell[] _first;
    private readonly DomDocument _document;
    private readonly long _version;

    public ChildTable(DomElement parent, ElementBinding binding, int mostWalked)
    {
        _first = new Cell[binding.Slots.Length];
        int[] slots = binding.SlotsByTypeNumber;
        XdrSchema schema = binding.Schema.Model;
        string ownNamespace = parent.Name.Namespace;
        DomNode? node = null;
        if (parent.Content is FoldedChild[] children)
        {
            foreach (ref readonly FoldedChild child in children.AsSpan())
                Note(child.Shape, child.TextOrElement);
        }
        else
        {
            node = parent.FirstBuiltChild;
            for (int walked = 0; node is not null && walked < mostWalked; node = node.Next, walked++)
            {
                if (node is DomElement child)
                    Note(child.Shape, child);
            }
        }

        _document = parent.Document;
        _version = node is null ? parent.Document.Version : -1;

        void Note(ElementShape shape, object child)
        {
            if (shape.Type is { } type && type.Schema == schema && slots[type.Number] is >= 0 and int slot
                && shape.Name.Namespace == ownNamespace)
            {
                _first[slot].Child ??= child;
            }
        }
    }

    /// <summary>The child, or its text if it is a folded leaf.</summary>
    public object? this[int slot] => _first[slot].Child;

    /// <summary>Never true for an element that had too many children to walk.</summary>
    public bool IsCurrentFor(DomElement parent) => parent.Document == _document && _document.Version == _version;

    private struct Cell
    {
        public object? Child;
    }
}
