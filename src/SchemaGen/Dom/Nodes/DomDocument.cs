using System.Diagnostics.CodeAnalysis;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>An XML document. Any number of threads may read one at once.</summary>
public sealed partial class DomDocument : DomNode
{
    private IdentityIndex? _identities;
    private SchemaSet? _schemaSet;

    /// <summary>Makes an empty document.</summary>
    public DomDocument()
        : this(null)
    {
    }

    /// <summary>Makes an empty document with a copy of some options.</summary>
    /// <param name="options">The options; null for the defaults.</param>
    public DomDocument(DomOptions? options) => Options = options?.Copy() ?? new();

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.Document;

    /// <inheritdoc/>
    public override string NodeName => "#document";

    /// <summary>The root element, or null.</summary>
    /// <remarks>Setting it puts an element in the place of the root, or last if there is no root.</remarks>
    /// <exception cref="DomException">The element cannot be moved here.</exception>
    [DisallowNull]
    public DomElement? DocumentElement
    {
        get => FirstChildOfType<DomElement>();
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (DocumentElement is { } root)
                ReplaceChild(value, root);
            else
                AppendChild(value);
        }
    }

    /// <summary>The DOCTYPE declaration, or null.</summary>
    public DomDocumentType? Doctype => FirstChildOfType<DomDocumentType>();

    /// <summary>The full path or URL that the document was loaded from; null for text and streams.</summary>
    public string? Url { get; internal set; }

    /// <inheritdoc cref="DomOptions.Dialect"/>
    public DomDialect Dialect { get => Options.Dialect; set => Options.Dialect = value; }

    /// <inheritdoc cref="DomOptions.ValidateOnParse"/>
    public bool ValidateOnParse { get => Options.ValidateOnParse; set => Options.ValidateOnParse = value; }

    /// <inheritdoc cref="DomOptions.ResolveExternals"/>
    public bool ResolveExternals { get => Options.ResolveExternals; set => Options.ResolveExternals = value; }

    /// <inheritdoc cref="DomOptions.PreserveWhiteSpace"/>
    public bool PreserveWhiteSpace { get => Options.PreserveWhiteSpace; set => Options.PreserveWhiteSpace = value; }

    internal DomOptions Options { get; }

    internal override DomDocument Document => this;

    internal override string? Leading { get => null; set { } }

    /// <summary>Changes with every edit.</summary>
    internal long Version { get; set; }

    /// <summary>The edits since it was found to satisfy its wrappers' schemas.</summary>
    internal EditLog EditLog { get; } = new();

    /// <summary>The set that the document belongs to, if any.</summary>
    internal IEditObserver? Observer { get; set; }

    /// <summary>True for the schemas that <see cref="DomNode.Definition"/> leads to.</summary>
    internal bool IsFrozen { get; set; }

    /// <summary>True for the stand-in that owns a DOCTYPE until it joins a document.</summary>
    internal bool IsPlaceholder { get; init; }

    internal bool IsLoading { get; set; }

    /// <summary>False while no attribute was ever <c>xml:space</c>, which spares looking for one.</summary>
    internal bool HasXmlSpace { get; set; }

    /// <summary>False while no attribute was ever <c>dt:dt</c>, which spares looking for one.</summary>
    internal bool HasInlineTypes { get; set; }

    /// <summary>False while no fragment has a <see cref="DomDocumentFragment.ReadOnlyReason"/>, which spares looking.</summary>
    internal bool HasReadOnlyCopies { get; set; }

    /// <summary>What the source had that the tree does not show.</summary>
    internal FileLayout Layout { get; set; } = new();

    /// <summary>The declarations in force. Whoever adds or removes the DOCTYPE node sets this too.</summary>
    internal Dtd? Dtd { get; set; }

    /// <summary>The XML declaration, whether or not it is a node.</summary>
    internal DomProcessingInstruction? XmlDeclaration =>
        FirstBuiltChild is DomProcessingInstruction { IsDeclaration: true } first ? first : Layout.HiddenDeclaration;

    internal SchemaSet SchemaSet
    {
        get => _schemaSet ?? LazyInitializer.EnsureInitialized(ref _schemaSet, () => new(new DocumentSchemas(this)));
        set => _schemaSet = value;
    }

    internal IdentityIndex Identities => _identities ?? LazyInitializer.EnsureInitialized(ref _identities, () => new(this));

    /// <summary>Null until a long list of children is indexed or counted.</summary>
    internal ChildIndexes? ChildIndexes;

    /// <summary>Null until a loop runs over a typed list.</summary>
    internal ChildHistory? History;

    /// <summary>Null until elements are asked for by name.</summary>
    internal TagIndexes? TagIndexes;

    /// <summary>The distinct namespaces that elements and attributes are in, in the order of their first use.</summary>
    public IReadOnlyList<string> Namespaces =>
    [
        .. ElementsInSubtree()
            .SelectMany(element =>
                Enumerable.Range(0, element.AttributeCount).Select(element.AttributeNameAt).Prepend(element.Name))
            .Select(name => name.Namespace)
            .Where(uri => uri is not ("" or NamespaceScope.Xmlns or NamespaceScope.Xml)).Distinct(),
    ];

    /// <inheritdoc cref="DomElement.GetElementsByTagNameNS"/>
    public DomNodeList GetElementsByTagNameNS(string? namespaceUri, string localName) =>
        TagList.ByNamespace(this, namespaceUri, localName);

    /// <summary>The W3C's name for <see cref="NodeFromId"/>.</summary>
    public DomElement? GetElementById(string elementId) => NodeFromId(elementId);

    /// <summary>The element with an ID, or null. IDs are the values that a schema or DTD types as such.</summary>
    /// <param name="id">The ID.</param>
    public DomElement? NodeFromId(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        return Identities.Find(id);
    }

    /// <summary>Notes a change to the attributes, text or children of an element, or to a node outside any.</summary>
    internal void Edited(DomElement? element)
    {
        Version++;
        if (element is null)
            return;

        element.NoteRowEdited();
        EditLog.NoteChanged(element);
        Observer?.Changed(element);
    }

    internal override void SetDocument(DomDocument document) =>
        throw new InvalidOperationException("A document cannot join another.");

    /// <summary>Empties the document. Nodes that callers hold stay readable, detached.</summary>
    internal void Clear()
    {
        RequireWritable();
        _identities = null;
        _documentUri = null;
        EditLog.Abandon();
        TagIndexes?.Clear();
        while (FirstBuiltChild is { } child)
            TreeEditor.Remove(child);

        // Loading tells nobody of the nodes that it makes.
        Observer?.Arrived(this);
        _schemaSet = null;
        _identities = null;
        Dtd = null;
        Url = null;
        Layout = new();
    }

    private T? FirstChildOfType<T>()
        where T : DomNode
    {
        for (DomNode? child = FirstBuiltChild; child is not null; child = child.Next)
        {
            if (child is T found)
                return found;
        }

        return null;
    }
}
