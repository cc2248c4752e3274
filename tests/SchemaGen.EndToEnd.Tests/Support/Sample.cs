namespace SchemaGen.EndToEnd.Tests;

/// <summary>The samples, as the build of this project left them.</summary>
internal static class Sample
{
    public static string AssemblyOf(string name)
    {
        string outputFolder = Path.GetRelativePath(Repository.PathOf("tests/SchemaGen.EndToEnd.Tests"), AppContext.BaseDirectory);
        return Repository.PathOf(Path.Combine("samples", name, outputFolder, name + ".dll"));
    }

    public static Outcome Run(string name, params string[] arguments) =>
        new Shell(Repository.Root).Dotnet([AssemblyOf(name), .. arguments]);

    public static string Read(string file) => File.ReadAllText(Repository.PathOf($"samples/{file}"));
}
