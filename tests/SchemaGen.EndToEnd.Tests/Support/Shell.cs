using System.Diagnostics;
using System.Text;

namespace SchemaGen.EndToEnd.Tests;

/// <summary>Runs programs in a folder, as a user at a terminal would.</summary>
internal sealed record Shell(string Folder)
{
    /// <summary>Only turns a hang into a failure, so it is generous.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    /// <summary>The folder that NuGet unpacks packages into; null for the user's own.</summary>
    public string PackageCache { get; init; }

    /// <summary>Whether .NET's host tells standard error how it starts a program.</summary>
    public bool TracesHost { get; init; }

    public static string FindOnPath(params string[] names) => (
        from name in names
        from folder in Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
        select Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)).FirstOrDefault(File.Exists);

    public Outcome Dotnet(params string[] arguments) => Run("dotnet", arguments);

    public Outcome Run(string program, params string[] arguments)
    {
        using Process process = Start(program, arguments);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"'{program} {string.Join(' ', arguments)}' did not end.");
        }

        return new(process.ExitCode, output.Result.ReplaceLineEndings("\n"), error.Result.ReplaceLineEndings("\n"));
    }

    public Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };

        // The build that runs these tests, or a git hook, leaves settings that a terminal would not have.
        foreach (string name in start.Environment.Keys.Where(IsInherited).ToList())
            start.Environment.Remove(name);
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_NOLOGO"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["URLS"] = "http://127.0.0.1:0";

        // The checkout's own build has run the analyzers, and they are slow. Generators and the trimmer still run and warn.
        start.Environment["RunAnalyzers"] = "false";
        if (PackageCache is not null)
            start.Environment["NUGET_PACKAGES"] = PackageCache;
        if (TracesHost)
            start.Environment["COREHOST_TRACE"] = "1";
        return Process.Start(start);
    }

    private static bool IsInherited(string variable) =>
        variable.TrimStart('_').StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)
        || variable is "GIT_DIR" or "GIT_INDEX_FILE" or "GIT_WORK_TREE";
}
