using System.Runtime.CompilerServices;
using System.Xml.XPath;
using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.Syntax;

namespace SchemaGen.XPath;

internal partial class DomNavigator
{
    private bool IsOnElement => _part == NodePart.Whole && (_place.Exists || _node is DomElement);

    private bool MayHaveAttributes => IsOnElement && !_place.IsBareLeaf;

    public override bool MoveTo(XPathNavigator other)
    {
        if (other is not DomNavigator that)
            return false;
        _node = that._node;
        _place = that._place;
        _part = that._part;
        _index = that._index;
        return true;
    }

    public override bool MoveToId(string id) => MoveTo(NearestBuilt.Document.NodeFromId(id));

    public override void MoveToRoot() => MoveTo(Tree.Root(NearestBuilt));

    public override bool MoveToParent()
    {
        if (_place.IsBareLeaf)
            return _part == NodePart.Whole ? MoveTo(_place.Parent) : MoveInLeaf(NodePart.Whole);
        return MoveTo(_part is NodePart.Whole or NodePart.BlankBefore ? Tree.Parent(Holder) : Holder);
    }

    public override bool MoveToFirstChild()
    {
        if (_family.ChecksStack)
            RuntimeHelpers.EnsureSufficientExecutionStack();
        if (_family.Spaces is { } spaces)
            return MoveToFirstChild(spaces);
        if (_part != NodePart.Whole)
            return false;
        if (_place.IsBareLeaf)
            return MoveInLeaf(NodePart.InlineText);

        DomNode parent = Holder;
        if (parent.InlineText is not null)
            return MoveTo(parent, NodePart.InlineText);
        return MoveTo(parent.FirstLinkedElement) || MoveTo(FoldedPlace.FirstIn(parent)) || MoveTo(XPathModel.FirstChild(parent));
    }

    public override bool MoveToNext()
    {
        if (_family.Spaces is { } spaces)
            return MoveToNext(spaces);
        if (_part != NodePart.Whole)
            return false;
        return _node is { IsLinked: true } ? MoveTo(XPathModel.NextSibling(_node)) : MoveToSibling(1);
    }

    public override bool MoveToPrevious() =>
        _family.Spaces is { } spaces ? MoveToPrevious(spaces) : _part == NodePart.Whole && MoveToSibling(-1);

    public override bool MoveToFirstAttribute() => MayHaveAttributes && MoveToAttributeFrom(0);

    public override bool MoveToNextAttribute() => _part == NodePart.Attribute && MoveToAttributeFrom(_index + 1);

    public override bool MoveToAttribute(string localName, string namespaceURI)
    {
        if (!MayHaveAttributes || namespaceURI == NamespaceScope.Xmlns)
            return false;

        int index = Element.IndexOfAttribute(namespaceURI, localName);
        return index >= 0 && MoveTo(Holder, NodePart.Attribute, index);
    }

    public override bool MoveToFirstNamespace(XPathNamespaceScope namespaceScope) =>
        IsOnElement && MoveToNamespaceAt(0, namespaceScope);

    public override bool MoveToNextNamespace(XPathNamespaceScope namespaceScope) =>
        _part == NodePart.Namespace && MoveToNamespaceAt(_index + 1, namespaceScope);

    private bool MoveToAttributeFrom(int index)
    {
        while (index < Element.AttributeCount && XPathModel.IsDeclaration(Element.AttributeNameAt(index)))
            index++;
        return index < Element.AttributeCount && MoveTo(Holder, NodePart.Attribute, index);
    }

    private bool MoveToNamespaceAt(int index, XPathNamespaceScope scope)
    {
        // Copying a tree asks every element for its own declarations, and most have none.
        if (scope == XPathNamespaceScope.Local && !XPathModel.MayDeclare(Element))
            return false;

        var namespaces = _family.NamespacesAt(Element);
        bool isInScope = index < namespaces.Count && scope switch
        {
            XPathNamespaceScope.Local => namespaces[index].Holder == Element,
            XPathNamespaceScope.ExcludeXml => namespaces[index].Holder is not null,
            _ => true,
        };
        return isInScope && MoveTo(Holder, NodePart.Namespace, index);
    }

    private bool MoveTo(DomNode? node, NodePart part = NodePart.Whole, int index = 0)
    {
        if (node is null)
            return false;
        _node = node;
        _place = default;
        _part = part;
        _index = index;
        return true;
    }
}
