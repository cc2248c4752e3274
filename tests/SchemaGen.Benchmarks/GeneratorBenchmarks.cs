using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Generator;
using SchemaGen.Testing;

namespace SchemaGen.Benchmarks;

/// <summary>The generator against the compiler's work on its output, for the largest schemas of the corpus.</summary>
public class Generate
{
    private static readonly CSharpCompilation s_empty = CSharpCompilation.Create(
        "Measured",
        references: ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileName(path) is "SchemaGen.dll" || path.Contains("Microsoft.NETCore.App", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
        options: new(OutputKind.DynamicallyLinkedLibrary));

    private ListedFile _file;
    private SourceText _code;

    [Params("Xcbl35_ChangeOrder.xdr", "Xcbl35_Order.xdr", "C2C_CIV4GameInfoSchema.xml")]
    public string Schema { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        _file = new(Directory.EnumerateFiles(Repository.Shared("corpus/xdr"), Schema, SearchOption.AllDirectories).First());
        _code = Generator();
    }

    // The driver parses what is generated only when asked for the tree, so that counts as compiling.
    [Benchmark]
    public SourceText Generator() =>
        CSharpGeneratorDriver.Create([new SchemaGenerator()
            .AsSourceGenerator()], [_file]).RunGenerators(s_empty).GetRunResult().Results[0].GeneratedSources[0].SourceText;

    [Benchmark(Baseline = true)]
    public void Compiler()
    {
        var result = s_empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText(_code)).Emit(new MemoryStream());
        if (!result.Success)
            throw new InvalidOperationException(result.Diagnostics[0].ToString());
    }

    private sealed class ListedFile(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) =>
            SourceText.From(File.ReadAllText(path));
    }
}
