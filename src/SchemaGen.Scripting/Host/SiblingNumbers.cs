using System.Runtime.InteropServices;
using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.Xsl;

namespace SchemaGen.Scripting;

/// <summary>
/// Numbers a long run of siblings all at once, so that calling <c>childNumber</c> on each of them is not quadratic.
/// </summary>
internal sealed class SiblingNumbers
{
    private const int LongestCounted = 32;

    private readonly Dictionary<DomNode, (int Absolute, int ByName)> _numbers = [];
    private (DomDocument? Document, long Version) _numbered;

    public (int Absolute, int ByName) Of(DomNode node)
    {
        DomNode? earlier = node;
        for (int i = 0; i < LongestCounted && earlier is not null; i++)
            earlier = Tree.PreviousSibling(earlier);
        if (earlier is null || node is DomEntityReference)
            return (XtlRuntime.AbsoluteChildNumber(node), XtlRuntime.ChildNumber(node));

        if (_numbered != (node.Document, node.Document.Version))
        {
            _numbers.Clear();
            _numbered = (node.Document, node.Document.Version);
        }

        if (!_numbers.ContainsKey(node))
            NumberChildren(Tree.Parent(node)!);
        return _numbers[node];
    }

    private void NumberChildren(DomNode parent)
    {
        Dictionary<string, int> counts = [];
        int absolute = 0;
        for (DomNode? child = Tree.FirstChild(parent, withText: true); child is not null; child = Tree.NextSibling(child))
            _numbers[child] = (++absolute, ++CollectionsMarshal.GetValueRefOrAddDefault(counts, child.NodeName, out _));
    }
}
