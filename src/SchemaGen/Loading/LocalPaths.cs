namespace SchemaGen.Loading;

/// <summary>Resolves the locations that documents give as Windows would, on any system.</summary>
internal static class LocalPaths
{
    /// <summary>Whether a location is a URL of another scheme than <c>file:</c>, or a path on another machine.</summary>
    public static bool IsRemote(string location) => Spellings(location).Any(path =>
        path.StartsWith("//", StringComparison.Ordinal) || path.StartsWith("/??/", StringComparison.Ordinal)
        || (path.IndexOf(':') is > 1 and int colon && Uri.CheckSchemeName(path[..colon])));

    /// <summary>The full path of the file at a location, whatever its slashes, letter case and escapes; null if there is none.</summary>
    public static string? Find(string folder, string location) => IsRemote(location) ? null : Spellings(location)
        .Where(path => !path.Contains('\0'))
        .Select(path => FindIgnoringCase(Path.GetFullPath(path, folder)))
        .FirstOrDefault(path => path is not null);

    // '%' may be an escape or part of a name, so the name as it stands is tried first.
    private static IEnumerable<string> Spellings(string location)
    {
        string path = location.Trim();
        if (path.StartsWith("file:", StringComparison.OrdinalIgnoreCase))
        {
            path = path[5..].Replace('\\', '/');
            path = path is ['/', '/', '/', _, ':', ..] ? path[3..] : path.StartsWith("///", StringComparison.Ordinal) ? path[2..] : path;
        }

        return new[] { path, Uri.UnescapeDataString(path) }.Select(spelling => spelling.Replace('\\', '/')).Distinct();
    }

    private static string? FindIgnoringCase(string fullPath)
    {
        if (File.Exists(fullPath))
            return fullPath;

        string? found = Path.GetPathRoot(fullPath)!;
        foreach (string name in fullPath[found.Length..].Split(Path.DirectorySeparatorChar))
        {
            string exact = Path.Combine(found, name);
            found = Path.Exists(exact) ? exact
                : !Directory.Exists(found) ? null
                : Directory.EnumerateFileSystemEntries(found).Order(StringComparer.Ordinal).FirstOrDefault(entry => IsSameName(Path.GetFileName(entry), name));
            if (found is null)
                return null;
        }

        return File.Exists(found) ? found : null;
    }

    // macOS stores an accented letter as two characters.
    private static bool IsSameName(string a, string b) => a.Normalize().Equals(b.Normalize(), StringComparison.OrdinalIgnoreCase);
}
