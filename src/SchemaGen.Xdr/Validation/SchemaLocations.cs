namespace SchemaGen.Xdr;

/// <summary>Compares <c>x-schema:</c> namespaces as Windows would their files, without looking at any file.</summary>
internal static class SchemaLocations
{
    /// <summary>Whether two namespaces name one file, whatever their slashes, dots, letter case and escapes.</summary>
    public static bool AreSame(string one, string other) =>
        PathIn(one) is { } path && path.Equals(PathIn(other), StringComparison.OrdinalIgnoreCase);

    /// <summary>As <see cref="AreSame"/>, but where only the document's folder could tell, the file's name decides.</summary>
    public static bool MayBeSame(string one, string other)
    {
        if (PathIn(one) is not { } first || PathIn(other) is not { } second)
            return false;
        return LeavesFolder(first) || LeavesFolder(second)
            ? FileName(first).Equals(FileName(second), StringComparison.OrdinalIgnoreCase)
            : first.Equals(second, StringComparison.OrdinalIgnoreCase);
    }

    private static bool LeavesFolder(string path) => path is ['/', ..] or ['.', '.', '/', ..] || path.Contains(':');

    private static string FileName(string path) => path.Substring(path.LastIndexOfAny(['/', ':']) + 1);

    private static string? PathIn(string namespaceUri)
    {
        if (XdrNamespaces.LocationIn(namespaceUri) is not { } location)
            return null;

        List<string> steps = [];
        foreach (string step in Uri.UnescapeDataString(location.Trim()).Split('/', '\\'))
        {
            if (step == ".." && steps is [.., not ("" or "..")])
                steps.RemoveAt(steps.Count - 1);
            else if (step != "." && (step.Length > 0 || steps.Count == 0))
                steps.Add(step);
        }

        return string.Join("/", steps);
    }
}
