using SchemaGen.Patterns;

namespace SchemaGen.Dom;

/// <summary>Answers <c>GetElementsByTagName</c>, whose argument MSXML reads as a name or as a path.</summary>
internal static class TagSearch
{
    // No name holds any of these.
    private const string PathCharacters = "/[@|";

    public static DomNodeList Find(DomNode root, string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        bool isPath = !root.IsW3C && name.AsSpan().ContainsAny(PathCharacters);
        return isPath ? new SnapshotNodeList(Follow(root, name)) : TagList.ByName(root, name);
    }

    private static List<DomNode> Follow(DomNode root, string path)
    {
        string pattern = path[0] is '/' or '.' ? path : $".//({path})";
        try
        {
            // Prefixes match as they are spelt, as they do in a plain name.
            return Pattern.Get(pattern, SelectionNamespaces.None, root.Document.MaxPatternDepth).Select(root);
        }
        catch (PatternException)
        {
            // What is no path is a name that no element has, which is not an error.
            return [];
        }
    }
}
