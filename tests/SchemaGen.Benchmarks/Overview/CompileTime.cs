using System.Formats.Tar;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Testing;

namespace SchemaGen.Benchmarks;

/// <summary>The time to compile what the largest schema of the corpus generates, beside the first release's code.</summary>
internal static class CompileTime
{
    public const string FirstRelease = "36f1c81";

    private static readonly string s_schema = Repository.Shared("corpus/xdr/zhifac+COMA/Xcbl35/Xcbl35_ChangeOrder.xdr");

    public static double Ratio(Workbench bench)
    {
        if (!File.Exists(s_schema))
            throw new SetUpException("The corpus is not in ../shared.");

        string release = PublishFirstRelease(bench);
        Action ours = Compilation(bench.Tool, typeof(DomNode).Assembly.Location, bench.PathOf("code"));
        Action peer = Compilation(
            Path.Combine(release, "SchemaGen.Tool"), Path.Combine(release, "SchemaGen.dll"), bench.PathOf("earlier code"));
        return new Turns([ours, peer], warmUpRounds: 4, rounds: 11).Ratio(0, 1).Median;
    }

    private static string PublishFirstRelease(Workbench bench)
    {
        string archive = bench.PathOf("release.tar");
        string source = Directory.CreateDirectory(bench.PathOf("release")).FullName;
        string output = Path.Combine(source, "out");
        new Command("git", "-C", Repository.Root, "archive", "--output", archive, FirstRelease).Run();
        TarFile.ExtractToDirectory(archive, source, overwriteFiles: false);
        new Command("dotnet", "publish", Path.Combine(source, "src/SchemaGen.Tool"), "--output", output).Run();
        return output;
    }

    private static Action Compilation(string tool, string runtime, string folder)
    {
        new Command(tool, "generate", s_schema, "--namespace", "Orders", "-o", folder).Run();
        var code = SourceText.From(File.ReadAllText(Directory.GetFiles(folder).Single()), System.Text.Encoding.UTF8);
        string[] libraries = [runtime, .. Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System.*.dll")];
        var empty = CSharpCompilation.Create(
            "Measured",
            references: libraries.Where(IsManaged).Select(path => MetadataReference.CreateFromFile(path)),
            options: new(OutputKind.DynamicallyLinkedLibrary));
        return () => Compile(empty, code);
    }

    // As a Debug build does, with symbols and without a documentation file.
    private static void Compile(CSharpCompilation empty, SourceText code)
    {
        SyntaxTree tree = CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(documentationMode: DocumentationMode.None));
        var options = new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb);
        EmitResult result = empty.AddSyntaxTrees(tree).Emit(new MemoryStream(), new MemoryStream(), options: options);
        if (!result.Success)
            throw new SetUpException(result.Diagnostics.First(each => each.Severity == DiagnosticSeverity.Error).ToString());
    }

    private static bool IsManaged(string library) => !library.EndsWith(".Native.dll", StringComparison.Ordinal);
}
