using SchemaGen.Dom;

namespace SchemaGen.Xsl;

/// <summary>A call of a script function, or a test for one, with the script prefixes that are in scope there.</summary>
internal sealed record ScriptSite(StylesheetPlace Place, Dictionary<string, string> Prefixes, string Prefix, string Function);

/// <summary>The <c>msxsl:script</c> blocks of a stylesheet. Those of one namespace share their globals.</summary>
internal sealed class XsltScripts
{
    private const string MsxslNamespace = "urn:schemas-microsoft-com:xslt";

    private readonly Dictionary<string, List<ScriptSource>> _blocks = [];
    private readonly Dictionary<string, string> _otherLanguages = [];
    private IScriptLanguage? _language;

    public XsltScripts(XsltModules modules, StylesheetOptions options)
    {
        // Imported blocks run first, so that the importing sheet's functions replace theirs.
        foreach (DomElement element in Enumerable.Reverse(modules.Levels).SelectMany(level => level).Where(IsBlock).Distinct())
            AddBlock(element, options);
    }

    public List<ScriptSite> Sites { get; } = [];

    /// <summary>The compiled code of each namespace: its blocks, and then an empty piece at the place of each site.</summary>
    public Dictionary<string, IScriptProgram> Programs { get; } = [];

    public bool HasCode => _blocks.Count > 0;

    public static bool IsBlock(DomElement element) => element is { NamespaceUri: MsxslNamespace, BaseName: "script" };

    public bool Implements(string namespaceUri) => _blocks.ContainsKey(namespaceUri);

    public int BlockCount(string namespaceUri) => _blocks[namespaceUri].Count;

    public int AddSite(DomElement element, Dictionary<string, string> prefixes, string prefix, string function)
    {
        Sites.Add(new(StylesheetPlace.Of(element), prefixes, prefix, function));
        return Sites.Count - 1;
    }

    /// <summary>Compiles the code, once every site is known.</summary>
    public void Compile()
    {
        foreach ((string namespaceUri, List<ScriptSource> blocks) in _blocks)
            Programs[namespaceUri] = _language!.Compile([.. blocks, .. Sites.Select(site => new ScriptSource("", site.Place))]);
    }

    /// <summary>Why a function of a namespace may be missing: a sentence to append, or nothing.</summary>
    public string OtherLanguageOf(string namespaceUri) => _otherLanguages.TryGetValue(namespaceUri, out string? language)
        ? $" The script for '{namespaceUri}' is in {language}, which is not supported. Rewrite it in JScript, "
            + "or pass an extension object in its place."
        : "";

    /// <summary>The same, for the namespace that an error of XslCompiledTransform quotes.</summary>
    public string OtherLanguageIn(string message) => string.Concat(
        _otherLanguages.Keys.Where(uri => message.Contains($"'{uri}'", StringComparison.Ordinal)).Select(OtherLanguageOf));

    private void AddBlock(DomElement element, StylesheetOptions options)
    {
        StylesheetPlace place = StylesheetPlace.Of(element);
        if (!options.AllowScripts)
            throw place.Error("This stylesheet holds a script, and AllowScripts is false.");

        string prefix = element.Attribute("implements-prefix")
            ?? throw place.Error($"<{element.NodeName}> needs the attribute 'implements-prefix'.");
        string namespaceUri = XsltModules.NamespaceOf(element, prefix)
            ?? throw place.Error($"The prefix '{prefix}' is not declared.");
        string language = element.Attribute("language") ?? "JScript";
        if (!ScriptLanguages.IsJScript(language))
        {
            _otherLanguages[namespaceUri] = language;
            return;
        }

        _language = ScriptLanguages.Find(language, place);
        _blocks.TryAdd(namespaceUri, []);
        _blocks[namespaceUri].Add(new(element.ScriptCode, place));
    }
}
