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

    public UsedNames Names { get; } = new();

    public ref readonly Prepared<Script> this[int index] => ref _scripts[index];

    public IScriptSession Start(ScriptBudget budget, CultureInfo culture) => new JScriptSession(this, budget, culture);

    public StylesheetPlace PlaceOf(int index) => _sources[index].Place;

    /// <summary>Finds the line of the stylesheet at which a script failed. It may lie in a function of another piece.</summary>
    public StylesheetPlace PlaceOf(in SourceLocation location, int running) =>
        int.TryParse(location.SourceFile, CultureInfo.InvariantCulture, out int index) && (uint)index < _sources.Count
            ? At(_sources[index], location.Start.Line, ColumnAsWritten(_sources[index], location.Start))
            : PlaceOf(running);

    private static StylesheetPlace At(ScriptSource source, int line, int column)
    {
        StylesheetPlace start = source.Start ?? source.Place;
        if (line > 1 && start.Line > 0)
            return start with { Line = start.Line + line - 1, Column = column + 1 };
        return source.Start is null ? start : start with { Column = start.Column + column };
    }

    /// <summary>Takes out of a column what <see cref="BindThis"/> has put before it on its line.</summary>
    private static int ColumnAsWritten(ScriptSource source, Position position)
    {
        int column = position.Column;
        foreach (Node self in FindThis(source))
        {
            if (self.Location.End.Line == position.Line && self.Location.End.Column < column)
                column -= ScriptHost.SelfProperty.Length + 1;
        }

        return column;
    }

    private Prepared<Script> Prepare(ScriptSource source, int index)
    {
        try
        {
            return ScriptParsing.Prepare(BindThis(source), index.ToString(CultureInfo.InvariantCulture));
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

    /// <summary>Finds each <c>this</c>, in order, and refuses code that the engine must not be given.</summary>
    private static List<Node> FindThis(ScriptSource source, UsedNames? names = null)
    {
        List<Node> found = [];
        Stack<(Node Node, int Depth)> pending = new([(new Parser().ParseScript(source.Code), 0)]);
        while (pending.TryPop(out var top))
        {
            if (top.Depth > MaxSyntaxDepth)
                throw source.Place.Error($"The script nests more than {MaxSyntaxDepth} deep.");
            names?.Add(top.Node);
            if (top.Node is ThisExpression)
                found.Add(top.Node);
            if (top.Node is BigIntLiteral { Location.Start: var start })
                throw At(source, start.Line, start.Column).Error(ScriptParsing.NoBigInt);
            foreach (Node child in top.Node.ChildNodes)
                pending.Push((child, top.Depth + 1));
        }

        return [.. found.OrderBy(node => node.End)];
    }

    private string BindThis(ScriptSource source)
    {
        var code = new StringBuilder();
        int copied = 0;
        foreach (int end in FindThis(source, Names).Select(node => node.End))
        {
            code.Append(source.Code, copied, end - copied).Append('.').Append(ScriptHost.SelfProperty);
            copied = end;
        }

        return code.Append(source.Code.AsSpan(copied)).ToString();
    }
}
