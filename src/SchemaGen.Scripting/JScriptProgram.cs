using System.Globalization;
using System.Text;
using Acornima;
using Acornima.Ast;
using Jint;
using SchemaGen.Patterns;
using SchemaGen.Xsl;
using Script = Acornima.Ast.Script;

namespace SchemaGen.Scripting;

/// <summary>A stylesheet's JScript, parsed once for all its transforms.</summary>
internal sealed class JScriptProgram : IScriptProgram
{
    // The engine recurses on the syntax tree without watching the stack.
    private const int MaxSyntaxDepth = 2_000;

    private readonly IReadOnlyList<ScriptSource> _sources;
    private readonly Prepared<Script>[] _scripts;

    public JScriptProgram(IReadOnlyList<ScriptSource> sources)
    {
        _sources = sources;
        _scripts = LargeStack.Run(() => sources.Select(Prepare).ToArray());
    }

    public ref readonly Prepared<Script> this[int index] => ref _scripts[index];

    public IScriptSession Start(ScriptBudget budget, CultureInfo culture) => new JScriptSession(this, budget, culture);

    public StylesheetPlace PlaceOf(int index) => _sources[index].Place;

    /// <summary>Finds the line of the stylesheet at which a script failed. It may lie in a function of another piece.</summary>
    public StylesheetPlace PlaceOf(in SourceLocation location, int running) =>
        int.TryParse(location.SourceFile, CultureInfo.InvariantCulture, out int index) && (uint)index < _sources.Count
            ? At(_sources[index], location.Start.Line, location.Start.Column)
            : PlaceOf(running);

    private static StylesheetPlace At(ScriptSource source, int line, int column) =>
        line <= 1 || source.Place.Line == 0
            ? source.Place
            : source.Place with { Line = source.Place.Line + line - 1, Column = column + 1 };

    private static Prepared<Script> Prepare(ScriptSource source, int index)
    {
        try
        {
            return Engine.PrepareScript(BindThis(source), index.ToString(CultureInfo.InvariantCulture));
        }
        catch (Exception exception) when (
            exception is ParseErrorException or ScriptPreparationException or InsufficientExecutionStackException)
        {
            throw (exception as ParseErrorException ?? exception.InnerException as ParseErrorException) is { } error
                ? At(source, error.LineNumber, error.Column)
                    .Error($"The script is not valid JScript: {error.Description}.", error)
                : source.Place.Error($"The script cannot be compiled: {exception.Message}", exception);
        }
    }

    private static string BindThis(ScriptSource source)
    {
        List<int> ends = [];
        Stack<(Node Node, int Depth)> pending = new([(new Parser().ParseScript(source.Code), 0)]);
        while (pending.TryPop(out var top))
        {
            if (top.Depth > MaxSyntaxDepth)
                throw source.Place.Error($"The script nests more than {MaxSyntaxDepth} deep.");
            if (top.Node is ThisExpression)
                ends.Add(top.Node.End);
            foreach (Node child in top.Node.ChildNodes)
                pending.Push((child, top.Depth + 1));
        }

        var code = new StringBuilder();
        int copied = 0;
        foreach (int end in ends.Order())
        {
            code.Append(source.Code, copied, end - copied).Append('.').Append(ScriptHost.SelfProperty);
            copied = end;
        }

        return code.Append(source.Code.AsSpan(copied)).ToString();
    }
}
