using System.Xml;
using System.Xml.XPath;
using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.Syntax;

namespace SchemaGen.XPath;

/// <summary>
/// An XPath cursor over the DOM. It reads attributes and inline text without making their nodes. This part reads; the others
/// move.
/// </summary>
internal partial class DomNavigator : XPathNavigator, IXmlLineInfo
{
    private readonly Family _family;
    private NodePart _part;
    private int _index;

    /// <param name="node">Where to start. A node that XPath does not have stands for its parent.</param>
    /// <param name="checksStack">Whether to throw before a caller that recurses on the document overflows the stack.</param>
    /// <param name="spaces">Which blank text to pass over or to show, or null for the tree as it is.</param>
    public DomNavigator(DomNode node, bool checksStack = false, SpaceRules? spaces = null)
    {
        _family = new(checksStack, spaces);
        _node = node is DomEntityReference or DomDocumentType ? Tree.Parent(node) ?? node : XPathModel.StartOfRun(node);
        if (node is DomAttr { OwnerElement: { } owner })
        {
            _node = owner;
            _part = NodePart.Attribute;
            _index = owner.IndexOfAttribute(node.NodeName);
        }
    }

    private DomNavigator(DomNavigator other)
    {
        _family = other._family;
        _node = other._node;
        _place = other._place;
        _part = other._part;
        _index = other._index;
    }

    /// <summary>Which part of the node the cursor is on, in document order.</summary>
    private enum NodePart
    {
        BlankBefore = -1,
        Whole,
        Namespace,
        Attribute,
        InlineText,
        BlankAtEnd,
    }

    public DomNode Node => _part switch
    {
        NodePart.Whole => Holder,
        NodePart.Attribute => Element.AttributeAt(_index),
        NodePart.InlineText => Holder.FirstChild!,
        NodePart.Namespace => NamespaceAttribute(),
        _ => Holder.Document.CreateTextNode(Value),
    };

    public override object UnderlyingObject => Node;

    public override XmlNameTable NameTable => _family.NameTable;

    public override XPathNodeType NodeType => _part switch
    {
        NodePart.Attribute => XPathNodeType.Attribute,
        NodePart.Namespace => XPathNodeType.Namespace,
        NodePart.InlineText or NodePart.BlankBefore or NodePart.BlankAtEnd => XPathNodeType.Text,
        _ when _place.Exists || _node is DomElement => XPathNodeType.Element,
        _ => Holder.NodeType switch
        {
            DomNodeType.Text or DomNodeType.CDataSection => XPathNodeType.Text,
            DomNodeType.Comment => XPathNodeType.Comment,
            DomNodeType.ProcessingInstruction => XPathNodeType.ProcessingInstruction,
            DomNodeType.Attribute => XPathNodeType.Attribute,
            _ => XPathNodeType.Root,
        },
    };

    public override string LocalName => _family.Atom(_part == NodePart.Namespace ? Namespace.Prefix : QName?.Local);

    public override string Name => _family.Atom(_part == NodePart.Namespace ? Namespace.Prefix : QName?.Qualified);

    public override string NamespaceURI => _family.Atom(QName?.Namespace);

    public override string Prefix => _family.Atom(QName?.Prefix);

    public override string BaseURI => NearestBuilt.Document.Url ?? "";

    public override bool IsEmptyElement =>
        _part == NodePart.Whole && Holder is DomElement { Shape.ClosesItself: true } && !Holder.HasChildNodes();

    public override string Value => _part switch
    {
        NodePart.Attribute => Element.AttributeValueAt(_index),
        NodePart.Namespace => Namespace.Uri,
        _ when _family.Spaces is { } spaces => ValueUnder(spaces),
        _ => _place.IsBareLeaf ? _place.Text : XPathModel.StringValue(Holder),
    };

    public int LineNumber => Holder.Line;

    public int LinePosition => Holder.Column;

    private DomElement Element => (DomElement)Holder;

