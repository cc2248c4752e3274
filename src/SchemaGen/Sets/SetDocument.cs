using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Typed;
using SchemaGen.Validation;
using SchemaGen.Xdr;

namespace SchemaGen.Sets;

/// <summary>One document of a set, and what its file held when it was last read or written.</summary>
internal sealed class SetDocument : IEditObserver, IKeyedReferences
{
    private VersionedFacts _facts;
    private long _savedVersion;
    private string? _savedDeclaration;

    public SetDocument(LoadedSet set, DomDocument document, SchemaBinding schema, int layer, int order, byte[] hash)
    {
        Set = set;
        Document = document;
        Schema = schema;
        Path = document.Url!;
        Layer = layer;
        Order = order;
        _facts = CollectFacts();
        MarkSaved(hash);
    }

    public LoadedSet Set { get; }

    public DomDocument Document { get; }

    public SchemaBinding Schema { get; }

    public string Path { get; }

    /// <summary>0 in the set's own folder; otherwise the number of its base folder, from 1.</summary>
    public int Layer { get; }

    /// <summary>Its place among the set's files.</summary>
    public int Order { get; }

    public byte[] SavedHash { get; private set; } = [];

    public FileFacts SavedFacts { get; private set; } = null!;

    /// <summary>Empty unless the set was loaded without validating.</summary>
    public IReadOnlyList<ParseError> SavedErrors { get; private set; } = [];

    /// <summary>True after any edit, also one that was taken back. The declaration's attributes are edited unannounced.</summary>
    public bool MayHaveChanged => Document.Version != _savedVersion || Document.XmlDeclaration?.Data != _savedDeclaration;

    /// <summary>The keys and references that it has now.</summary>
    public FileFacts Facts
    {
        get
        {
            if (_facts.Version != Document.Version)
                _facts = CollectFacts();
            return _facts.Facts;
        }
    }

    /// <summary>The set document that a node belongs to, in its tree or not; null if its document is in no set.</summary>
    public static SetDocument? Of(DomNode node) => node.Document.Observer as SetDocument;

    public void MarkSaved(byte[] hash)
    {
        SavedHash = hash;
        SavedFacts = Facts;
        SavedErrors = Document.ValidateOnParse ? [] : XdrTreeValidator.ErrorsOf(Document.DocumentElement!);
        _savedVersion = Document.Version;
        _savedDeclaration = Document.XmlDeclaration?.Data;
    }

    public XdrElement Wrap(DomElement element) => Schema.WrapAny(element, Document.DocumentElement ?? element);

    /// <summary>The elements that have a generated class, in document order.</summary>
    public IEnumerable<DomElement> ElementsOf<T>()
        where T : XdrElement => FoldedWalk.BuiltElements(Document)
            .Where(element => element.Type is { IsLeaf: false } && Schema.ClassOf(element, element) is ElementBinding<T>);

    void IEditObserver.Changed(DomElement element) => Set.Index.Changed(element);

    void IEditObserver.Arrived(DomNode root) => Set.Index.Arrived(root);

    void IEditObserver.Leaving(DomNode root) => Set.Index.Leaving(root);

    IEnumerable<T> IKeyedReferences.Referring<T>(DomElement record)
    {
        IEnumerable<DomElement> owners = Set.Index.ReferencesTo(record).Select(site => site.Owner)
            .Where(owner => !Set.Index.IsInHiddenRecord(owner));
        return owners.Select(Enclosing<T>).OfType<T>().Distinct().OrderBy(found => found.Node, SetIndex.InSetOrder);
    }

    private static T? Enclosing<T>(DomElement owner)
        where T : XdrElement
    {
        SetDocument document = Of(owner)!;
        RecordClass<T> recordClass = document.Set.Binding.ClassOf<T>();
        for (DomElement? element = owner; element is not null; element = element.EnclosingElement)
        {
            if (document.Wrap(element) is T found)
                return found;
            if (document.Set.Binding.KindOf(element) is { } kind && recordClass.Kinds.Contains(kind))
                return recordClass.Wrap(element);
        }

        return null;
    }

    private VersionedFacts CollectFacts() =>
        new(new TreeFacts(Set.Binding, new(Path, Layer)).Collect(Document), Document.Version);

    private sealed record VersionedFacts(FileFacts Facts, long Version);
}
