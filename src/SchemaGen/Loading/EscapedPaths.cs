namespace SchemaGen.Loading;

/// <summary>MSXML reads a path as it does a URL, so <c>%20</c> may stand for a space.</summary>
internal static class EscapedPaths
{
    /// <summary>The path with its escapes decoded, if only that names a file; otherwise the path as it is.</summary>
    public static string Resolve(string path)
    {
        if (!path.Contains('%') || Path.Exists(path))
            return path;

        string decoded = Uri.UnescapeDataString(path);
        return !path.Split('/', '\\').Any(HidesStep) && File.Exists(decoded) ? decoded : path;
    }

    // A caller who has checked that a path stays in a folder must not be led out of it.
    private static bool HidesStep(string name)
    {
        string decoded = Uri.UnescapeDataString(name);
        return decoded != name && (decoded.AsSpan().ContainsAny('/', '\\', ':') || decoded.AsSpan().Trim(". ").IsEmpty);
    }
}
