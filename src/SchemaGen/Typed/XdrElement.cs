using System.Diagnostics;
using System.Text.Json.Serialization;
using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Typed;
using SchemaGen.Validation;

namespace SchemaGen;

/// <summary>
/// A typed view of one element, and the base of every generated class. It copies nothing: a change through
/// the wrapper or through <see cref="Node"/> shows in the other at once, and two wrappers of one element are equal.
/// </summary>
[DebuggerDisplay("{DebuggerText,nq}")]
[JsonConverter(typeof(AnyWrapperConverter))]
public class XdrElement : IEquatable<XdrElement>
{
    // A public method added here, unless it is generic, must also be in the generator's ReservedNames.IsHidden.
    internal XdrElement(SchemaBinding schema, DomElement node)
    {
        Schema = schema;
        Node = node;
    }

    /// <summary>The element itself.</summary>
    public DomElement Node { get; }

    /// <summary>
    /// The child elements in document order, as a live list. A leaf or an unknown element is a plain <see cref="XdrElement"/>.
    /// </summary>
    public XdrList<XdrElement> Children => new AllChildrenList(this);

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal SchemaBinding Schema { get; }

    /// <summary>Made once finding children one by one has proved slow.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal ChildTable? ChildTable { get; set; }

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal string DebuggerText
    {
        get
        {
            const int MostShown = 8;
            IEnumerable<string> attributes = Enumerable.Range(0, Math.Min(Node.AttributeCount, MostShown))
                .Select(i => $" {Node.AttributeNameAt(i)}=\"{Node.AttributeValueAt(i)}\"");
            return $"<{Node.TagName}{string.Concat(attributes)}>{Node.InlineText}";
        }
    }

    /// <summary>Whether two wrappers show the same element.</summary>
    public static bool operator ==(XdrElement? left, XdrElement? right) => left?.Node == right?.Node;

    /// <summary>Whether two wrappers show different elements.</summary>
    public static bool operator !=(XdrElement? left, XdrElement? right) => !(left == right);

    /// <summary>
    /// The element of this document that has an ID; null if there is none, or if it is not a <typeparamref name="T"/>.
    /// </summary>
    /// <typeparam name="T">The class expected, or <see cref="XdrElement"/> for any.</typeparam>
    /// <param name="id">The ID.</param>
    public T? FindById<T>(string id)
        where T : XdrElement
    {
        ArgumentNullException.ThrowIfNull(id);
        return References.Find(Node, id) is { } found ? Schema.WrapAny(found, Node) as T : null;
    }

    /// <summary>
    /// The elements that refer to this one by IDREF or IDREFS, in document order, as they are now. For a record of a
    /// document set, also the nearest enclosing <typeparamref name="T"/> of each reference to its key.
    /// </summary>
    /// <typeparam name="T">The class to keep, or <see cref="XdrElement"/> for all.</typeparam>
    public IReadOnlyList<T> ReferencedBy<T>()
        where T : XdrElement
    {
        IEnumerable<T> byId = References.To(Node).Select(referrer => Schema.WrapAny(referrer, Node)).OfType<T>();
        return Node.Document.Observer is IKeyedReferences set ? [.. byId.Union(set.Referring<T>(Node))] : [.. byId];
    }

    /// <summary>
    /// Runs a query from this element, as <see cref="DomNode.SelectNodes(string)"/> does, and wraps the elements that it finds.
    /// </summary>
    /// <typeparam name="T">The class to keep, or <see cref="XdrElement"/> for all.</typeparam>
    /// <param name="query">An XSL Pattern, or XPath if the document's selection language says so.</param>
    public IReadOnlyList<T> Select<T>(string query)
        where T : XdrElement => [.. Selected<T>(query)];

    /// <summary>The first element that <see cref="Select"/> would give, or null.</summary>
    /// <typeparam name="T">The class to keep, or <see cref="XdrElement"/> for all.</typeparam>
    /// <param name="query">An XSL Pattern, or XPath if the document's selection language says so.</param>
    public T? SelectFirst<T>(string query)
        where T : XdrElement => Selected<T>(query).FirstOrDefault();

    /// <summary>The nearest element above this one that is a <typeparamref name="T"/>, or null.</summary>
    /// <typeparam name="T">The class to look for, or <see cref="XdrElement"/> for the parent.</typeparam>
    public T? Ancestor<T>()
        where T : XdrElement
    {
        for (DomNode? above = Node.Parent; above is not null; above = above.Parent)
        {
            if (above is DomElement element && Schema.WrapAny(element, Node) is T found)
                return found;
        }

        return null;
    }

    /// <summary>
    /// A deep copy that has no parent. Adding or assigning an element moves it, so add a clone to have it in both places.
    /// The copy has the same IDs: change them before it joins the same document.
    /// </summary>
    public virtual XdrElement Clone() => Schema.WrapAny((DomElement)Node.CloneNode(deep: true), Node);

    /// <summary>
    /// Takes the element, and its line, out of its parent. References to it stay, and <see cref="Validate"/> reports them.
    /// </summary>
    public void Remove()
    {
        if (Node.Parent is DomDocument)
            throw new InvalidOperationException($"'{Node.TagName}' is the root of its document, so it has no parent to leave.");
        if (Node.Parent is not null)
            ChildEditor.Remove(Node);
    }

    /// <summary>Validates this element and everything in it.</summary>
    /// <returns>The errors; empty if it is valid.</returns>
    public IReadOnlyList<ParseError> Validate() => XdrTreeValidator.ErrorsOf(Node, Schema.ForUntyped(Node));

    /// <summary>
    /// Validates and saves the whole document that holds this element. What was not edited is written as it was read.
    /// The file is replaced all at once, so a failure leaves the old one whole.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InvalidDocumentException">The document is invalid; nothing was written.</exception>
    /// <exception cref="InvalidOperationException">
    /// The element is outside its document's tree, and so is saved alone, but the file is that document's.
    /// </exception>
    public void Save(string path) => TypedSaver.Save(this, path);

    /// <summary>
    /// Validates and saves the whole document that holds this element. What was not edited is written as it was read.
    /// </summary>
    /// <param name="stream">The destination, which stays open.</param>
    /// <exception cref="InvalidDocumentException">The document is invalid; nothing was written.</exception>
    public void Save(Stream stream) => TypedSaver.Save(this, stream);

    /// <inheritdoc cref="Save(string)"/>
    public Task SaveAsync(string path, CancellationToken cancellationToken = default) =>
        TypedSaver.SaveAsync(this, path, cancellationToken);

    /// <inheritdoc cref="Save(Stream)"/>
    public Task SaveAsync(Stream stream, CancellationToken cancellationToken = default) =>
        TypedSaver.SaveAsync(this, stream, cancellationToken);

    /// <inheritdoc/>
    public bool Equals(XdrElement? other) => this == other;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => this == obj as XdrElement;

    /// <inheritdoc/>
    public override int GetHashCode() => Node.GetHashCode();

    /// <summary>The element as XML.</summary>
    public override string ToString() => Node.Xml;

    internal virtual void WriteJson(JsonOutput output) => output.Write(Node, null);

    private IEnumerable<T> Selected<T>(string query) =>
        Node.SelectNodes(query).OfType<DomElement>().Select(found => Schema.WrapAny(found, Node)).OfType<T>();
}
