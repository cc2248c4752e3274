using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>
/// What was edited since a document was known to be valid, so that only that needs checking again.
/// An edit that may matter anywhere, such as a renaming, drops the document's log instead.
/// </summary>
internal sealed class EditLog
{
    private const int MostEntries = 10_000;

    /// <summary>The elements whose attributes, text or list of children changed.</summary>
    public HashSet<DomElement> Changed { get; } = [];

    /// <summary>The roots of the subtrees that were put somewhere.</summary>
    public HashSet<DomElement> Inserted { get; } = [];

    /// <summary>The IDs that left the tree, each with the name of the element that had it.</summary>
    public List<(string Id, XmlName Owner)> LostIds { get; } = [];

    public int Count => Changed.Count + Inserted.Count + LostIds.Count;

    /// <summary>Whether keeping it has come to cost more than it is likely to save.</summary>
    public bool IsFull => Count >= MostEntries;
}
