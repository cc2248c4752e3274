using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SchemaGen.Benchmarks;

/// <summary>A program with its arguments.</summary>
internal sealed class Command(string program, params string[] arguments)
{
    private static readonly string s_dotnetRoot =
        Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../.."));

    /// <summary>A validator ends with another code than 0 when it finds a faulty file, as it does in most real folders.</summary>
    public int HighestGoodExitCode { get; init; }

    /// <summary>Runs it to its end, and gives its standard output.</summary>
    public string Run()
    {
        using Process process = Start();
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        process.WaitForExit();
        if (process.ExitCode < 0 || process.ExitCode > HighestGoodExitCode)
            throw new SetUpException($"'{program} {string.Join(' ', arguments)}' failed.\n{output.Result}{error.Result}");
        return output.Result;
    }

    private Process Start()
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_ROOT"] = s_dotnetRoot, ["RunAnalyzers"] = "false", ["MSBUILDDISABLENODEREUSE"] = "1" },
        };
        try
        {
            return Process.Start(start);
        }
        catch (Win32Exception)
        {
            throw new SetUpException($"'{program}' is not installed.");
        }
    }
}
