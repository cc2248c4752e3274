using SchemaGen.Files;
using SchemaGen.Syntax;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Input;

/// <summary>What a search without a set has to say of links and names that a set would refuse.</summary>
internal sealed class FolderWarnings
{
    private readonly List<Finding> _findings = [];

    public List<Finding> Findings => [.. _findings.OrderBy(finding => finding.Path, StringComparer.Ordinal)];

    /// <summary>A link to a file is followed, and reports its own failures. One to a folder is not.</summary>
    public void CheckLink(string link, string folder, bool leadsToFolder)
    {
        try
        {
            string target = LocalPaths.WithoutLinks(Path.GetFullPath(link));
            if (leadsToFolder && LocalPaths.IsInside(target, Path.GetDirectoryName(Path.GetFullPath(link))!))
            {
                Warn(link, $"This link leads in a circle, back to '{target}', so it is not followed.");
            }
            else if (Path.Exists(target) && !LocalPaths.IsInside(Path.GetFullPath(folder), target))
            {
                string outcome = leadsToFolder ? "so it is not followed" : "so that file is checked in its place";
                Warn(link, $"This link leads out of the folder, to '{target}', {outcome}.");
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            if (leadsToFolder)
                Warn(link, e.Message);
        }
    }

    public void CheckNames(IEnumerable<InputFile> files)
    {
        Dictionary<string, string> names = new(StringComparer.OrdinalIgnoreCase);
        foreach (InputFile file in files)
        {
            if (!names.TryAdd(file.Name, file.Name))
            {
                Warn(file.Name, $"This file and '{names[file.Name]}' have names that differ only in letter case, "
                    + "so Windows and macOS can hold only one of them. Both are checked.");
            }
        }
    }

    private void Warn(string path, string message) =>
        _findings.Add(Finding.Of(Catalogue.Unreadable with { IsWarning = true }, path, message));
}
