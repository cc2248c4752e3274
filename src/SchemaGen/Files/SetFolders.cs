using SchemaGen.Syntax;

namespace SchemaGen.Files;

/// <summary>A file of a set.</summary>
/// <param name="Path">Its folder as that was given, joined with <paramref name="RelativePath"/>.</param>
/// <param name="RelativePath">Its path below its folder, with forward slashes.</param>
/// <param name="Layer">0 in the set's own folder; otherwise the number of its base folder, from 1.</param>
internal sealed record LayeredFile(string Path, string RelativePath, int Layer);

/// <summary>Lists the XML files of one folder over any number of base folders, in an order that is the same everywhere.</summary>
internal sealed class SetFolders
{
    private static readonly EnumerationOptions s_options =
        new() { IgnoreInaccessible = false, AttributesToSkip = FileAttributes.Hidden };

    private readonly IReadOnlyList<string> _folders;
    private readonly HashSet<string> _realFolders = [];
    private readonly Dictionary<string, LayeredFile> _byPath = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="folders">The set's own folder, then its base folders.</param>
    public SetFolders(IReadOnlyList<string> folders)
    {
        _folders = folders;
        foreach (string folder in folders.Where(Directory.Exists))
            _realFolders.Add(RealPathOf(folder));
        for (int layer = 0; layer < folders.Count; layer++)
            AddLayer(layer);
    }

    /// <summary>The <c>.xml</c> and <c>.xdr</c> files that no other hides, by layer and then by path.</summary>
    public List<LayeredFile> Files { get; } = [];

    /// <summary>The folders that are absent or hold no such file.</summary>
    public List<Problem> EmptyFolders { get; } = [];

    /// <summary>What was left out of the folders, and why.</summary>
    public List<Problem> LeftOut { get; } = [];

    public static bool IsXml(ReadOnlySpan<char> name) =>
        name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) || name.EndsWith(".xdr", StringComparison.OrdinalIgnoreCase);

    /// <summary>The file that stands at a relative path, in any letter case; null if no folder has one.</summary>
    public LayeredFile? At(string relativePath) => _byPath.GetValueOrDefault(relativePath.Normalize());

    private static string RealPathOf(string path) => LocalPaths.WithoutLinks(Path.GetFullPath(path));

    private static Problem Unreadable(string path, string message) =>
        Catalogue.Unreadable.At(default(TextPosition), message) with { Url = path };

    private void AddLayer(int layer)
    {
        string folder = _folders[layer];
        if (!Directory.Exists(folder))
        {
            EmptyFolders.Add(
                Unreadable(folder, File.Exists(folder) ? "This is a file. Name a folder." : "There is no such folder."));
            return;
        }

        int known = LeftOut.Count;
        List<string> paths = PathsIn(folder);
        if (paths.Count == 0 && LeftOut.Count == known)
            EmptyFolders.Add(Unreadable(folder, "This folder holds no .xml or .xdr file."));

        paths.Sort(StringComparer.Ordinal);
        foreach (string path in paths)
            Add(new(Path.Combine(folder, path.Replace('/', Path.DirectorySeparatorChar)), path, layer));
    }

    private void Add(LayeredFile file)
    {
        // macOS stores an accented letter as two characters. Normalize throws on what is no character.
        string key = XmlChars.IndexOfIllegal(file.RelativePath) < 0 ? file.RelativePath.Normalize() : file.RelativePath;
        if (_byPath.TryAdd(key, file))
        {
            Files.Add(file);
        }
        else if (_byPath[key].Layer == file.Layer)
        {
            LeftOut.Add(Unreadable(file.Path, $"This file and '{_byPath[key].Path}' have names that differ only in letter case, "
                + "so a set cannot tell them apart. Rename or remove one."));
        }
    }

    private List<string> PathsIn(string folder)
    {
        List<string> paths = [];
        var pending = new Stack<string>([""]);
        while (pending.TryPop(out string? below))
        {
            foreach (FileSystemInfo entry in EntriesOf(Path.Combine(folder, below)))
            {
                string path = below.Length == 0 ? entry.Name : $"{below}/{entry.Name}";
                if (entry is not DirectoryInfo && !IsXml(entry.Name))
                    continue;
                if (entry.LinkTarget is not null && !IsOnlyWayIn(Path.Combine(folder, path), folder, entry is DirectoryInfo))
                    continue;

                if (entry is not DirectoryInfo)
                    paths.Add(path);
                else if (!_realFolders.Contains(RealPathOf(entry.FullName)))
                    pending.Push(path);
            }
        }

        return paths;
    }

    private FileSystemInfo[] EntriesOf(string folder)
    {
        try
        {
            return [.. new DirectoryInfo(folder).GetFileSystemInfos("*", s_options)
                .OrderBy(entry => entry.Name, StringComparer.Ordinal)];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            LeftOut.Add(Unreadable(folder, e.Message));
            return [];
        }
    }

    // What a link inside the folder leads to is listed under its own path, unless its name says that it is no XML.
    private bool IsOnlyWayIn(string link, string folder, bool isFolder)
    {
        try
        {
            string target = RealPathOf(link);
            if (!Path.Exists(target))
                throw new IOException($"This link leads to '{target}', which does not exist.");
            if (isFolder && LocalPaths.IsInside(target, RealPathOf(Path.GetDirectoryName(link)!)))
                throw new IOException($"This link leads in a circle, back to '{target}', so it is not followed.");
            if (!LocalPaths.IsInside(Path.GetFullPath(folder), target))
            {
                throw new IOException(
                    $"This link leads out of the folder, to '{target}', so it is not followed. Name that as a base folder.");
            }

            return !isFolder && !IsXml(target);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            LeftOut.Add(Unreadable(link, e.Message));
            return false;
        }
    }
}
