using System.ComponentModel;
using System.Data;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Xml;
using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Loading;
using SchemaGen.Typed;

namespace SchemaGen;

/// <summary>A document that carries its own schema and then rows: an ADO recordset, or SQL Server's <c>XMLDATA</c>.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
/// <typeparam name="TRow">The generated class of its rows.</typeparam>
[SuppressMessage(
    "Design", "CA1000", Justification = "Callers reach the statics through the generated class, with no type argument.")]
public abstract class XdrRowset<TSelf, TRow> : XdrElement, IJsonWrapper<TSelf>
    where TSelf : XdrRowset<TSelf, TRow>, IGeneratedRowset<TSelf>
    where TRow : XdrElement<TRow>, IGeneratedElement<TRow>
{
    private readonly RowContainer _container;
    private KnownRows? _current;

    /// <summary>For generated code: wraps a document's root, or makes a new document.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected XdrRowset(DomElement? root)
        : base(TRow.Binding.Schema, root ?? Read(DocumentInput.FromText(RowsetTemplate.For(TRow.Binding.Schema.Model)), null)) =>
        _container = RowContainer.Of(Node.Document, TRow.Binding.Type) ?? throw RowContainer.NotFound(Node);

    /// <summary>The rows, as a live list. Rows with a pending change are not among them.</summary>
    public XdrList<TRow> Rows => new RowList<TRow>(_container);

    /// <summary>
    /// The rows that ADO would show now: with pending inserts and updates applied, and without pending deletions.
    /// An edit to a row reaches the document, except that a row with a pending update is a copy, and refuses edits.
    /// </summary>
    public IReadOnlyList<TRow> CurrentRows
    {
        get
        {
            long version = Node.Document.Version;
            if (_current is { } known && known.Version == version)
                return known.Rows;

            IReadOnlyList<TRow> rows = [.. _container.Rows().Where(row => row.State != DataRowState.Deleted).Select(Current)];
            _current = new(version, rows);
            return rows;
        }
    }

    /// <summary>The rows that ADO has yet to insert.</summary>
    public IReadOnlyList<TRow> PendingInserts => Pending(DataRowState.Added).ConvertAll(row => TRow.Binding.Create(row.Element));

    /// <summary>The rows that ADO has yet to delete.</summary>
    public IReadOnlyList<TRow> PendingDeletes =>
        Pending(DataRowState.Deleted).ConvertAll(row => TRow.Binding.Create(row.Element));

    /// <summary>The rows that ADO has yet to update: each as it was, and a row that holds only the columns that change.</summary>
    public IReadOnlyList<(TRow Original, TRow Changes)> PendingUpdates =>
        Pending(DataRowState.Modified).ConvertAll(row => (TRow.Binding.Create(row.Element), TRow.Binding.Create(row.Changes!)));

    /// <summary>Reads and validates a file whose columns are those that this class was generated from.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid, or has other columns.</exception>
    public static TSelf Load(string path, DomOptions? options = null) =>
        TSelf.Create(Read(DocumentInput.FromFile(path), options));

    /// <summary>Reads and validates a stream whose columns are those that this class was generated from.</summary>
    /// <param name="stream">The stream, which stays open.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid, or has other columns.</exception>
    public static TSelf Load(Stream stream, DomOptions? options = null) =>
        TSelf.Create(Read(DocumentInput.FromStream(stream), options));

    /// <summary>Reads and validates text whose columns are those that this class was generated from.</summary>
    /// <param name="text">The XML.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid, or has other columns.</exception>
    public static TSelf Parse(string text, DomOptions? options = null) =>
        TSelf.Create(Read(DocumentInput.FromText(text), options));

    /// <summary>Reads and validates what a reader gives. Errors have the reader's line numbers, and no file is read.</summary>
    /// <param name="reader">The reader, which stays open. If it is inside a document, only the element it is on is read.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid, or has other columns.</exception>
    public static TSelf Load(XmlReader reader, DomOptions? options = null) =>
        TSelf.Create(Read(DocumentInput.FromReader(reader), options));

    /// <inheritdoc cref="Load(string, DomOptions)"/>
    public static Task<TSelf> LoadAsync(string path, CancellationToken cancellationToken = default) =>
        LoadAsync(path, null, cancellationToken);

    /// <inheritdoc cref="Load(string, DomOptions)"/>
    public static Task<TSelf> LoadAsync(string path, DomOptions? options, CancellationToken cancellationToken = default) =>
        ReadAsync(() => DocumentInput.FromFile(path), options, cancellationToken);

    /// <inheritdoc cref="Load(Stream, DomOptions)"/>
    public static Task<TSelf> LoadAsync(Stream stream, CancellationToken cancellationToken = default) =>
        LoadAsync(stream, null, cancellationToken);

    /// <inheritdoc cref="Load(Stream, DomOptions)"/>
    public static Task<TSelf> LoadAsync(Stream stream, DomOptions? options, CancellationToken cancellationToken = default) =>
        ReadAsync(() => DocumentInput.FromStream(stream), options, cancellationToken);

    /// <summary>
    /// Yields what <see cref="CurrentRows"/> would hold, from a document of any size. Each row is detached, as in a stream of
    /// the rows' own class.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">
    /// The document is malformed or invalid; thrown when the reading gets there.
    /// </exception>
    public static IEnumerable<TRow> StreamCurrentRows(string path, DomOptions? options = null) =>
        ElementStream.Read(TRow.Binding, () => DocumentInput.FromFile(path), options, appliesChanges: true);

    /// <inheritdoc cref="StreamCurrentRows(string, DomOptions)"/>
    public static IAsyncEnumerable<TRow> StreamCurrentRowsAsync(string path, CancellationToken cancellationToken = default) =>
        StreamCurrentRowsAsync(path, null, cancellationToken);

    /// <inheritdoc cref="StreamCurrentRows(string, DomOptions)"/>
    public static IAsyncEnumerable<TRow> StreamCurrentRowsAsync(
        string path, DomOptions? options, CancellationToken cancellationToken = default) =>
        ElementStream.ReadAsync(
            TRow.Binding, () => DocumentInput.FromFile(path), options, appliesChanges: true, cancellationToken);

    /// <summary>
    /// Yields what <see cref="CurrentRows"/> would hold, from a document of any size. Each row is detached, as in a stream of
    /// the rows' own class.
    /// </summary>
    /// <param name="stream">The stream, which stays open.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">
    /// The document is malformed or invalid; thrown when the reading gets there.
    /// </exception>
    public static IEnumerable<TRow> StreamCurrentRows(Stream stream, DomOptions? options = null) =>
        ElementStream.Read(TRow.Binding, () => DocumentInput.FromStream(stream), options, appliesChanges: true);

    /// <inheritdoc cref="StreamCurrentRows(Stream, DomOptions)"/>
    public static IAsyncEnumerable<TRow> StreamCurrentRowsAsync(Stream stream, CancellationToken cancellationToken = default) =>
        StreamCurrentRowsAsync(stream, null, cancellationToken);

    /// <inheritdoc cref="StreamCurrentRows(Stream, DomOptions)"/>
    public static IAsyncEnumerable<TRow> StreamCurrentRowsAsync(
        Stream stream, DomOptions? options, CancellationToken cancellationToken = default) =>
        ElementStream.ReadAsync(
            TRow.Binding, () => DocumentInput.FromStream(stream), options, appliesChanges: true, cancellationToken);

    /// <summary>
    /// The real names of the columns that a pending update sets to null. Any other null in its changes means "unchanged".
    /// </summary>
    /// <param name="changes">The <c>Changes</c> of one of the <see cref="PendingUpdates"/>.</param>
    public IReadOnlyList<string> ForcedNulls(TRow changes)
    {
        ArgumentNullException.ThrowIfNull(changes);
        return PendingUpdate.ForcedNulls(changes.Node)
            .ConvertAll(name => TRow.Binding.Type.FindAttribute("", name)?.Type?.ColumnName ?? name);
    }

    /// <inheritdoc cref="DomDocument.ToDataTable"/>
    public DataTable ToDataTable() => DataTables.From(_container);

    /// <summary>A copy of the whole document, with its schema and rows.</summary>
    public override TSelf Clone() => TSelf.Create(((DomDocument)Node.Document.CloneNode(deep: true)).DocumentElement!);

    static TSelf IJsonWrapper<TSelf>.FromJson(JsonElement json, JsonSerializerOptions options) =>
        RowsetJson.Read(json, options, TRow.Binding, text => Parse(text));

    internal override void WriteJson(JsonOutput output) => RowsetJson.Write(output, _container, TRow.Binding);

    private static DomElement Read(DocumentInput input, DomOptions? options) =>
        DomDocument.Read(input, options, CompiledSchemas.ForRows(TRow.Binding, options)).DocumentElement!;

    private static async Task<TSelf> ReadAsync(Func<DocumentInput> open, DomOptions? options, CancellationToken cancellation) =>
        TSelf.Create((await DomDocument.ReadAsync(open(), options, CompiledSchemas.ForRows(TRow.Binding, options), cancellation)
            .ConfigureAwait(false)).DocumentElement!);

    private static TRow Current(StoredRow row) =>
        TRow.Binding.Create(row.Changes is null ? row.Element : PendingUpdate.View(row.Element, row.Changes));

    private List<StoredRow> Pending(DataRowState state) => [.. _container.Rows().Where(row => row.State == state)];

    private sealed record KnownRows(long Version, IReadOnlyList<TRow> Rows);
}
