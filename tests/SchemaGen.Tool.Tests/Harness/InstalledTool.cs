using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;

namespace SchemaGen.Tool.Tests;

/// <summary>
/// The tool as a user gets it: packed from this build, and installed outside the checkout from that package alone.
/// </summary>
public sealed class InstalledTool : IDisposable
{
    private static readonly string s_dotnetRoot =
        Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../.."));

    private readonly TempFolder _folder = new();

    public InstalledTool()
    {
        string dotnet = Path.Combine(s_dotnetRoot, "dotnet");
        string feed = _folder.PathOf("feed");
        string configuration = typeof(InstalledTool).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        string sources = _folder.Write(
            "nuget.config",
            "<configuration><packageSources><clear/><add key='feed' value='feed'/></packageSources></configuration>");

        Start(dotnet, Repository.Root, ["pack", "src/SchemaGen.Tool", "--no-build", "-c", configuration, "-o", feed, "-nr:false"])
            .Succeeded();
        Package = Directory.GetFiles(feed, "*.nupkg").Single();
        Start(
            dotnet,
            _folder.Root,
            ["tool", "install", "SchemaGen.Tool", "--tool-path", "tools", "--configfile", sources]).Succeeded();
    }

    public string Package { get; }

    public void Dispose() => _folder.Dispose();

    internal Outcome Run(string folder, string[] arguments, string input = "") =>
        Start(_folder.PathOf("tools/schemagen"), folder, arguments, input);

    private Outcome Start(string program, string folder, string[] arguments, string input = "")
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_ROOT"] = s_dotnetRoot },
        };

        // A package of the same version may be cached from an earlier build.
        if (arguments[0] == "tool")
            start.Environment["NUGET_PACKAGES"] = _folder.PathOf("packages");

        using Process process = Process.Start(start);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        return new(process.ExitCode, output.Result, error.Result);
    }
}
