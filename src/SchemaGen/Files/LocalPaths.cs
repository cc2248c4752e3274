namespace SchemaGen.Files;

/// <summary>Resolves the locations that documents give as Windows would, on any system.</summary>
internal static class LocalPaths
{
    /// <summary>The full path for a path or a <c>file:</c> URL that a caller gives.</summary>
    public static string FullPathOf(string path) => Path.GetFullPath(
        path.StartsWith("file:", StringComparison.OrdinalIgnoreCase) && Uri.TryCreate(path, UriKind.Absolute, out Uri? url)
            ? url.LocalPath
            : path);

    /// <summary>Whether a location is a URL of another scheme than <c>file:</c>, or a path on another machine.</summary>
    public static bool IsRemote(string location) => Spellings(location).Any(path =>
        path.StartsWith("//", StringComparison.Ordinal) || path.StartsWith("/??/", StringComparison.Ordinal)
        || (path.IndexOf(':') is > 1 and int colon && Uri.CheckSchemeName(path[..colon])));

    /// <summary>
    /// The full path of the file at a location, whatever its slashes, letter case and escapes; null if there is none.
    /// </summary>
    public static string? Find(string folder, string location) => IsRemote(location) ? null : Spellings(location)
        .Where(path => !path.Contains('\0'))
        .Select(path => FindIgnoringCase(Path.GetFullPath(path, folder)))
        .FirstOrDefault(path => path is not null);

    /// <summary>Whether a file is in or below a folder, once links have been followed.</summary>
    public static bool IsInside(string folder, string fullPath) =>
        Path.GetRelativePath(WithoutLinks(folder), WithoutLinks(fullPath)) is var relative
        && !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";

    /// <summary>Whether two full paths lead to one file that exists, through links or in another letter case.</summary>
    public static bool AreSameFile(string one, string other)
    {
        if (!File.Exists(one) || !File.Exists(other))
            return false;

        string first = WithoutLinks(one);
        string second = WithoutLinks(other);
        if (!IsSameName(first, second))
            return false;

        // Names that differ only in case are two files exactly where their folder lists both.
        for (; first != second && Path.GetDirectoryName(first) is { } folder; first = folder)
        {
            string name = Path.GetFileName(first);
            string otherName = Path.GetFileName(second);
            if (name != otherName && Lists(folder, name) && Lists(folder, otherName))
                return false;
            second = Path.GetDirectoryName(second)!;
        }

        return true;
    }

    /// <summary>A full path with every symbolic link in it replaced by its target.</summary>
    public static string WithoutLinks(string fullPath)
    {
        const int MostLinks = 40;
        string real = "";
        var steps = new Stack<string>();
        Follow(fullPath);
        for (int links = 0; steps.TryPop(out string? step);)
        {
            // '..' applies to where a link led, so the steps are taken one at a time.
            string next = Path.GetFullPath(Path.Combine(real, step));
            if (new FileInfo(next).LinkTarget is not { } target)
                real = next;
            else
                Follow(++links <= MostLinks ? target : throw new IOException($"'{fullPath}' leads through too many links."));
        }

        return real;

        void Follow(string path)
        {
            string root = Path.GetPathRoot(path) ?? "";
            real = root.Length > 0 ? root : real;
            foreach (string step in Enumerable.Reverse(
                path[root.Length..].Split([Path.DirectorySeparatorChar, '/'], StringSplitOptions.RemoveEmptyEntries)))
            {
                steps.Push(step);
            }
        }
    }

    /// <summary>Reads a file that a document names. Devices and pipes have no length, and reading one might never end.</summary>
    public static byte[] ReadBytes(string fullPath) =>
        new FileInfo(WithoutLinks(fullPath)).Length == 0 ? [] : File.ReadAllBytes(fullPath);

    // '%' may be an escape or part of a name, so the name as it stands is tried first.
    private static IEnumerable<string> Spellings(string location)
    {
        string path = location.Trim();
        if (path.StartsWith("file:", StringComparison.OrdinalIgnoreCase))
        {
            path = path[5..].Replace('\\', '/');
            path = path is ['/', '/', '/', _, ':', ..] ? path[3..]
                : path.StartsWith("///", StringComparison.Ordinal) ? path[2..]
                : path;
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
                : Directory.EnumerateFileSystemEntries(found).Order(StringComparer.Ordinal)
                    .FirstOrDefault(entry => IsSameName(Path.GetFileName(entry), name));
            if (found is null)
                return null;
        }

        return File.Exists(found) ? found : null;
    }

    private static bool Lists(string folder, string name) =>
        Directory.EnumerateFileSystemEntries(folder).Any(entry => Path.GetFileName(entry) == name);

    private static bool IsSameName(string a, string b) => Composed(a).Equals(Composed(b), StringComparison.OrdinalIgnoreCase);

    // macOS stores an accented letter as two characters. Normalize throws on what is no character.
    private static string Composed(string name) => Syntax.XmlChars.IndexOfIllegal(name) < 0 ? name.Normalize() : name;
}
