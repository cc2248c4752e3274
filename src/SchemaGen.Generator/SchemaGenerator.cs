using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Generation;
using SchemaGen.Generator.Options;
using SchemaGen.Generator.Pipeline;
using SchemaGen.Syntax;

namespace SchemaGen.Generator;

/// <summary>
/// Generates classes for the XDR schemas and set files in <c>AdditionalFiles</c>, and checks the documents there.
/// </summary>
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
        IncrementalValueProvider<EquatableList<NamedSet>> sets = files.Select((file, _) => file.Set).Collect()
            .Select((all, _) => new EquatableList<NamedSet>(SetCompiler.InOrder(all.OfType<NamedSet>())));
        IncrementalValuesProvider<NamedSchema> referenced = context.CompilationProvider
            .Select((compilation, _) => ReferencedSchemas.In(compilation))
            .SelectMany((all, _) => all)
            .Select((exported, _) => exported.ToSchema());
        IncrementalValueProvider<SchemaDirectory> directory = schemas.Collect().Combine(referenced.Collect()).Combine(sets)
            .Select((all, _) => new SchemaDirectory(all.Left.Left, all.Left.Right, all.Right));

        IncrementalValuesProvider<LinkedSchema> links = schemas.Combine(directory)
            .Select((pair, _) => pair.Right.Schemas.Contains(pair.Left) ? LinkedSchema.Link(pair.Left, pair.Right) : null)
            .Where(linked => linked is not null)!;
        IncrementalValuesProvider<CompiledSource> compiled = OwnJsonConverters.AddTo(links, context.SyntaxProvider)
            .Select((linked, _) =>
                Contained(() => SchemaCompiler.Compile(linked), fault => new(linked.Schema.Path, null, new([fault]))))
            .WithTrackingName("Compile");
        Register(context, compiled);

        IncrementalValueProvider<EquatableList<LinkedSchema>> allLinks = links.Collect()
            .Select((all, _) => new EquatableList<LinkedSchema>(all.OrderBy(link => link.Schema.Path, StringComparer.Ordinal)));
        IncrementalValuesProvider<CompiledSource> compiledSets = sets.Combine(allLinks)
            .SelectMany((pair, _) => CompileSets(pair.Left, pair.Right))
            .WithTrackingName("CompileSets");
        Register(context, compiledSets);

        IncrementalValueProvider<ListedLayers> layers = CheckSets(context, files, sets, directory);
        Validate(context, files, layers, directory);

        IncrementalValuesProvider<Problem?> typeProblems = schemas.SelectMany((schema, _) => ChosenType.In(schema))
            .Combine(context.CompilationProvider)
            .Select((pair, _) => pair.Left.Check(pair.Right));
        context.RegisterSourceOutput(typeProblems.Where(problem => problem is not null), Report);
        context.RegisterSourceOutput(files.Select((file, _) => file.Fault).Where(fault => fault is not null), Report);
    }

    private static void Register(
        IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<CompiledSource> files)
    {
        context.RegisterSourceOutput(files.Select((result, _) => result.Code), AddSource);
        context.RegisterSourceOutput(files.Select((result, _) => (result.Path, result.Problems)), (output, result) =>
            output.Report(result.Path, result.Problems));
    }

    // Nothing here leads to source, so editing a document regenerates none.
    private static IncrementalValueProvider<ListedLayers> CheckSets(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<ListedFile> files,
        IncrementalValueProvider<EquatableList<NamedSet>> sets,
        IncrementalValueProvider<SchemaDirectory> directory)
    {
        IncrementalValuesProvider<DocumentFacts> facts = Documents(files, directory).Combine(sets)
            .Where(pair => pair.Right.Count > 0)
            .Select((pair, _) => Contained(
                () => DocumentFacts.Read(pair.Left, pair.Right),
                fault => DocumentFacts.Failed(pair.Left.File, pair.Right, fault)))
            .WithTrackingName("ReadFacts");
        IncrementalValueProvider<ListedLayers> layers = facts.Collect().Select((all, _) => new ListedLayers(all));
        IncrementalValueProvider<EquatableList<Problem>> problems = layers.Combine(sets.Combine(directory))
            .Select((pair, _) => ProblemsOfSets(pair.Left, pair.Right.Left, pair.Right.Right))
            .WithTrackingName("CheckSets");
        context.RegisterSourceOutput(problems, (output, all) => output.Report("", all));
        return layers;
    }

    // A hidden base file need not fit the schema that the own folder has put over its own.
    private static void Validate(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<ListedFile> files,
        IncrementalValueProvider<ListedLayers> layers,
        IncrementalValueProvider<SchemaDirectory> directory)
    {
        var results = Documents(files.Where(file => file.Schemas.Count == 0), directory)
            .Select((check, _) => (check.File.Path, Problems: new EquatableList<Problem>(Contained(check.Run, fault => [fault]))))
            .WithTrackingName("Validate")
            .Combine(layers.Select((all, _) => all.Hidden))
            .Where(pair => !pair.Right.Contains(pair.Left.Path));
        context.RegisterSourceOutput(results, (output, pair) => output.Report(pair.Left.Path, pair.Left.Problems));
    }

    private static IncrementalValuesProvider<LinkedDocument> Documents(
        IncrementalValuesProvider<ListedFile> files, IncrementalValueProvider<SchemaDirectory> directory) => files
        .Select((file, _) => file.Document).Where(document => document is not null).Combine(directory)
        .Select((pair, _) => LinkedDocument.Link(pair.Left!, pair.Right));

    private static List<CompiledSource> CompileSets(EquatableList<NamedSet> sets, EquatableList<LinkedSchema> schemas) =>
        sets.Count == 0
            ? []
            : Contained(() => SetCompiler.Compile(sets, schemas), fault => [new(sets[0].Path, null, new([fault]))]);

    private static EquatableList<Problem> ProblemsOfSets(
        ListedLayers layers, EquatableList<NamedSet> sets, SchemaDirectory directory) =>
        new(Contained(() => layers.Check(sets, directory.Schemas), fault => [fault with { Url = sets[0].Path }]));

    private static ListedFile Read(AdditionalText text, ItemMetadata metadata, CancellationToken cancellation) => Contained(
        () => AdditionalFileReader.Read(text, metadata, cancellation) is { } file
            ? ListedFile.Of(file)
            : ListedFile.Unreadable(text.Path),
        fault => new() { Fault = fault with { Url = text.Path } });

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
}
