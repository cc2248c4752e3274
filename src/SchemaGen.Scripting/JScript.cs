using SchemaGen.Xsl;

namespace SchemaGen.Scripting;

/// <summary>JScript in stylesheets. Referencing this package is normally enough to switch it on.</summary>
public static class JScript
{
    /// <summary>
    /// Switches JScript on in a host where SchemaGen cannot find this assembly by its name. Calling it again does nothing.
    /// </summary>
    public static void Register() => ScriptLanguages.RegisterJScript(new JScriptLanguage());
}

/// <summary>The runtime looks this class up by its name.</summary>
internal sealed class JScriptLanguage : IScriptLanguage
{
    public IScriptProgram Compile(IReadOnlyList<ScriptSource> sources) => new JScriptProgram(sources);
}
