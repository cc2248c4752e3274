namespace SchemaGen.Testing;

/// <summary>A test that needs symbolic links, and a file system that tells letter case apart.</summary>
internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs Linux's file system.";
}
