using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>The first child of each kind in a wide record, found in one walk. Any edit of the document outdates it.</summary>
internal sealed class ChildTable
{
    private const long NeverCurrent = -1;

    private readonly ChildView[] _first;
    private readonly DomDocument _document;
    private readonly long _version;

    public ChildTable(DomElement parent, ElementBinding binding, int mostWalked)
    {
        _first = new ChildView[binding.Slots.Length];
        _document = parent.Document;
        _version = _document.Version;

        int[] slots = binding.SlotsByTypeNumber;
        XdrSchema schema = binding.Schema.Model;
        string ownNamespace = parent.Name.Namespace;
        for (var children = new ChildScan(parent); children.MoveNext();)
        {
            if (children.Index == mostWalked)
            {
                _version = NeverCurrent;
                break;
            }

            ElementShape shape = children.Shape;
            if (shape.Type is { } type && type.Schema == schema && slots[type.Number] is >= 0 and int slot
                && shape.Name.Namespace == ownNamespace && !_first[slot].Exists)
            {
                _first[slot] = children.Current;
            }
        }
    }

    public ChildView this[int slot] => _first[slot];

    /// <summary>Never true for an element that had too many children to walk.</summary>
    public bool IsCurrentFor(DomElement parent) => parent.Document == _document && _document.Version == _version;
}
