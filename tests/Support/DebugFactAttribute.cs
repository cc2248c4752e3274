namespace SchemaGen.Testing;

/// <summary>A test that skips visibly in a Release build, where the runtime neither counts steps nor asserts.</summary>
internal sealed class DebugFactAttribute : FactAttribute
{
    public DebugFactAttribute() => Skip = SkipReason;

#if DEBUG
    internal static string SkipReason => null;
#else
    internal static string SkipReason => "Needs a Debug build.";
#endif
}

/// <inheritdoc cref="DebugFactAttribute"/>
internal sealed class DebugTheoryAttribute : TheoryAttribute
{
    public DebugTheoryAttribute() => Skip = DebugFactAttribute.SkipReason;
}
