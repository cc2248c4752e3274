using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>
/// Keeps a document's live lists of elements linear in a loop that also edits. The few costly lists that are
/// being read follow each edit; any other is collected again when it is next read.
/// </summary>
internal sealed class TagIndexes
{
    private const int MostFollowed = 8;
    private const int CheapToCollect = 64;
    private const int MostEditsUnread = 256;

    private readonly List<TagIndex> _followed = [];
    private long _version;
    private bool _followsRenaming;

    public static TagIndex Current(TagQuery query, TagIndex? known)
    {
        TagIndexes owner = LazyInitializer.EnsureInitialized(ref query.Root.Document.TagIndexes, () => new());
        TagIndex index = known is not null && known.Owner == owner && known.Version == owner._version ? known : owner.Find(query);
        index.LastRead = owner._version;
        return index;
    }

    public void Inserted(DomNode child)
    {
        if (child is DomElement or DomEntityReference)
            Advance().ForEach(index => index.Insert(child));
    }

    public void Removing(DomNode child)
    {
        if (child is DomElement or DomEntityReference)
            Advance().ForEach(index => index.Remove(child));
    }

    /// <summary>Lets the lists follow an element that is about to get a name, where rebinding alone would drop them.</summary>
    public void Renaming(DomElement element, XmlName name)
    {
        Advance().ForEach(index => index.Renaming(element, name));
        _followsRenaming = true;
    }

    /// <summary>Call before an element changes its name or its document.</summary>
    public void Rebinding(DomElement element, bool isRenamed)
    {
        _followed.RemoveAll(index => (isRenamed && !_followsRenaming) || index.Query.Root == element);
        _followsRenaming = false;
        Advance();
    }

    public void Clear()
    {
        _followed.Clear();
        _version++;
    }

    private List<TagIndex> Advance()
    {
        _version++;
        for (int i = _followed.Count - 1; i >= 0; i--)
        {
            if (_version - _followed[i].LastRead > MostEditsUnread)
                _followed.RemoveAt(i);
            else
                _followed[i].Version = _version;
        }

        return _followed;
    }

    private TagIndex Find(TagQuery query)
    {
        lock (_followed)
        {
            if (_followed.Find(followed => followed.Query == query) is { } known)
                return known;
        }

        var index = new TagIndex(query, this) { Version = _version, LastRead = _version };
        if (index.Collect() <= CheapToCollect)
            return index;

        lock (_followed)
        {
            // The short lists of an inner loop must not push out the long one of the outer loop.
            if (_followed.Count == MostFollowed)
                _followed.Remove(_followed.MinBy(followed => followed.Elements.Count)!);
            _followed.Add(index);
        }

        return index;
    }
}
