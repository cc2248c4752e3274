using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>The schemas of one document, by namespace.</summary>
internal sealed class SchemaSet(SchemaProvider provider)
{
    private readonly Dictionary<string, XdrSchema?> _bound = [];
    private readonly Dictionary<string, XdrSchema> _inline = [];
    private List<XdrSchema>? _inlineInOrder;

    public SchemaProvider Provider { get; } = provider;

    /// <summary>The recordset schema, if the document has one.</summary>
    public XdrSchema? Rowset { get; private set; }

    public IReadOnlyDictionary<string, XdrSchema> InlineSchemas => _inline;

    /// <summary>Every inline schema, those too whose namespace a later one took, as Excel's pivot caches do.</summary>
    public IReadOnlyList<XdrSchema> InlineInOrder => _inlineInOrder ?? (IReadOnlyList<XdrSchema>)[];

    /// <summary>A set that keeps the schemas found so far, except where the provider now knows better.</summary>
    public SchemaSet Copy(SchemaProvider? provider = null)
    {
        var copy = new SchemaSet(provider ?? Provider) { Rowset = Rowset, _inlineInOrder = _inlineInOrder?.ToList() };
        foreach (KeyValuePair<string, XdrSchema> inline in _inline)
            copy._inline[inline.Key] = inline.Value;
        foreach (KeyValuePair<string, XdrSchema?> bound in _bound)
        {
            bool isNamedByDocument = _inline.ContainsKey(bound.Key) || XdrNamespaces.LocationIn(bound.Key) is not null;
            if (bound.Value is not null && isNamedByDocument && copy.Provider.Known(bound.Key) is null)
                copy._bound[bound.Key] = bound.Value;
        }

        return copy;
    }

    /// <summary>A set for reading the document again: it keeps the files that were read, but no inline schema.</summary>
    public SchemaSet WithoutInline(SchemaProvider provider)
    {
        SchemaSet copy = Copy(provider);
        foreach (string namespaceUri in _inline.Keys)
            copy._bound.Remove(namespaceUri);
        copy._inline.Clear();
        copy._inlineInOrder = null;
        copy.Rowset = null;
        return copy;
    }

    /// <summary>The schema of a namespace without loading anything.</summary>
    public XdrSchema? Find(string namespaceUri) =>
        _bound.TryGetValue(namespaceUri, out XdrSchema? schema) && schema is not null ? schema : Provider.Known(namespaceUri);

    public ElementType? FindElement(XmlName name) =>
        Find(name.Namespace) is { } schema ? schema.FindElement(name.Local) : FindUnqualifiedRow(name);

    /// <summary>What an element of a type, or of none, makes of an attribute.</summary>
    public AttributeUse? FindAttribute(ElementType? owner, XmlName name) =>
        (owner?.FindAttribute(name) ?? owner?.FindColumn(name)) is { } use ? Complete(use)
        : name.Namespace.Length > 0 && Find(name.Namespace)?.FindAttribute(name.Local) is { } global
            ? new AttributeUse(name, -1, null).Of(global)
        : null;

    /// <summary>Fills in the definition of an attribute from another schema.</summary>
    public AttributeUse Complete(AttributeUse use) =>
        use.Type is null && Find(use.Name.Namespace)?.FindAttribute(use.Name.Local) is { } type ? use.Of(type) : use;

    /// <summary>The schema of a namespace, loading it and those that it refers to on first use.</summary>
    public XdrSchema? Require(string namespaceUri, TextRange usedAt)
    {
        if (_bound.TryGetValue(namespaceUri, out XdrSchema? schema))
            return schema;
        if (XdrNamespaces.IsInline(namespaceUri) && Provider.Known(namespaceUri) is null)
        {
            throw new FatalProblemException(Catalogue.SchemaUnavailable.At(usedAt,
                $"No <Schema name=\"{namespaceUri.Substring(XdrNamespaces.InlineScheme.Length)}\"> ends before this use of "
                    + $"'{namespaceUri}'.{Suggestions.DidYouMean(namespaceUri, _inline.Keys)}"));
        }

        _bound[namespaceUri] = schema = Obtain(namespaceUri, null, usedAt);

        // A row that stands without its recordset still has its nested rows.
        if (schema is { IsRowset: true })
            Rowset ??= schema;
        if (schema is not null)
            Link(schema, usedAt);
        return schema;
    }

    public void AddInline(string namespaceUri, XdrSchema schema, TextRange range)
    {
        // What came before would stay without its types, and so would later tags that are written alike.
        if (_bound.TryGetValue(namespaceUri, out XdrSchema? earlier) && earlier is null)
        {
            throw new FatalProblemException(Catalogue.SchemaUnavailable.At(range,
                $"The namespace '{namespaceUri}' is used before its schema ends. Put the schema first."));
        }

        _bound[namespaceUri] = _inline[namespaceUri] = schema;
        _inlineInOrder ??= [];
        _inlineInOrder.Add(schema);
        if (schema.IsRowset)
            Rowset = schema;
        Link(schema, range);
    }

    private ElementType? FindUnqualifiedRow(XmlName name) =>
        name.Namespace.Length == 0 ? (Rowset ?? Provider.Rowset)?.FindElement(name.Local) : null;

    private XdrSchema? Obtain(string namespaceUri, XdrSchema? referrer, TextRange usedAt) =>
        Provider.Known(namespaceUri)
        ?? (XdrNamespaces.LocationIn(namespaceUri) is { } location ? Provider.Load(location, referrer, usedAt) : null);

    // A namespace is bound before its schema is linked, which is what ends a cycle.
    private void Link(XdrSchema first, TextRange usedAt)
    {
        Queue<XdrSchema>? pending = null;
        for (XdrSchema? schema = first; schema is not null; schema = pending is { Count: > 0 } ? pending.Dequeue() : null)
        {
            if (schema.Problems.Count > 0)
                ThrowIfAny(schema, [.. schema.Errors], usedAt);

            List<Problem>? errors = null;
            foreach (ForeignReference reference in schema.ForeignReferences)
            {
                string uri = reference.Name.Namespace!;
                if (!_bound.TryGetValue(uri, out XdrSchema? other)
                    && (_bound[uri] = other = Obtain(uri, schema, usedAt)) is not null)
                {
                    (pending ??= new()).Enqueue(other!);
                }

                if (other?.Errors.Any() != true && SchemaLinker.Check(reference, other) is { } problem)
                    (errors ??= []).Add(problem with { Url = schema.Url });
            }

            if (errors is not null)
                ThrowIfAny(schema, errors, usedAt);
        }
    }

    private void ThrowIfAny(XdrSchema schema, List<Problem> errors, TextRange usedAt)
    {
        if (errors.Count == 0)
            return;
        if (_inline.ContainsValue(schema))
            throw new FatalProblemException(errors[0] with { Causes = errors.GetRange(1, errors.Count - 1) });

        (int line, int column) = errors[0].Range.Start;
        string name = schema.Url is null ? "" : $"'{schema.Url}' ";
        string message = $"The schema {name}cannot be used. At its line {line}, column {column}: {errors[0].Message}";
        throw new FatalProblemException(Catalogue.SchemaUnavailable.At(usedAt, message) with { Causes = errors });
    }
}
