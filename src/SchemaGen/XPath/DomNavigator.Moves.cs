using System.Runtime.CompilerServices;
using System.Xml.XPath;
using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.Syntax;

namespace SchemaGen.XPath;

internal partial class DomNavigator
{
    private bool IsOnElement => _part == NodePart.Whole && _node is DomElement;

    public override bool MoveTo(XPathNavigator other) =>
        other is DomNavigator that && MoveTo(that._node, that._part, that._index);

    public override bool MoveToId(string id) => MoveTo(_node.Document.NodeFromId(id));

    public override void MoveToRoot() => MoveTo(Tree.Root(_node));

    public override bool MoveToParent() => MoveTo(_part is NodePart.Whole or NodePart.BlankBefore ? Tree.Parent(_node) : _node);

    public override bool MoveToFirstChild()
    {
        if (_family.ChecksStack)
            RuntimeHelpers.EnsureSufficientExecutionStack();
        if (_family.Spaces is { } spaces)
            return MoveToFirstChild(spaces);
        return _part == NodePart.Whole
            && (_node.InlineText is null ? MoveTo(XPathModel.FirstChild(_node)) : MoveTo(_node, NodePart.InlineText));
    }

    public override bool MoveToNext() => _family.Spaces is { } spaces
        ? MoveToNext(spaces)
        : _part == NodePart.Whole && MoveTo(XPathModel.NextSibling(_node));

    public override bool MoveToPrevious() => _family.Spaces is { } spaces
        ? MoveToPrevious(spaces)
        : _part == NodePart.Whole && MoveTo(XPathModel.PreviousSibling(_node));

    public override bool MoveToFirstAttribute() => IsOnElement && MoveToAttributeFrom(0);

    public override bool MoveToNextAttribute() => _part == NodePart.Attribute && MoveToAttributeFrom(_index + 1);

    public override bool MoveToAttribute(string localName, string namespaceURI)
    {
        int index = IsOnElement && namespaceURI != NamespaceScope.Xmlns ? Element.IndexOfAttribute(namespaceURI, localName) : -1;
        return index >= 0 && MoveTo(_node, NodePart.Attribute, index);
    }

    public override bool MoveToFirstNamespace(XPathNamespaceScope namespaceScope) =>
        IsOnElement && MoveToNamespaceAt(0, namespaceScope);

    public override bool MoveToNextNamespace(XPathNamespaceScope namespaceScope) =>
        _part == NodePart.Namespace && MoveToNamespaceAt(_index + 1, namespaceScope);

    private bool MoveToAttributeFrom(int index)
    {
        while (index < Element.AttributeCount && XPathModel.IsDeclaration(Element.AttributeNameAt(index)))
            index++;
        return index < Element.AttributeCount && MoveTo(_node, NodePart.Attribute, index);
    }

    private bool MoveToNamespaceAt(int index, XPathNamespaceScope scope)
    {
        // Copying a tree asks every element for its own declarations, and most have none.
        if (scope == XPathNamespaceScope.Local && !XPathModel.MayDeclare(Element))
            return false;

        var namespaces = _family.NamespacesAt(Element);
        bool isInScope = index < namespaces.Count && scope switch
        {
            XPathNamespaceScope.Local => namespaces[index].Holder == _node,
            XPathNamespaceScope.ExcludeXml => namespaces[index].Holder is not null,
            _ => true,
        };
        return isInScope && MoveTo(_node, NodePart.Namespace, index);
    }

    private bool MoveTo(DomNode? node, NodePart part = NodePart.Whole, int index = 0)
    {
        if (node is null)
            return false;
        _node = node;
        _part = part;
        _index = index;
        return true;
    }
}
