using System.Globalization;
using SchemaGen.Dom;

namespace SchemaGen.Xsl;

/// <summary>Code from <c>xsl:script</c>, <c>xsl:eval</c> or <c>expr</c>. The place is its element's.</summary>
internal sealed record ScriptSource(string Code, StylesheetPlace Place)
{
    /// <summary>Where the code's first character lies, if that is known.</summary>
    public StylesheetPlace? Start { get; init; }
}

/// <summary>A language for the scripts in stylesheets. Failures are raised as <see cref="StylesheetException"/>.</summary>
internal interface IScriptLanguage
{
    /// <summary>Compiles all of one stylesheet's code in this language.</summary>
    IScriptProgram Compile(IReadOnlyList<ScriptSource> sources);
}

/// <summary>Compiled code, which threads share.</summary>
internal interface IScriptProgram
{
    /// <summary>Makes the global state of one transform.</summary>
    IScriptSession Start(ScriptBudget budget, CultureInfo culture);
}

/// <summary>Runs pieces of a program, each known by its index among the sources.</summary>
internal interface IScriptSession : IDisposable
{
    /// <summary>Runs an <c>xsl:script</c>.</summary>
    void Run(int index, DomNode context);

    /// <summary>Runs an <c>xsl:eval</c>, and gives its result as text.</summary>
    string Evaluate(int index, DomNode context);

    /// <summary>Runs an <c>expr</c>.</summary>
    bool Test(int index, DomNode context);

    /// <summary>Whether the pieces that have run define a global function.</summary>
    bool HasFunction(string name);

    /// <summary>
    /// Calls a global function, as part of the piece at an index. A value is a string, a double, a bool or a list of nodes.
    /// </summary>
    object Call(int index, DomNode context, string name, IReadOnlyList<object> arguments);
}
