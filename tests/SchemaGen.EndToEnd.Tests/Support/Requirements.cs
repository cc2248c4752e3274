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
