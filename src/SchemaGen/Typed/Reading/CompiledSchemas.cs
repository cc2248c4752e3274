using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Gives a document the schemas that are embedded in the assembly, and reads no file.</summary>
/// <param name="schema">The schema of the wrapper that reads or makes the document.</param>
/// <param name="ownNamespace">The namespace that it has; null to take the root's.</param>
internal sealed class CompiledSchemas(SchemaBinding schema, string? ownNamespace = null) : SchemaProvider
{
    private string? _ownNamespace = ownNamespace;

    /// <summary>The name that the root must have, if any.</summary>
    public string? RootName { get; init; }

    /// <summary>The caller's schemas for other namespaces.</summary>
    public SchemaCache? Cache { get; init; }

    /// <summary>For a DOM document that a wrapper was put on, the schemas that it had before.</summary>
    public SchemaProvider? Others { get; init; }

    /// <summary>For a document that has the schema inline, the type that its rows must have.</summary>
    public ElementType? RowType { get; init; }

    /// <summary>Whether the document's own schema has been found to be the compiled one.</summary>
    public bool HasMatchedInline { get; private set; }

    /// <summary>The document's own schema, which may have more columns than the compiled one.</summary>
    public XdrSchema? FileSchema { get; private set; }

    public override XdrSchema? Rowset => RowType?.Schema is { IsRowset: true } rowset ? rowset : null;

    public override bool ExpectsRows => RowType is not null;

    public override bool RefusesOtherSpellings => Others?.RefusesOtherSpellings ?? true;

    /// <summary>The schemas that the document was read or made with; null if it began as a DOM document.</summary>
    public CompiledSchemas? Original
    {
        get
        {
            CompiledSchemas? schemas = this;
            while (schemas?.Others is { } others)
                schemas = others as CompiledSchemas;
            return schemas;
        }
    }

    public static CompiledSchemas ForRoot(ElementBinding root, DomOptions? options) =>
        new(root.Schema)
        {
            RootName = root.Type.Name,
            Cache = options?.Schemas,
            Tags = options?.Schemas is null ? root.Tags : null,
        };

    /// <summary>For finding elements of a class anywhere in a document.</summary>
    public static CompiledSchemas ForRows(ElementBinding row, DomOptions? options) => row.Schema.IsInline
        ? new(row.Schema, row.Schema.XmlNamespace) { RowType = row.Type, Cache = options?.Schemas }
        : new(row.Schema) { Cache = options?.Schemas };

    /// <summary>The same schemas as a new load of the document would start with.</summary>
    public CompiledSchemas ForReload() =>
        new(schema, RowType is null ? null : schema.XmlNamespace) { RowType = RowType, Cache = Cache };

    /// <summary>The same schemas in the same namespaces, for a part of the document whose root may be anything.</summary>
    public CompiledSchemas ForAnyRoot() => new(schema, _ownNamespace) { Cache = Cache, Others = Others };

    public SchemaBinding? BindingFor(string namespaceUri)
    {
        if (namespaceUri == _ownNamespace)
            return schema;
        return schema.Imports.GetValueOrDefault(namespaceUri)
            ?? (Others is null ? SpeltOtherwise(namespaceUri) : (Others as CompiledSchemas)?.BindingFor(namespaceUri));
    }

    public override XdrSchema? Known(string namespaceUri) =>
        BindingFor(namespaceUri)?.Model ?? Cache?.FindXdr(namespaceUri) ?? Others?.Known(namespaceUri);

    public override void BeginDocument(XmlName root, TextRange range)
    {
        if (RootName is not null && root.Local != RootName)
        {
            throw new FatalProblemException(Catalogue.WrongRoot.At(
                range, $"The root element is '{root}', but '{RootName}' was expected.", MsxmlCode.RootNameMismatch));
        }

        _ownNamespace ??= root.Namespace;
    }

    // SQL Server numbers its schemas anew for each query, so ours is known by its row type and not by its name.
    public override XdrSchema Inline(string namespaceUri, SourceElement source, string? url)
    {
        if (RowType is null)
            return base.Inline(namespaceUri, source, url);

        XdrSchema actual = SchemaReader.Read(source, url, isInline: true);
        if (actual.Errors.Any()
            || (namespaceUri != _ownNamespace && (HasMatchedInline || actual.FindElement(RowType.Name) is null)))
        {
            return actual;
        }

        if (!ColumnComparison.HasAllOf(schema.Model, actual))
        {
            // A workbook gives all its pivot caches the same id.
            if (HasMatchedInline && actual.IsRowset)
                return actual;

            IEnumerable<string> differences = ColumnComparison.Differences(schema.Model, actual);
            throw new FatalProblemException(Catalogue.ColumnsDiffer.At(source.Range,
                $"This file's columns are not those of {schema.Model.Url}, which the classes were generated from: "
                    + $"{string.Join("; ", differences)}."));
        }

        _ownNamespace = namespaceUri;
        HasMatchedInline = true;
        FileSchema ??= actual;
        return schema.Model;
    }

    private SchemaBinding? SpeltOtherwise(string namespaceUri)
    {
        if (XdrNamespaces.LocationIn(namespaceUri) is null || Cache?.Has(namespaceUri) == true)
            return null;

        string own = XdrNamespaces.LocationIn(_ownNamespace ?? "") is null
            ? XdrNamespaces.LocationScheme + schema.Model.Url
            : _ownNamespace!;
        return Find(SchemaLocations.AreSame) ?? Find(SchemaLocations.MayBeSame);

        SchemaBinding? Find(Func<string, string, bool> isSame) => isSame(own, namespaceUri)
            ? schema
            : schema.Imports.FirstOrDefault(import => isSame(import.Key, namespaceUri)).Value;
    }
}