    private (string Prefix, string Uri, DomElement? Holder) Namespace => _family.NamespacesAt(Element)[_index];

    private XmlName? QName => _part switch
    {
        NodePart.Whole => _place.Exists ? _place.Name : Tree.NameOf(Holder),
        NodePart.Attribute => Element.AttributeNameAt(_index),
        _ => null,
    };

    /// <summary>A node-set for XSLT.</summary>
    public static XPathNavigator[] Over(IEnumerable<DomNode> nodes, SpaceRules? spaces) =>
        [.. nodes.Select(node => new DomNavigator(node, checksStack: true, spaces))];

    public bool HasLineInfo() => Holder.Line > 0;

    public override XPathNavigator Clone()
    {
        // The XPath engine clones for each step, which makes this the place to stop a query that a script started.
        Patterns.Interruption.Check?.Invoke();
        return new DomNavigator(this);
    }

    public override bool IsSamePosition(XPathNavigator other)
    {
        if (other is not DomNavigator that)
            return false;
        return _place.IsBareLeaf || that._place.IsBareLeaf
            ? _place.Parent == that._place.Parent && _place.Index == that._place.Index && _part == that._part
            : Position == that.Position;
    }

    public override XmlNodeOrder ComparePosition(XPathNavigator? nav)
    {
        if (nav is not DomNavigator that)
            return XmlNodeOrder.Unknown;
        if (OrderWithBareLeaf(that) is { } order)
            return order;

        var here = Position;
        var there = that.Position;
        if (here.Node != there.Node)
        {
            DomDocumentPosition position = NodeOrder.Compare(here.Node, there.Node);
            if ((position & DomDocumentPosition.Disconnected) != 0)
                return XmlNodeOrder.Unknown;
            if (OrderAroundEnd(here.Part, there.Part, position) is { } aroundEnd)
                return aroundEnd;
            return (position & DomDocumentPosition.Following) != 0 ? XmlNodeOrder.Before : XmlNodeOrder.After;
        }

        return OrderOf((here.Part, here.Index).CompareTo((there.Part, there.Index)));
    }

    /// <summary>
    /// Inline text may have been made into a node since this cursor moved onto it, and is then the same position as that node.
    /// </summary>
    private (DomNode Node, NodePart Part, int Index) Position =>
        _part == NodePart.InlineText && Holder.FirstBuiltChild is { } text ? (text, NodePart.Whole, 0) : (Holder, _part, _index);

    private DomAttr NamespaceAttribute()
    {
        (string prefix, string uri, DomElement? holder) = Namespace;
        string name = prefix == "" ? "xmlns" : $"xmlns:{prefix}";
        if (holder?.IndexOfAttribute(name) is >= 0 and int index)
            return holder.AttributeAt(index);

        return new DomAttr(Holder.Document, new XmlName(name, NamespaceScope.Xmlns), new(uri));
    }

    /// <summary>What a cursor and its clones share.</summary>
    private sealed class Family(bool checksStack, SpaceRules? spaces)
    {
        private NameTable? _names;
        private Tuple<DomElement, long, List<(string, string, DomElement?)>>? _namespaces;

        public bool ChecksStack => checksStack;

        public SpaceRules? Spaces => spaces;

        public XmlNameTable NameTable => LazyInitializer.EnsureInitialized(ref _names, () => new());

        /// <summary>
        /// Only a caller that has asked for the table can compare names by reference, so the others do not pay for it.
        /// </summary>
        public string Atom(string? name)
        {
            if (_names is null || string.IsNullOrEmpty(name))
                return name ?? "";
            lock (_names)
                return _names.Add(name);
        }

        public List<(string Prefix, string Uri, DomElement? Holder)> NamespacesAt(DomElement element)
        {
            if (_namespaces is not { } known || known.Item1 != element || known.Item2 != element.Document.Version)
                _namespaces = known = new(element, element.Document.Version, XPathModel.Namespaces(element));
            return known.Item3;
        }
    }
}
