using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Xml;
using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Loading;
using SchemaGen.Typed;

namespace SchemaGen;

/// <summary>Gives each generated class its static methods.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
[SuppressMessage(
    "Design", "CA1000", Justification = "Callers reach the statics through the generated class, with no type argument.")]
public abstract class XdrElement<TSelf> : XdrElement, IJsonWrapper<TSelf>
    where TSelf : XdrElement<TSelf>, IGeneratedElement<TSelf>
{
    /// <summary>For generated code: wraps an element, or makes a new one that is the root of its own document.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected XdrElement(ElementBinding<TSelf> binding, DomElement? node)
        : base(binding.Schema, node ?? binding.CreateNode())
    {
    }

    /// <summary>
    /// Reads and validates a document whose root is this element, against the schema that this class was generated from.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid, or has another root.</exception>
    public static TSelf Load(string path, DomOptions? options = null) => Read(DocumentInput.FromFile(path), options);

    /// <summary>
    /// Reads and validates a document whose root is this element, against the schema that this class was generated from.
    /// </summary>
    /// <param name="stream">The stream, which stays open.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid, or has another root.</exception>
    public static TSelf Load(Stream stream, DomOptions? options = null) => Read(DocumentInput.FromStream(stream), options);

    /// <summary>
    /// Reads and validates a document whose root is this element, against the schema that this class was generated from.
    /// </summary>
    /// <param name="text">The XML.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid, or has another root.</exception>
    public static TSelf Parse(string text, DomOptions? options = null) => Read(DocumentInput.FromText(text), options);

    /// <summary>Reads and validates what a reader gives. Errors have the reader's line numbers, and no file is read.</summary>
    /// <param name="reader">The reader, which stays open. If it is inside a document, only the element it is on is read.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid, or has another root.</exception>
    public static TSelf Load(XmlReader reader, DomOptions? options = null) => Read(DocumentInput.FromReader(reader), options);

    /// <inheritdoc cref="Load(string, DomOptions)"/>
    public static Task<TSelf> LoadAsync(string path, CancellationToken cancellationToken = default) =>
        LoadAsync(path, null, cancellationToken);

    /// <inheritdoc cref="Load(string, DomOptions)"/>
    public static Task<TSelf> LoadAsync(string path, DomOptions? options, CancellationToken cancellationToken = default) =>
        ReadAsync(() => DocumentInput.FromFile(path), options, cancellationToken);

    /// <inheritdoc cref="Load(System.IO.Stream, DomOptions)"/>
    public static Task<TSelf> LoadAsync(Stream stream, CancellationToken cancellationToken = default) =>
        LoadAsync(stream, null, cancellationToken);

    /// <inheritdoc cref="Load(System.IO.Stream, DomOptions)"/>
    public static Task<TSelf> LoadAsync(Stream stream, DomOptions? options, CancellationToken cancellationToken = default) =>
        ReadAsync(() => DocumentInput.FromStream(stream), options, cancellationToken);

    /// <summary>
    /// Yields each of these elements in a document of any size, detached, while validating all
    /// of it. Memory grows with the IDs only.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">
    /// The document is malformed or invalid; thrown when the reading gets there.
    /// </exception>
    public static IEnumerable<TSelf> Stream(string path, DomOptions? options = null) =>
        ElementStream.Read(TSelf.Binding, () => DocumentInput.FromFile(path), options);

    /// <inheritdoc cref="Stream(string, DomOptions)"/>
    public static IAsyncEnumerable<TSelf> StreamAsync(string path, CancellationToken cancellationToken = default) =>
        StreamAsync(path, null, cancellationToken);

    /// <inheritdoc cref="Stream(string, DomOptions)"/>
    public static IAsyncEnumerable<TSelf> StreamAsync(
        string path, DomOptions? options, CancellationToken cancellationToken = default) =>
        ElementStream.ReadAsync(
            TSelf.Binding, () => DocumentInput.FromFile(path), options, appliesChanges: false, cancellationToken);

    /// <summary>
    /// Yields each of these elements in a document of any size, detached, while validating all
    /// of it. Memory grows with the IDs only.
    /// </summary>
    /// <param name="stream">The stream, which stays open.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">
    /// The document is malformed or invalid; thrown when the reading gets there.
    /// </exception>
    public static IEnumerable<TSelf> Stream(Stream stream, DomOptions? options = null) =>
        ElementStream.Read(TSelf.Binding, () => DocumentInput.FromStream(stream), options);

    /// <inheritdoc cref="Stream(System.IO.Stream, DomOptions)"/>
    public static IAsyncEnumerable<TSelf> StreamAsync(Stream stream, CancellationToken cancellationToken = default) =>
        StreamAsync(stream, null, cancellationToken);

    /// <inheritdoc cref="Stream(System.IO.Stream, DomOptions)"/>
    public static IAsyncEnumerable<TSelf> StreamAsync(
        Stream stream, DomOptions? options, CancellationToken cancellationToken = default) =>
        ElementStream.ReadAsync(
            TSelf.Binding, () => DocumentInput.FromStream(stream), options, appliesChanges: false, cancellationToken);

    /// <summary>
    /// Views a DOM element through this class. If no schema applies to the element, its document takes on this class's.
    /// </summary>
    /// <param name="element">The element.</param>
    /// <exception cref="ArgumentException">The element has another name.</exception>
    public static TSelf Wrap(DomElement element) => TSelf.Binding.Wrap(element);

    /// <inheritdoc/>
    public override TSelf Clone() => TSelf.Binding.Create((DomElement)Node.CloneNode(deep: true));

    static TSelf IJsonWrapper<TSelf>.FromJson(JsonElement json, JsonSerializerOptions options) =>
        JsonInput.Read<TSelf>(json, options);

    internal override void WriteJson(JsonOutput output) => output.Write(Node, TSelf.Binding);

    private static TSelf Read(DocumentInput input, DomOptions? options) =>
        TSelf.Binding.Create(DomDocument.Read(input, options, CompiledSchemas.ForRoot(TSelf.Binding, options)).DocumentElement!);

    private static async Task<TSelf> ReadAsync(Func<DocumentInput> open, DomOptions? options, CancellationToken cancellation)
    {
        DomDocument document = await DomDocument.ReadAsync(
            open(), options, CompiledSchemas.ForRoot(TSelf.Binding, options), cancellation).ConfigureAwait(false);
        return TSelf.Binding.Create(document.DocumentElement!);
    }
}
