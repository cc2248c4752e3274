namespace SchemaGen.Xsl;

/// <summary>Finds the language that a <c>language</c> attribute names.</summary>
internal static class ScriptLanguages
{
    /// <summary>Set by the package SchemaGen.Scripting, or found in it at first need.</summary>
    public static IScriptLanguage? JScript
    {
        // The trimmer follows a constant type name, so referencing the package is enough under Native AOT too.
        get => field ??= Type.GetType("SchemaGen.Scripting.JScriptLanguage, SchemaGen.Scripting", throwOnError: false) is { } type
            ? (IScriptLanguage?)Activator.CreateInstance(type)
            : null;
        set;
    }

    public static IScriptLanguage Find(string name, Place place) => name.ToUpperInvariant() switch
    {
        "JSCRIPT" or "JAVASCRIPT" or "ECMASCRIPT" or ['J', 'A', 'V', 'A', 'S', 'C', 'R', 'I', 'P', 'T', '1', '.', _] =>
            JScript ?? throw place.Error("This stylesheet holds a script. To run scripts, add a reference to the package SchemaGen.Scripting."),
        "VBSCRIPT" or "VBS" => throw place.Error("VBScript is not supported. Rewrite this script in JScript, which the package SchemaGen.Scripting runs."),
        _ => throw place.Error($"The script language '{name}' is not supported. The package SchemaGen.Scripting runs JScript."),
    };
}
