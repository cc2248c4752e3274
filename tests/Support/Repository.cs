namespace SchemaGen.Testing;

/// <summary>Finds the checkout, and the corpus of other people's files that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static bool HasCorpus => Directory.Exists(Shared("corpus"));

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public static string Shared(string relative) => PathOf(Path.Combine("..", "shared", relative));

    /// <summary>The rows of a tab-separated file in the corpus, keyed by its header.</summary>
    public static IEnumerable<Dictionary<string, string>> CorpusTable(string relative)
    {
        string[] lines = File.ReadAllLines(Shared(Path.Combine("corpus", relative)));
        string[] header = lines[0].Split('\t');
        return lines.Skip(1).Select(line => header.Zip(line.Split('\t')).ToDictionary());
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "SchemaGen.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        return folder.FullName;
    }
}
