namespace SchemaGen.Xsl;

/// <summary>Finds the language that a <c>language</c> attribute names.</summary>
internal static class ScriptLanguages
{
    private static IScriptLanguage? _jScript;

    // The trimmer follows a constant type name, so referencing the package is enough in a trimmed program too.
    private static IScriptLanguage? JScript =>
        _jScript ?? (Type.GetType("SchemaGen.Scripting.JScriptLanguage, SchemaGen.Scripting", throwOnError: false) is { } type
        ? RegisterJScript((IScriptLanguage)Activator.CreateInstance(type)!)
        : null);

    /// <summary>The first one stays, since a stylesheet's scripts share their globals only within one language object.</summary>
    public static IScriptLanguage RegisterJScript(IScriptLanguage language) =>
        Interlocked.CompareExchange(ref _jScript, language, null) ?? language;

    public static bool IsJScript(string name) => name.ToUpperInvariant()
        is "JSCRIPT" or "JAVASCRIPT" or "ECMASCRIPT" or ['J', 'A', 'V', 'A', 'S', 'C', 'R', 'I', 'P', 'T', '1', '.', _];

    public static IScriptLanguage Find(string name, StylesheetPlace place) => name.ToUpperInvariant() switch
    {
        _ when IsJScript(name) =>
            JScript ?? throw place.Error(
                "This stylesheet holds a script. To run scripts, add a reference to the package SchemaGen.Scripting."),
        "VBSCRIPT" or "VBS" =>
            throw place.Error(
                "VBScript is not supported. Rewrite this script in JScript, which the package SchemaGen.Scripting runs."),
        _ => throw place.Error($"The script language '{name}' is not supported. The package SchemaGen.Scripting runs JScript."),
    };
}
