using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Generation;
using SchemaGen.Generator.Options;
using SchemaGen.Generator.Pipeline;
using SchemaGen.Syntax;

namespace SchemaGen.Generator;

/// <summary>Generates typed wrappers for the XDR schemas in <c>AdditionalFiles</c>, and validates the documents there.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SchemaGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Each file is read alone. They meet only to be linked, and a link that comes out equal stops there.
        IncrementalValuesProvider<ListedFile> files = context.AdditionalTextsProvider
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select((pair, _) => (File: pair.Left, Metadata: AdditionalFileReader.MetadataOf(pair.Left, pair.Right)))
            .Select((item, cancellation) => Read(item.File, item.Metadata, cancellation))
            .WithTrackingName("Read");
        IncrementalValuesProvider<NamedSchema> schemas = files.SelectMany((file, _) => file.Schemas);
        IncrementalValueProvider<SchemaDirectory> directory = schemas.Collect().Select((all, _) => new SchemaDirectory(all));

        IncrementalValuesProvider<LinkedSchema> links = schemas.Combine(directory)
            .Select((pair, _) => pair.Right.Schemas.Contains(pair.Left) ? LinkedSchema.Link(pair.Left, pair.Right) : null)
            .Where(linked => linked is not null)!;
        IncrementalValuesProvider<CompiledFile> compiled = links
            .Select((linked, _) =>
                Contained(() => SchemaCompiler.Compile(linked), fault => new(linked.Schema.Path, null, new([fault]))))
            .WithTrackingName("Compile");
        Register(context, compiled);

        IncrementalValueProvider<EquatableList<NamedSet>> sets = files.Select((file, _) => file.Set).Collect()
            .Select((all, _) => new EquatableList<NamedSet>(SetCompiler.InOrder(all.OfType<NamedSet>())));
        IncrementalValueProvider<EquatableList<LinkedSchema>> allLinks = links.Collect()
            .Select((all, _) => new EquatableList<LinkedSchema>(all.OrderBy(link => link.Schema.Path, StringComparer.Ordinal)));
        Register(context, sets.Combine(allLinks).SelectMany((pair, _) => CompileSets(pair.Left, pair.Right))
            .WithTrackingName("CompileSets"));

        var documents = files.Select((file, _) => file.Document).Where(document => document is not null).Combine(directory)
            .Select((pair, _) => DocumentCheck.Link(pair.Left!, pair.Right))
            .Select((check, _) => (check.File.Path, Problems: new EquatableList<Problem>(Contained(check.Run, fault => [fault]))))
            .WithTrackingName("Validate");
        context.RegisterSourceOutput(documents, (output, result) => output.Report(result.Path, result.Problems));

        IncrementalValuesProvider<Problem?> typeProblems = schemas.SelectMany((schema, _) => ChosenType.In(schema))
            .Combine(context.CompilationProvider)
            .Select((pair, _) => pair.Left.Check(pair.Right));
        context.RegisterSourceOutput(typeProblems.Where(problem => problem is not null), Report);
        context.RegisterSourceOutput(files.Select((file, _) => file.Fault).Where(fault => fault is not null), Report);
    }

    private static void Register(IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<CompiledFile> files)
    {
        context.RegisterSourceOutput(files.Select((result, _) => result.Code), AddSource);
        context.RegisterSourceOutput(files.Select((result, _) => (result.Path, result.Problems)), (output, result) =>
            output.Report(result.Path, result.Problems));
    }

    private static List<CompiledFile> CompileSets(EquatableList<NamedSet> sets, EquatableList<LinkedSchema> schemas) =>
        sets.Count == 0
            ? []
            : Contained(() => SetCompiler.Compile(sets, schemas), fault => [new(sets[0].Path, null, new([fault]))]);

    private static ListedFile Read(AdditionalText text, ItemMetadata metadata, CancellationToken cancellation) => Contained(
        () => AdditionalFileReader.Read(text, metadata, cancellation) is { } file
            ? Classify(file)
            : new() { Fault = Unreadable(text.Path) },
        fault => new() { Fault = fault with { Url = text.Path } });

    private static ListedFile Classify(SourceFile file)
    {
        if (SetFinder.Find(file) is { } set)
            return new() { Set = set };

        List<NamedSchema> schemas = SchemaFinder.Find(file);
        return schemas.Count > 0 ? new() { Schemas = schemas } : new() { Document = ListedDocument.Of(file) };
    }

    private static Problem? Unreadable(string path)
    {
        Problem problem =
            Catalogue.Unreadable.At(TextPosition.Start, "The file cannot be read. Check its path in AdditionalFiles.");
        return SourceFile.IsSchemaName(path) ? problem with { Url = path } : null;
    }

    private static void AddSource(SourceProductionContext output, GeneratedCode? code)
    {
        if (code is not null)
            output.AddSource(code.FileName, SourceText.From(code.Text, System.Text.Encoding.UTF8));
    }

    private static void Report(SourceProductionContext output, Problem? problem) => output.Report(problem!.Url!, [problem]);

    // The compiler turns an exception into a mere warning and drops the output of every schema.
    private static T Contained<T>(Func<T> work, Func<Problem, T> onFault)
    {
        try
        {
            return work();
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            return onFault(Catalogue.GeneratorFailed.At(
                TextPosition.Start, $"SchemaGen failed on this file: {e.GetType().Name}: {e.Message} Please report it."));
        }
    }

    private sealed record ListedFile
    {
        public IEnumerable<NamedSchema> Schemas { get; init; } = [];

        public NamedSet? Set { get; init; }

        public ListedDocument? Document { get; init; }

        public Problem? Fault { get; init; }
    }
}
