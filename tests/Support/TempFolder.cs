namespace SchemaGen.Testing;

/// <summary>A scratch folder outside the checkout, deleted on disposal.</summary>
internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = WithoutLinks(Directory.CreateTempSubdirectory("schemagen-").FullName);

    public string PathOf(string name) => Path.Combine(Root, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        string path = PathOf(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllBytes(path, bytes);
        return path;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);

    // On macOS /var is a link, so a program that is started in the folder would know it by another path.
    private static string WithoutLinks(string path) =>
        OperatingSystem.IsMacOS() && path.StartsWith("/var/", StringComparison.Ordinal) ? "/private" + path : path;
}
