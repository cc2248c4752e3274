namespace SchemaGen.Xsl;

/// <summary>One piece of code: which of the stylesheet's languages it is in, and its index there.</summary>
internal sealed record Script(int Language, int Index);

/// <summary>Gathers a stylesheet's code by language, and compiles it.</summary>
internal sealed class ScriptSet(StylesheetOptions options)
{
    private readonly List<IScriptLanguage> _languages = [];
    private readonly List<List<ScriptSource>> _sources = [];

    /// <summary>The <c>xsl:script</c> blocks, which all run before any output.</summary>
    public List<Script> Blocks { get; } = [];

    /// <summary>Adds code. Blank code gives null, and needs no language.</summary>
    public Script? Add(string languageName, string code, StylesheetPlace place, StylesheetPlace? start = null)
    {
        if (string.IsNullOrWhiteSpace(code))
            return null;
        if (!options.AllowScripts)
            throw place.Error("This stylesheet holds a script, and AllowScripts is false.");

        IScriptLanguage language = ScriptLanguages.Find(languageName, place);
        if (!_languages.Contains(language))
        {
            _languages.Add(language);
            _sources.Add([]);
        }

        int index = _languages.IndexOf(language);
        _sources[index].Add(new(code, place) { Start = start });
        return new(index, _sources[index].Count - 1);
    }

    public IScriptProgram[] Compile() => [.. _languages.Zip(_sources, (language, sources) => language.Compile(sources))];
}
