using SchemaGen.Generator.Binding;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Generation;

/// <summary>The keys and references that a listed document has for each set file.</summary>
internal sealed class DocumentFacts(SourceFile file)
{
    public string Path { get; } = file.Path;

    public bool IsBase { get; } = file.Metadata.IsBase;

    public Dictionary<NamedSet, FileFacts> BySet { get; } = [];

    /// <summary>What keeps the document from being checked as it was meant to be, and is not reported elsewhere.</summary>
    public List<Problem> Problems { get; } = [];

    public bool HasAny => BySet.Values.Any(facts => facts.Keys.Count > 0 || facts.References.Count > 0);

    /// <summary>Stands for a document on which the generator itself failed.</summary>
    public static DocumentFacts Failed(SourceFile file, IEnumerable<NamedSet> sets, Problem fault)
    {
        var document = new DocumentFacts(file);
        document.Problems.Add(fault with { Url = file.Path });
        foreach (NamedSet set in sets)
            document.BySet[set] = new(file.Path, layer: 1);
        return document;
    }

    public static DocumentFacts Read(LinkedDocument check, IEnumerable<NamedSet> sets)
    {
        SourceFile file = check.File;
        var document = new DocumentFacts(file);
        SchemaProvider? schemas = check.UsableSchemas();
        List<Problem> breaks = [];
        foreach (NamedSet set in sets)
        {
            // Schemas give the defaults of attributes, and tell apart the elements that rules choose by their schema.
            var facts = new FileFacts(file.Path, document.IsBase ? 1 : 0);
            var settings = new ReaderSettings(SyntaxOptions.Default, new(schemas ?? new NoSchemas())) { Validates = false };
            using var reader = new FactReader(file.Open(), settings, new(set.Definition, facts));
            reader.Read();
            facts.IsWhole = reader.IsWhole;
            document.BySet[set] = facts;
            breaks = reader.Problems;
        }

        // With a schema, validation reports the break. A file that shows no sign of being XML may be another tool's.
        if (schemas is null && (document.HasAny || file.Path.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)))
            document.Problems.AddRange(breaks.Select(problem => problem with { Url = file.Path }));
        if (file.Metadata.Base.Trim().ToUpperInvariant() is not ("" or "TRUE" or "FALSE"))
        {
            string message = $"The Base metadata must be 'true' or 'false', not {XmlEscaping.Quote(file.Metadata.Base)}.";
            document.Problems.Add(Catalogue.BadOption.At(TextPosition.Start, message) with { Url = file.Path });
        }

        return document;
    }
}
