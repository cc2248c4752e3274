using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SchemaGen.Generator.Tests;

/// <summary>One run of the generator and the compiler, with nullable references, XML docs and every warning on.</summary>
internal sealed class Build
{
    private const string Usings =
        "using System; using System.Collections.Generic; using System.Linq; using SchemaGen; using SchemaGen.Dom;";

    private readonly Lazy<(byte[] Image, List<string> Problems)> _emitted;

    public Build(IEnumerable<Listed> files, string source = "", NullableContextOptions nullable = NullableContextOptions.Enable)
    {
        CSharpCompilation input =
            Empty.WithOptions(Empty.Options.WithNullableContextOptions(nullable)).AddSyntaxTrees(Parse(source));
        Driver = DriverFor(files)
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> reported);
        Compilation = output;
        Reported = reported;
        _emitted = new(() => Emit(output));
    }

    public static CSharpParseOptions ParseOptions { get; } = new(LanguageVersion.Latest, DocumentationMode.Diagnose);

    public static CSharpCompilation Empty { get; } = CSharpCompilation.Create(
        "App",
        references: ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileName(path) == "SchemaGen.dll" || path.Contains("Microsoft.NETCore.App", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
        options: new(
            OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999, nullableContextOptions: NullableContextOptions.Enable));

    public GeneratorDriver Driver { get; }

    public Compilation Compilation { get; }

    public ImmutableArray<Diagnostic> Reported { get; }

    /// <summary>The generator's diagnostics as <c>Test.xdr(2,5): error XDR0101: message</c>.</summary>
    public List<string> Problems => [.. Reported.Select(Describe)];

    /// <summary>The C# compiler's errors and warnings.</summary>
    public List<string> CompilerProblems => _emitted.Value.Problems;

    public string Code => string.Concat(Driver.GetRunResult().Results[0].GeneratedSources.Select(source => source.SourceText));

    /// <summary>The compiled assembly. The generator must have given no error, and the compiler no warning.</summary>
    public Assembly Assembly => field ??= Load();

    public static Build Of(params Listed[] files) => new(files);

    /// <summary>Compiles statements beside the generated code, runs them and gives what they return as text.</summary>
    public static string Run(string statements, params Listed[] files) => RunWith("", statements, files);

    public static string RunWith(string declarations, string statements, params Listed[] files)
    {
        string source = $"{Usings}\n{declarations}\nstatic class Script {{ static object? Run() {{ {statements} }} }}";
        var build = new Build(files, source);
        if (statements.Contains(".Select", StringComparison.Ordinal))
            Assert.Empty(Analysis.Of(build.Compilation));

        MethodInfo run = build.Assembly.GetType("Script").GetMethod("Run", BindingFlags.NonPublic | BindingFlags.Static);
        return Convert.ToString(run.CreateDelegate<Func<object>>()(), CultureInfo.InvariantCulture);
    }

    public static GeneratorDriver DriverFor(IEnumerable<Listed> files) => CSharpGeneratorDriver.Create(
        [new SchemaGenerator().AsSourceGenerator()], files, ParseOptions, ProjectOptions.Instance,
        new(default, trackIncrementalGeneratorSteps: true));

    public static SyntaxTree Parse(string source) => CSharpSyntaxTree.ParseText(source, ParseOptions);

    private static (byte[], List<string>) Emit(Compilation compilation)
    {
        using MemoryStream image = new();
        using MemoryStream documentation = new();
        ImmutableArray<Diagnostic> diagnostics = compilation.Emit(image, xmlDocumentationStream: documentation).Diagnostics;
        return (
            image.ToArray(),
            [.. diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Select(Describe)]);
    }

    private static string Describe(Diagnostic diagnostic)
    {
        FileLinePositionSpan span = diagnostic.Location.GetLineSpan();
        string place = $"{Path.GetFileName(span.Path)}({span.StartLinePosition.Line + 1},{span.StartLinePosition.Character + 1})";
        return $"{place}: {diagnostic.Severity.ToString().ToLowerInvariant()} {diagnostic.Id}: "
            + $"{diagnostic.GetMessage(CultureInfo.InvariantCulture)}";
    }

    private Assembly Load()
    {
        List<string> faults = [.. Reported.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(Describe),
            .. CompilerProblems];
        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(10)));
        return new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(_emitted.Value.Image));
    }
}
