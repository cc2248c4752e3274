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

        IncrementalValuesProvider<CompiledSchema> compiled = schemas.Combine(directory)
            .Select((pair, _) => pair.Right.Schemas.Contains(pair.Left) ? LinkedSchema.Link(pair.Left, pair.Right) : null)
            .Where(linked => linked is not null)
            .Select((linked, _) =>
                Contained(() => SchemaCompiler.Compile(linked!), fault => new(linked!.Schema.Path, null, new([fault]))))
            .WithTrackingName("Compile");
        context.RegisterSourceOutput(compiled.Select((result, _) => result.Code), AddSource);
        context.RegisterSourceOutput(compiled.Select((result, _) => (result.Path, result.Problems)), (output, result) =>
            output.Report(result.Path, result.Problems));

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

    private static ListedFile Read(AdditionalText text, ItemMetadata metadata, CancellationToken cancellation) => Contained(
        () => AdditionalFileReader.Read(text, metadata, cancellation) is not { } file ? new([], null, Unreadable(text.Path))
            : SchemaFinder.Find(file) is { Count: > 0 } schemas ? new(schemas, null, null)
            : new ListedFile([], ListedDocument.Of(file), null),
        fault => new([], null, fault with { Url = text.Path }));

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

    private sealed record ListedFile(IEnumerable<NamedSchema> Schemas, ListedDocument? Document, Problem? Fault);
}
