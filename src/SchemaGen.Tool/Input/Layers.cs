using SchemaGen.Files;
using SchemaGen.Syntax;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Input;

/// <summary>A file with its layer: 0 for an own file, or the number of its base folder, from 1.</summary>
internal sealed record LayeredInput(InputFile File, int Layer);

/// <summary>The files and folders that a call names, which are layer 0, over its base folders.</summary>
internal sealed class Layers
{
    private readonly IReadOnlyList<string> _bases;
    private readonly List<string> _baseRoots;
    private readonly List<string> _ownRoots = [];
    private readonly HashSet<string> _ownPaths = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Problem> _problems = [];
    private List<LayeredFile>? _baseFiles;

    public Layers(IEnumerable<string> paths, IReadOnlyList<string> bases, Terminal terminal)
    {
        _bases = bases;
        _baseRoots = [.. bases.Select(FullPathOf)];
        ILookup<bool, string> named = paths.ToLookup(path => path != InputFile.StandardInput && Directory.Exists(path));
        List<InputFile> own = [.. named[true].SelectMany(FilesIn)];
        List<InputFile> single = FileSearch.Expand(named[false], terminal);
        _baseFiles ??= ListBasesAlone();

        Place(single, _baseFiles);

        Own = [.. own.Concat(single).DistinctBy(file => file.FullPath).OrderBy(SortKeyOf, StringComparer.Ordinal)];
        HashSet<string?> taken = [.. Own.Select(file => file.FullPath)];
        Base =
        [
            .. _baseFiles.Where(file => !_ownPaths.Contains(file.RelativePath) && !taken.Contains(Path.GetFullPath(file.Path)))
                .Select(file => new LayeredInput(FileSearch.Found(file.Path), file.Layer)),
        ];
    }

    /// <summary>By path, which decides between two equal keys.</summary>
    public List<InputFile> Own { get; }

    /// <summary>Those that no other file hides, by layer and then by path.</summary>
    public List<LayeredInput> Base { get; }

    public bool HasBases => _bases.Count > 0;

    /// <summary>The folders that gave nothing, and what was left out of the others.</summary>
    public IEnumerable<Finding> Problems => _problems.Distinct().Select(problem => Finding.Of(problem, problem.Url!));

    /// <summary>The full path of the schema that a file in a folder names: that of the first layer that has it.</summary>
    public string? FindSchema(string folder, string location)
    {
        string? root = _ownRoots.Concat(_baseRoots).Where(root => IsAtOrBelow(root, folder)).MaxBy(root => root.Length);
        if (root is null)
            return LocalPaths.Find(folder, location);

        string below = Path.GetRelativePath(root, folder);
        IEnumerable<string> roots = _ownRoots.Contains(root) ? [root, .. _baseRoots] : [.. _ownRoots, .. _baseRoots];
        return roots.Select(each => LocalPaths.Find(Path.GetFullPath(below, each), location))
            .FirstOrDefault(path => path is not null);
    }

    private static string FullPathOf(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    private static string FolderOf(string relativePath) => relativePath[..Math.Max(relativePath.LastIndexOf('/'), 0)];

    private static string SortKeyOf(InputFile file) => file.Location.Replace('\\', '/');

    private static string PathBelow(string root, string path) =>
        Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/');

    private static bool IsAtOrBelow(string root, string folder) =>
        PathBelow(root, folder) is not (".." or ['.', '.', '/', ..]) and var below && !Path.IsPathRooted(below);

    private static string? MatchingRoot(string folder, HashSet<string> baseFolders)
    {
        string? root = null;
        for (string? above = Path.GetDirectoryName(folder); above is not null; above = Path.GetDirectoryName(above))
        {
            if (baseFolders.Contains(PathBelow(above, folder)))
                root = above;
        }

        return root;
    }

    private IEnumerable<InputFile> FilesIn(string folder)
    {
        SetFolders listing = List([folder, .. _bases]);
        List<LayeredFile> unhidden = listing.Files.FindAll(file => file.Layer > 0);
        _baseFiles = _baseFiles is null ? unhidden : [.. _baseFiles.Intersect(unhidden)];
        _ownRoots.Add(FullPathOf(folder));
        return listing.Files.Where(file => file.Layer == 0).Select(file => FileSearch.Found(file.Path));
    }

    private List<LayeredFile> ListBasesAlone() => List(_bases).Files.ConvertAll(file => file with { Layer = file.Layer + 1 });

    private SetFolders List(IReadOnlyList<string> folders)
    {
        var listing = new SetFolders(folders);
        _problems.AddRange([.. listing.EmptyFolders, .. listing.LeftOut]);
        return listing;
    }

    // A file that is named alone has no top folder. It gets one that is known from another argument, or the one below which
    // its path is most like a base folder's, or else its own.
    private void Place(List<InputFile> files, List<LayeredFile> baseFiles)
    {
        HashSet<string> baseFolders = new(baseFiles.Select(file => FolderOf(file.RelativePath)), _ownPaths.Comparer);
        List<string> known = [.. _ownRoots];
        ILookup<string, InputFile> byFolder = files.ToLookup(file => Path.GetDirectoryName(file.Location) ?? file.Location);
        known.AddRange(byFolder.Select(folder => MatchingRoot(folder.Key, baseFolders)).OfType<string>().Distinct());
        foreach (IGrouping<string, InputFile> folder in byFolder)
        {
            string root = known.Find(each => IsAtOrBelow(each, folder.Key)) ?? folder.Key;
            if (!_ownRoots.Contains(root))
                _ownRoots.Add(root);
            _ownPaths.UnionWith(folder.Select(file => PathBelow(root, file.Location)));
        }
    }
}
