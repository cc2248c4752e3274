namespace SchemaGen.Generator.Generation;

/// <summary>Works out which base files are hidden. A project lists files, so their folders must be told from the paths.</summary>
internal static class BaseFolders
{
    private static readonly StringComparer s_anyCase = StringComparer.OrdinalIgnoreCase;

    /// <summary>The base files that have the relative path of an own file.</summary>
    /// <param name="own">The own files.</param>
    /// <param name="surelyInFolder">Those of them that belong to the set. The project may list others, from anywhere.</param>
    /// <param name="inBase">The base files.</param>
    public static HashSet<string> Hidden(IEnumerable<string> own, IEnumerable<string> surelyInFolder, IEnumerable<string> inBase)
    {
        ILookup<string, string[]> ownByName = own.Select(StepsOf).ToLookup(steps => steps[steps.Length - 1], s_anyCase);
        string[]? shared = SharedFolder(surelyInFolder);
        HashSet<string> outerFolders = new(s_anyCase);
        List<(string Path, string[] Folder)> twins = [];
        foreach (string path in inBase)
        {
            string[] steps = StepsOf(path);
            outerFolders.Add(Join(steps, steps.Length - 1));
            foreach (string[] twin in ownByName[steps[steps.Length - 1]])
            {
                // What is left of the own file's path must be a folder that holds the whole set.
                int ending = SharedStart(Enumerable.Reverse(steps), Enumerable.Reverse(twin));
                if (shared is null || SharedStart(shared, twin) >= twin.Length - ending)
                    twins.Add((path, [.. steps.Take(steps.Length - ending)]));
            }
        }

        // A folder inside a base folder is not one itself, so a file there has only its name in common with the own file.
        outerFolders.UnionWith(twins.Select(twin => Join(twin.Folder, twin.Folder.Length)));
        return [.. twins.Where(twin => !IsInside(twin.Folder, outerFolders)).Select(twin => twin.Path)];
    }

    private static bool IsInside(string[] folder, HashSet<string> others) =>
        Enumerable.Range(0, folder.Length).Any(length => others.Contains(Join(folder, length)));

    private static string[]? SharedFolder(IEnumerable<string> paths)
    {
        string[]? shared = null;
        foreach (string[] steps in paths.Select(StepsOf))
        {
            int length = shared is null ? steps.Length : SharedStart(shared, steps);
            shared = [.. steps.Take(Math.Min(length, steps.Length - 1))];
        }

        return shared;
    }

    private static int SharedStart(IEnumerable<string> first, IEnumerable<string> second) =>
        first.Zip(second, s_anyCase.Equals).TakeWhile(isSame => isSame).Count();

    private static string Join(string[] steps, int count) => string.Join("/", steps, 0, count);

    private static string[] StepsOf(string path) => SchemaDirectory.Normalize(path).Split('/');
}
