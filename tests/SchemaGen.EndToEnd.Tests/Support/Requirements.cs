namespace SchemaGen.EndToEnd.Tests;

/// <summary>A test that skips visibly without git.</summary>
internal sealed class GitFactAttribute : FactAttribute
{
    public GitFactAttribute() => Skip = HasGit ? null : "Needs git on PATH.";

    public static bool HasGit { get; } = Shell.FindOnPath("git") is not null;
}

/// <summary>A test that skips visibly without the C toolchain that Native AOT links with.</summary>
internal sealed class NativeFactAttribute : FactAttribute
{
    public NativeFactAttribute() =>
        Skip = Shell.FindOnPath("clang", "gcc", "cl") is null ? "Needs clang, gcc or cl on PATH." : null;
}

/// <summary>A test that skips visibly without a browser.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium is null ? "Needs Chromium on PATH or in SCHEMAGEN_CHROMIUM." : null;

    public static string Chromium { get; } =
        Environment.GetEnvironmentVariable("SCHEMAGEN_CHROMIUM")
        ?? Shell.FindOnPath("chromium", "chromium-browser", "google-chrome");
}

/// <summary>A test that skips visibly without a .NET 8 SDK.</summary>
internal sealed class Dotnet8FactAttribute : FactAttribute
{
    public Dotnet8FactAttribute() =>
        Skip = Host is null ? "Needs a .NET 8 SDK beside the other, or its dotnet program in SCHEMAGEN_DOTNET8." : null;

    /// <summary>A <c>dotnet</c> program that has that SDK.</summary>
    public static string Host { get; } =
        Environment.GetEnvironmentVariable("SCHEMAGEN_DOTNET8") is { Length: > 0 } chosen ? chosen : FindOnPath();

    private static string FindOnPath()
    {
        string[] sdks = new Shell(Path.GetTempPath()).Dotnet("--list-sdks").OutputLines;
        return sdks.Any(sdk => sdk.StartsWith("8.", StringComparison.Ordinal)) ? "dotnet" : null;
    }
}
