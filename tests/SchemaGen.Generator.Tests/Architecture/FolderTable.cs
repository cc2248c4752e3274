using System.Text.RegularExpressions;

namespace SchemaGen.Generator.Tests;

/// <summary>The table of folders in the architecture page: which there are, and which each may use.</summary>
internal sealed partial class FolderTable
{
    public const string Header = "| Folders | Job | May use |";

    private readonly Dictionary<string, HashSet<string>> _allowed = [];

    /// <exception cref="FormatException">A folder has two rows, or a row names one that is not above it.</exception>
    public FolderTable(string page)
    {
        IEnumerable<string> rows = page.ReplaceLineEndings("\n").Split('\n')
            .SkipWhile(line => line != Header)
            .Skip(2)
            .TakeWhile(line => line.StartsWith('|'));
        foreach (string row in rows)
        {
            string[] cells = row.Split('|');
            AddRow(NamesIn(cells[1]), NamesIn(cells[^2]));
        }
    }

    public IEnumerable<string> Folders => _allowed.Keys;

    public bool Allows(string user, string used) => _allowed.TryGetValue(user, out var allowed) && allowed.Contains(used);

    private void AddRow(string[] folders, string[] mayUse)
    {
        HashSet<string> allowed = [.. folders];
        foreach (string used in mayUse)
        {
            if (!_allowed.TryGetValue(used, out HashSet<string> inherited))
                throw new FormatException($"The row of {folders[0]} names {used}, which is not in a row above it.");
            allowed.UnionWith(inherited);
        }

        foreach (string folder in folders)
        {
            if (!_allowed.TryAdd(folder, allowed))
                throw new FormatException($"{folder} has two rows.");
        }
    }

    private static string[] NamesIn(string cell) => [.. Quoted().Matches(cell).Select(match => match.Groups[1].Value)];

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Quoted();
}
