using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

namespace SchemaGen.EndToEnd.Tests;

[Collection(nameof(Checkout))]
public partial class PrecompiledTests(Checkout checkout)
{
    [Fact]
    public void A_program_gets_the_precompiled_runtime_here_and_the_portable_one_elsewhere()
    {
        UserProject project = checkout.ProjectWithPackage("");
        project.Write("Program.cs", """Console.WriteLine(DomDocument.Parse("<a/>").GetType().Assembly.Location);""");

        Assert.True(IsPrecompiled(project.Run().OutputLines[0]));

        MoveToAnotherPlatform(project.PathOf("bin/Debug/net10.0/App.deps.json"));
        Assert.False(IsPrecompiled(project.Shell.Dotnet("bin/Debug/net10.0/App.dll").Clean().OutputLines[0]));
    }

    [Fact]
    public void The_tool_runs_precompiled_here_and_portable_elsewhere()
    {
        checkout.Pack.Clean();
        var user = new UserProject(checkout.Beside("tool"));
        user.UseOnlySources(checkout.Packages);
        user.Shell.Dotnet("tool", "install", "SchemaGen.Tool", "--tool-path", "tools").Clean();
        string dependencies = Directory.GetFiles(user.PathOf("tools"), "*.deps.json", SearchOption.AllDirectories).Single();

        Assert.Equivalent(
            (string[])["SchemaGen", "SchemaGen.Tool", "Spectre.Console", "Spectre.Console.Ansi", "System.CommandLine"],
            PrecompiledInValidate(user, dependencies),
            strict: true);

        MoveToAnotherPlatform(dependencies);
        Assert.Empty(PrecompiledInValidate(user, dependencies));
    }

    [Fact]
    public void A_platform_that_cannot_be_compiled_for_gives_a_warning_and_a_portable_package()
    {
        checkout.Pack.Clean();
        string feed = checkout.Beside("portable feed");

        Outcome pack = checkout.Shell.Dotnet("pack", "src/SchemaGen.Tool", "--no-build", "-p:PrecompileFor=abacus", "-o", feed);

        Assert.Equal(0, pack.ExitCode);
        Assert.Contains("warning : SchemaGen.Tool is not precompiled for abacus", pack.Output);
        using ZipArchive package = ZipFile.OpenRead(Directory.GetFiles(feed).Single());
        Assert.Contains(package.Entries, entry => entry.Name == "SchemaGen.Tool.deps.json");
        Assert.DoesNotContain(package.Entries, entry => entry.FullName.Contains("runtimes"));
    }

    // The host's trace says which file it chose for each assembly.
    private static List<string> PrecompiledInValidate(UserProject user, string dependencies)
    {
        string program = dependencies.Replace(".deps.json", ".dll");
        Shell tracing = user.Shell with { TracesHost = true };
        Outcome run = tracing.Dotnet(program, "validate", Repository.PathOf("samples/Schedule/autumn.xml"));

        Assert.Equal(["1 file: 1 valid, 0 invalid, 0 unchecked"], run.OutputLines);
        return
        [
            .. ChosenAssemblies().Match(run.Error).Groups[1].Value.Split(Path.PathSeparator)
                .Where(path => path.StartsWith(user.PathOf("tools"), StringComparison.Ordinal) && IsPrecompiled(path))
                .Select(Path.GetFileNameWithoutExtension),
        ];
    }

    private static void MoveToAnotherPlatform(string dependencies) =>
        File.WriteAllText(dependencies, Platform().Replace(File.ReadAllText(dependencies), "\"rid\": \"abacus\""));

    private static bool IsPrecompiled(string assembly)
    {
        using var reader = new PEReader(File.OpenRead(assembly));
        return reader.PEHeaders.CorHeader.ManagedNativeHeaderDirectory.Size > 0;
    }

    [GeneratedRegex("Property TRUSTED_PLATFORM_ASSEMBLIES = (.*)")]
    private static partial Regex ChosenAssemblies();

    [GeneratedRegex("\"rid\": \"[^\"]*\"")]
    private static partial Regex Platform();
}
