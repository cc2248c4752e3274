using System.Text;
using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Loading;
using SchemaGen.Saving;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Reads the bytes that are about to be saved as a load would, and builds nothing.</summary>
internal sealed class TrialLoad(TextSource source, ReaderSettings settings) : DocumentReader(source, settings)
{
    private bool _hasRowsetData;

    protected override bool IgnoresLeaves => true;

    public static List<ParseError> ErrorsIn(MemoryStream bytes, DomNode top, XdrElement wrapper)
    {
        DomDocument document = top.Document;
        DomOptions options = document.Options;
        CompiledSchemas? original = (document.SchemaSet.Provider as CompiledSchemas)?.Original;
        SchemaSet schemas = top is DomElement part ? SchemasOfPart(part, wrapper) : SchemasOfWhole(document, original);
        var settings = new ReaderSettings(DocumentLoader.SyntaxFor(document, readsNothing: original is not null), schemas)
        {
            MaxErrors = options.MaxErrors,
            ApplicationCheck = options.ApplicationCheck,
        };

        // A file that was read in an encoding that it does not declare will be again.
        Encoding? encoding = options.Encoding is null ? null : DocumentSaver.EncodingOf(top).Encoding;
        bytes.Position = 0;
        using var trial = new TrialLoad(new StreamSource(bytes, encoding, document.IsW3C), settings);
        trial.Read();

        List<Problem> problems = trial.Problems;
        if (trial.IsWhole && trial.Tokens.Dtd is { } dtd && (options.ResolveExternals || dtd.Unread is null))
            problems.AddRange(trial.Tokens.References.Faults ?? []);
        if (problems.Count == 0 && schemas.Provider is CompiledSchemas { RowType: { } rowType } compiled
            && !(rowType.Schema!.IsRowset ? trial._hasRowsetData : compiled.HasMatchedInline))
        {
            return [.. RowContainer.NotFound(document.DocumentElement!).Errors];
        }

        return problems.ConvertAll(problem => new ParseError(
            problem with { Message = $"{problem.Message} This is in the text that would be saved.", Url = null }, null));
    }

    protected override IIdOwner OnStartElement(TagPlan plan)
    {
        _hasRowsetData |= plan.Name.Is(XdrNamespaces.Rowset, "data");
        return plan;
    }

    protected override bool TryTakeIndent(string indent) => true;

    private static SchemaSet SchemasOfWhole(DomDocument document, CompiledSchemas? original) =>
        original is null ? document.SchemaSet.WithoutInline(document.SchemaSet.Provider) : new(original.ForReload());

    // A part is loaded by its own class. One that has none keeps the schemas of its document.
    private static SchemaSet SchemasOfPart(DomElement part, XdrElement wrapper)
    {
        SchemaSet schemas = part.Document.SchemaSet;
        if (wrapper.Schema.ClassOf(part, wrapper.Node) is ElementBinding binding)
            return new(new CompiledSchemas(binding.Schema) { Cache = part.Document.Schemas });
        return schemas.Copy((schemas.Provider as CompiledSchemas)?.ForAnyRoot());
    }
}
