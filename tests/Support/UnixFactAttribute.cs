namespace SchemaGen.Testing;

/// <summary>A test that skips visibly on Windows.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = SkipReason;

    internal static string SkipReason => OperatingSystem.IsWindows() ? "Needs Unix's permissions, links and pipes." : null;
}

/// <inheritdoc cref="UnixFactAttribute"/>
internal sealed class UnixTheoryAttribute : TheoryAttribute
{
    public UnixTheoryAttribute() => Skip = UnixFactAttribute.SkipReason;
}
