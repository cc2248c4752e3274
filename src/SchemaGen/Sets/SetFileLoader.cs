using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Files;
using SchemaGen.Loading;
using SchemaGen.Saving;
using SchemaGen.Syntax;
using SchemaGen.Typed;
using SchemaGen.Xdr;

namespace SchemaGen.Sets;

/// <summary>A document with its records, or why there is none.</summary>
internal sealed record FileOutcome(SetDocument? Document, List<DomElement> Records, LeftOutFile? LeftOut);

/// <summary>Loads one file of a set: with the listed schema that describes it, or else bare.</summary>
internal sealed class SetFileLoader(LoadedSet set, LayeredFile file, int order, DomOptions? options)
{
    /// <summary>Null for a schema or a set file, which is no document of the set.</summary>
    public FileOutcome? Load()
    {
        if (file.Path.EndsWith(".xdr", StringComparison.OrdinalIgnoreCase))
            return null;

        byte[] bytes;
        try
        {
            bytes = LocalPaths.ReadBytes(file.Path);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return LeftOut(
                [new(Catalogue.Unreadable.At(default(TextPosition), e.Message), file.Path)], new(file.Path, file.Layer));
        }

        XmlName? root = Prolog.Read(SourceOf(bytes)).Root;
        if (root is not null && (XdrNamespaces.IsSchemaElement(root) || SetDefinition.IsSetElement(root)))
            return null;

        SchemaBinding? schema = root is null ? null : set.Binding.Schemas.For(root, file.Path);
        try
        {
            DomDocument document = Read(bytes, file.Path, schema, options);
            var loaded = new SetDocument(set, document, schema ?? ListedSchemas.None, file.Layer, order, FileBatch.HashOf(bytes));
            return new(loaded, set.Index.RecordsIn(document), null);
        }
        catch (InvalidDocumentException e)
        {
            return LeftOut(e.Errors, KeysIn(bytes));
        }
    }

    private static DomDocument Read(byte[] bytes, string path, SchemaBinding? schema, DomOptions? options)
    {
        SchemaProvider schemas = schema is null ? new NoSchemas() : new CompiledSchemas(schema) { Cache = options?.Schemas };
        return DomDocument.Read(DocumentInput.FromStream(new MemoryStream(bytes), path), options, schemas);
    }

    private StreamSource SourceOf(byte[] bytes) => new(new MemoryStream(bytes), options?.Encoding, isStrict: false);

    private FileOutcome LeftOut(IReadOnlyList<ParseError> errors, FileFacts facts) => new(null, [], new(order, errors, facts));

    // So that the references to its records are not all reported as well.
    private FileFacts KeysIn(byte[] bytes)
    {
        var facts = new FileFacts(file.Path, file.Layer);
        var settings = new ReaderSettings(SyntaxOptions.Default, new(new NoSchemas())) { Validates = false };
        using var reader = new FactReader(SourceOf(bytes), settings, new(set.Definition, facts));
        reader.Read();
        facts.IsWhole = reader.IsWhole;
        facts.References.Clear();
        return facts;
    }
}
