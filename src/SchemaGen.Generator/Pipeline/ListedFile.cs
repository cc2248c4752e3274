using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Generation;
using SchemaGen.Syntax;

namespace SchemaGen.Generator.Pipeline;

/// <summary>What a listed file turns out to be.</summary>
internal sealed record ListedFile
{
    public IReadOnlyList<NamedSchema> Schemas { get; init; } = [];

    public NamedSet? Set { get; init; }

    public ListedDocument? Document { get; init; }

    public Problem? Fault { get; init; }

    public static ListedFile Of(SourceFile file)
    {
        if (SetFinder.Find(file) is { } set)
            return new() { Set = set };

        List<NamedSchema> schemas = SchemaFinder.Find(file);
        bool isDocument = schemas.TrueForAll(schema => schema.IsInline);
        return new() { Schemas = schemas, Document = isDocument ? ListedDocument.Of(file) : null };
    }

    /// <summary>A file that gives no text. That is a problem only if its name says that it is a schema.</summary>
    public static ListedFile Unreadable(string path)
    {
        Problem problem =
            Catalogue.Unreadable.At(TextPosition.Start, "The file cannot be read. Check its path in AdditionalFiles.");
        return new() { Fault = SourceFile.IsSchemaName(path) ? problem with { Url = path } : null };
    }
}
