using System.IO.Enumeration;
using SchemaGen.Files;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Input;

/// <summary>Turns files and folders into a list of files, in an order that is the same on every run and system.</summary>
internal static class FileSearch
{
    // Only hidden names are passed over: a folder that cannot be listed must not pass for one without mistakes.
    private static readonly EnumerationOptions s_options = new()
    {
        RecurseSubdirectories = true,
        IgnoreInaccessible = false,
        AttributesToSkip = FileAttributes.Hidden,
    };

    public static List<InputFile> Expand(IEnumerable<string> paths, Terminal terminal, FolderWarnings? warnings = null) =>
        [.. paths.SelectMany(path => Expand(path, terminal, warnings)).DistinctBy(file => file.FullPath)];

    public static InputFile Found(string path) => InputFile.Found(WithoutDot(path));

    private static List<InputFile> Expand(string path, Terminal terminal, FolderWarnings? warnings)
    {
        if (path != InputFile.StandardInput && Directory.Exists(path))
            return FilesIn(path, warnings);
        return !File.Exists(path) && Matches(path) is [_, ..] matches ? matches : [InputFile.Named(path, terminal)];
    }

    // The shells of Windows leave wildcards to the program.
    private static List<InputFile> Matches(string path)
    {
        string folder = Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".";
        string pattern = Path.GetFileName(path);
        if (!pattern.AsSpan().ContainsAny('*', '?') || !Directory.Exists(folder))
            return [];
        return InOrder(Directory.EnumerateFiles(folder, pattern, new EnumerationOptions()));
    }

    private static List<InputFile> InOrder(IEnumerable<string> paths) =>
        [.. paths.OrderBy(path => path.Replace('\\', '/'), StringComparer.Ordinal).Select(Found)];

    private static List<InputFile> FilesIn(string folder, FolderWarnings? warnings)
    {
        try
        {
            var paths = new FileSystemEnumerable<string>(folder, PathOf, s_options)
            {
                ShouldIncludePredicate = IsListed,

                // A link to a folder may lead in a circle.
                ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
            };
            List<InputFile> files = InOrder(paths);
            warnings?.CheckNames(files);
            return files.Count > 0 ? files : throw new IOException("This folder holds no .xml or .xdr file.");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return [InputFile.Unreadable(folder, e.Message)];
        }

        string PathOf(ref FileSystemEntry entry) => Path.Combine(folder, Path.GetRelativePath(folder, entry.ToFullPath()));

        bool IsListed(ref FileSystemEntry entry)
        {
            bool isListed = !entry.IsDirectory && SetFolders.IsXml(entry.FileName);
            if ((isListed || entry.IsDirectory) && entry.Attributes.HasFlag(FileAttributes.ReparsePoint))
                warnings?.CheckLink(WithoutDot(PathOf(ref entry)), folder, entry.IsDirectory);
            return isListed;
        }
    }

    private static string WithoutDot(string path) => path is ['.', '/' or '\\', .. var rest] ? rest : path;
}
