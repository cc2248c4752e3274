using System.Text.RegularExpressions;
using SchemaGen.Generator.Binding;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Generation;

/// <summary>Knows a set file by its root, and saves what it can of a malformed one, so that errors do not cascade.</summary>
internal static class SetFinder
{
    private static readonly Regex s_comment = new("<!--.*?-->", RegexOptions.Singleline);
    private static readonly Regex s_firstTag = new(@"<(?![?!])(?:[^\s:<>]*:)?(?<name>[^\s<>]*)[^<]*");
    private static readonly Regex s_class = new("""\sclass\s*=\s*["'](?<name>[\w.]+)""");

    /// <summary>Null if the file is no set file.</summary>
    public static NamedSet? Find(SourceFile file)
    {
        if (!file.Text.Contains(XdrNamespaces.Options))
            return null;

        var tree = new SourceTreeBuilder();
        Problem? fault = Scan(file, tree);
        if (tree.Root is not null && fault is null)
            return new(SetFileReader.Read(file.Open(), file.Path), file.Text, file.Path, file.Metadata);
        if (fault is null)
            return null;

        string? saved = tree.Root is null ? BareRoot(file.Text) : SourceWriter.Write(tree.Root, element => element.Attributes);
        if (saved is null)
            return null;

        // Whatever else seems wrong may only follow from the break.
        var set = new NamedSet(SetFileReader.Read(new StringSource(saved), file.Path), saved, file.Path, file.Metadata)
        {
            IsMalformed = true,
        };
        set.Problems.Clear();
        set.Problems.Add(fault);
        return set;
    }

    // Stops at a root that is not a set's.
    private static Problem? Scan(SourceFile file, SourceTreeBuilder tree)
    {
        var input = new InputBuffer(file.Open());
        using var tokens = new XmlTokenizer(input, SyntaxOptions.Default);
        try
        {
            bool isInRoot = false;
            for (XmlToken token = tokens.Read(); token != XmlToken.EndOfInput; token = tokens.Read())
            {
                if (token == XmlToken.NeedInput)
                {
                    input.Fill();
                    continue;
                }

                bool isRoot = token == XmlToken.StartTag && tree.Root is null;
                if (isRoot && !SetDefinition.IsSetElement(tokens.Tag.Name))
                    return null;
                if (isRoot || isInRoot)
                    isInRoot = !tree.Add(token, tokens);
            }

            return null;
        }
        catch (FatalProblemException e)
        {
            return e.Problem;
        }
    }

    // For a file that breaks in or before its root's start tag: an empty set of the same class, or null if it is no set file.
    private static string? BareRoot(string text)
    {
        Match tag = s_firstTag.Match(s_comment.Replace(text, ""));
        if (tag.Groups["name"].Value != "set" || !tag.Value.Contains(XdrNamespaces.Options))
            return null;

        Match name = s_class.Match(tag.Value);
        string attribute = name.Success ? $" class=\"{name.Groups["name"].Value}\"" : "";
        return $"<set xmlns=\"{XdrNamespaces.Options}\"{attribute}/>";
    }
}
