using SchemaGen.Files;

namespace SchemaGen.Saving;

/// <summary>The files that hold a whole document, which a part of it must not replace.</summary>
internal sealed class OwnFiles
{
    // Locked, since readers may save at the same time.
    private readonly HashSet<string> _paths = [];

    public void Add(string? location)
    {
        if (location is null || WebOrigin.IsWebUrl(location))
            return;

        string path = LocalPaths.FullPathOf(location);
        lock (_paths)
            _paths.Add(path);
    }

    public void Add(Stream? stream)
    {
        // A stream that was made from a handle may have no path for a name.
        if (stream is FileStream { Name: var name } && Path.IsPathFullyQualified(name))
            Add(name);
    }

    public bool Contains(string path)
    {
        lock (_paths)
            return _paths.Any(own => LocalPaths.AreSameFile(own, LocalPaths.FullPathOf(path)));
    }
}
