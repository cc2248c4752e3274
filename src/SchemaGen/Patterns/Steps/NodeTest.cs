using System.Runtime.CompilerServices;
using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Patterns;

/// <summary>A set of node types, one bit for each W3C number.</summary>
[Flags]
internal enum NodeKinds
{
    None = 0,
    Element = 1 << DomNodeType.Element,
    Attribute = 1 << DomNodeType.Attribute,
    Text = 1 << DomNodeType.Text,
    CData = 1 << DomNodeType.CDataSection,
    Instruction = 1 << DomNodeType.ProcessingInstruction,
    Comment = 1 << DomNodeType.Comment,
    DocumentType = 1 << DomNodeType.DocumentType,
    Child = Element | Text | CData | Instruction | Comment | DocumentType,
}

/// <summary>Tests a node's type and name.</summary>
internal sealed class NodeTest(NodeKinds kinds)
{
    private string? _qualified;
    private string? _prefix;
    private string? _namespace;
    private NodeTest[]? _alternatives;

    public static NodeTest AnyChild { get; } = new(NodeKinds.Child);

    /// <summary>
    /// The nodes below the root that can have children or attributes, counting the pseudo-attributes of the two declarations.
    /// </summary>
    public static NodeTest Containers { get; } = new(NodeKinds.Element | NodeKinds.Instruction | NodeKinds.DocumentType);

    public NodeKinds Kinds => kinds;

    public bool WantsText => (kinds & NodeKinds.Text) != 0;

    public bool TakesEveryElement => (kinds & NodeKinds.Element) != 0
        && LocalName is null && _prefix is null && _namespace is null && _alternatives is null;

    public string? LocalName { get; private init; }

    /// <summary>Whether at most one attribute of an element can pass.</summary>
    public bool IsOneName => LocalName is not null;

    /// <summary>A name matches as it is spelt, unless its prefix is bound: then it matches by namespace.</summary>
    public static NodeTest Named(NodeKinds kinds, string name, Func<string, string?> findNamespace)
    {
        int colon = name.IndexOf(':');
        string? prefix = colon < 0 ? null : name[..colon];
        string? local = name[(colon + 1)..] is var rest and not "*" ? rest : null;
        if (kinds != NodeKinds.Instruction && prefix is not (null or "xmlns" or "xml") && findNamespace(prefix) is { } uri)
            return new(kinds) { _namespace = uri, LocalName = local };
        return local is null ? new(kinds) { _prefix = prefix } : new(kinds) { _qualified = name, LocalName = local };
    }

    public static NodeTest AnyOf(List<NodeTest> tests)
    {
        NodeKinds all = tests.Aggregate(NodeKinds.None, (sum, test) => sum | test.Kinds);
        NodeTest[] alternatives = [.. tests.SelectMany(test => test._alternatives ?? [test])];
        return tests is [var only] ? only : new(all) { _alternatives = alternatives };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matches(DomNode node) =>
        node is DomElement element ? Matches(NodeKinds.Element, element.Name) : MatchesOther(node);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matches(NodeKinds kind, XmlName? name) =>
        (kinds & kind) != 0 && (_qualified is not null ? name!.Qualified == _qualified : MatchesLoosely(kind, name));

    public bool MatchesElement(XmlName name) => Matches(NodeKinds.Element, name);

    /// <summary>The index of the first attribute that passes, or -1.</summary>
    public int IndexIn(DomElement element)
    {
        if (_qualified is not null)
            return element.IndexOfAttribute(_qualified);
        for (int i = 0; i < element.AttributeCount; i++)
        {
            if (Matches(NodeKinds.Attribute, element.AttributeNameAt(i)))
                return i;
        }

        return -1;
    }

    private bool MatchesOther(DomNode node)
    {
        var kind = (NodeKinds)(1 << (int)node.NodeType);
        return (kinds & kind) != 0 && Matches(kind, Tree.NameOf(node));
    }

    private bool MatchesLoosely(NodeKinds kind, XmlName? name)
    {
        if (_namespace is not null)
            return (LocalName is null || name!.Local == LocalName) && name!.Namespace == _namespace;
        if (_alternatives is null)
            return _prefix is null || name!.Prefix == _prefix;

        foreach (NodeTest alternative in _alternatives)
        {
            if (alternative.Matches(kind, name))
                return true;
        }

        return false;
    }
}
