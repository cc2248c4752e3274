using System.Text;
using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.Syntax;
using SchemaGen.XPath;

namespace SchemaGen.Xsl;

/// <summary>A stylesheet with all that it includes and imports, and what their declarations say together.</summary>
internal sealed class XsltModules
{
    private readonly StylesheetFiles _files;
    private readonly Dictionary<DomElement, string> _targets = [];

    public XsltModules(DomElement principal, StylesheetFiles files)
    {
        _files = files;
        LoadAll(principal);
        RankAll();
    }

    /// <summary>The root of each file, by its address.</summary>
    public Dictionary<string, DomElement> Roots { get; } = [];

    /// <summary>The top-level elements of each import precedence, highest first, and in document order within it.</summary>
    public List<List<DomElement>> Levels { get; } = [];

    /// <summary>The namespace of a prefix at an element, or null.</summary>
    public static string? NamespaceOf(DomElement element, string prefix) =>
        XPathModel.Namespaces(element).Find(declared => declared.Prefix == prefix).Uri;

    /// <summary>
    /// What <c>xsl:output</c> names. XslCompiledTransform knows only the encodings registered for the whole process.
    /// </summary>
    public Encoding? OutputEncoding()
    {
        foreach (DomElement element in Levels.SelectMany(Enumerable.Reverse))
        {
            if (Is(element, "output") && element.Attribute("encoding") is { } name)
            {
                return DeclaredEncodingWriter.Find(name)
                    ?? throw StylesheetPlace.Of(element).Error($"The encoding '{name}' is unknown.");
            }
        }

        return null;
    }

    /// <summary>The rules for blank text. Precedence decides first, then the narrower name, then the later rule.</summary>
    public SpaceRules? Spaces()
    {
        SpaceRule[] rules =
        [
            .. Levels.SelectMany(level => level.Where(IsSpaceRule).SelectMany(ReadRules).Reverse()
                .OrderBy(rule => rule.LocalName is null)
                .ThenBy(rule => rule.Namespace is null)),
        ];
        return rules.Length == 0 ? null : new(rules);
    }

    public static bool IsSpaceRule(DomElement element) => Is(element, "strip-space") || Is(element, "preserve-space");

    private static bool Is(DomElement element, string name) =>
        element.NamespaceUri == XslNamespaces.Xslt && element.BaseName == name;

    private static IEnumerable<DomElement> TopLevel(DomElement root)
    {
        if (root.NamespaceUri != XslNamespaces.Xslt)
            yield break;
        for (DomNode? child = Tree.FirstChild(root, withText: false); child is not null; child = Tree.NextSibling(child))
        {
            if (child is DomElement element)
                yield return element;
        }
    }

    private static IEnumerable<SpaceRule> ReadRules(DomElement element)
    {
        StylesheetPlace place = StylesheetPlace.Of(element);
        Blanks blanks = element.BaseName == "strip-space" ? Blanks.Stripped : Blanks.Shown;
        string tests = element.Attribute("elements")
            ?? throw place.Error($"<{element.NodeName}> needs the attribute 'elements'.");
        foreach (string test in tests.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            yield return test.Split(':') switch
            {
                ["*"] => new(null, null, blanks),
                [var name] when XmlChars.IsLocalName(name) => new("", name, blanks),
                [not "" and var prefix, "*"] => new(Declared(prefix), null, blanks),
                [not "" and var prefix, var name] when XmlChars.IsLocalName(name) => new(Declared(prefix), name, blanks),
                _ => throw place.Error($"'{test}' is not the name of an element, 'prefix:*' or '*'."),
            };
        }

        string Declared(string prefix) =>
            NamespaceOf(element, prefix) ?? throw place.Error($"The prefix '{prefix}' is not declared.");
    }

    private void LoadAll(DomElement principal)
    {
        Roots[_files.Address.AbsoluteUri] = principal;
        Queue<Uri> pending = new([_files.Address]);
        while (pending.TryDequeue(out Uri? from))
        {
            foreach (DomElement element in TopLevel(Roots[from.AbsoluteUri]))
            {
                if ((Is(element, "import") || Is(element, "include")) && element.Attribute("href") is { } href
                    && Load(element, from, href) is { } added)
                {
                    pending.Enqueue(added);
                }
            }
        }
    }

    /// <summary>Gives the file's address if it was not loaded before.</summary>
    private Uri? Load(DomElement reference, Uri from, string href)
    {
        try
        {
            Uri address = _files.Resolve(from, href);
            _targets[reference] = address.AbsoluteUri;
            if (Roots.ContainsKey(address.AbsoluteUri))
                return null;
            Roots[address.AbsoluteUri] = _files.Load(address, preserveWhiteSpace: false).DocumentElement!;
            return address;
        }
        catch (InvalidDocumentException exception)
        {
            ParseError error = exception.Errors[0];
            throw new StylesheetPlace(error.Url, error.Line, error.LinePos).Error(error.Reason, exception);
        }
        catch (Exception exception) when (StylesheetFiles.IsUnread(exception))
        {
            throw StylesheetPlace.Of(reference).Error($"'{href}' cannot be loaded. {exception.Message}", exception);
        }
    }

    // A file that is imported twice counts where it ranks highest. XslCompiledTransform reports a cycle.
    private void RankAll()
    {
        HashSet<string> ranked = [];
        Stack<string> pending = new([_files.Address.AbsoluteUri]);
        while (pending.TryPop(out string? address))
        {
            if (!ranked.Add(address))
                continue;
            List<DomElement> level = WithIncludes(address);
            Levels.Add(level);
            foreach (DomElement element in level)
            {
                if (Is(element, "import") && _targets.TryGetValue(element, out string? target))
                    pending.Push(target);
            }
        }
    }

    private List<DomElement> WithIncludes(string address)
    {
        List<DomElement> level = [];
        HashSet<string> included = [address];
        Stack<DomElement> pending = new(TopLevel(Roots[address]).Reverse());
        while (pending.TryPop(out DomElement? element))
        {
            level.Add(element);
            if (Is(element, "include") && _targets.TryGetValue(element, out string? target) && included.Add(target))
            {
                foreach (DomElement inner in TopLevel(Roots[target]).Reverse())
                    pending.Push(inner);
            }
        }

        return level;
    }
}
