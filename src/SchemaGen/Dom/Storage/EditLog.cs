using System.Diagnostics;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>
/// What was edited since a document was known to be valid, so that only that needs checking again.
/// An edit that may matter anywhere, such as a renaming, abandons the log instead.
/// </summary>
internal sealed class EditLog
{
    // Beyond this, keeping it costs more than it is likely to save.
    private const int MostEntries = 10_000;

    private bool _isPaused;

    /// <summary>The edits; null if the document is not known to have been valid.</summary>
    public LoggedEdits? Edits { get; private set; }

    /// <summary>Call when the document is known to be valid. The old edits stay whole: another saver may be reading.</summary>
    public void Restart()
    {
        Debug.Assert(!_isPaused, "A document is found valid in the middle of an edit.");
        Edits = new();
    }

    public void Abandon() => Edits = null;

    public void NoteChanged(DomElement element) => Open()?.Changed.Add(element);

    public void NoteInserted(DomElement root)
    {
        Debug.Assert(root.Parent is not null, "An insertion is logged once it has happened.");
        Open()?.Inserted.Add(root);
    }

    public void NoteLostId(string id, XmlName owner)
    {
        Debug.Assert(!_isPaused, "An edit that was said to concern only itself took an ID away.");
        Open()?.LostIds.Add((id, owner));
    }

    /// <summary>Runs an edit that has been checked and concerns nothing else, and leaves it out of the log.</summary>
    public void Unlogged(Action edit)
    {
        Debug.Assert(!_isPaused, "Unlogged edits do not nest.");
        _isPaused = true;
        try
        {
            edit();
        }
        finally
        {
            _isPaused = false;
        }
    }

    private LoggedEdits? Open()
    {
        if (Edits?.Count >= MostEntries)
            Abandon();
        return _isPaused ? null : Edits;
    }
}

/// <summary>The entries of an <see cref="EditLog"/>, which alone adds to them.</summary>
internal sealed class LoggedEdits
{
    /// <summary>The elements whose attributes, text or list of children changed.</summary>
    public HashSet<DomElement> Changed { get; } = [];

    /// <summary>The roots of the subtrees that were put somewhere.</summary>
    public HashSet<DomElement> Inserted { get; } = [];

    /// <summary>The IDs that left the tree, each with the name of the element that had it.</summary>
    public List<(string Id, XmlName Owner)> LostIds { get; } = [];

    public int Count => Changed.Count + Inserted.Count + LostIds.Count;
}
