using System.Globalization;
using System.Numerics;
using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Xsl;

/// <summary>One run of a WD-xsl stylesheet: its loops, calls, template scopes, scripts and output.</summary>
internal sealed class Transformation(WdXslTransformer stylesheet, DomNode start, TextWriter? sink) : IDisposable
{
    private const int FirstCheckpoint = 16;

    private Loop _loop = new(null);
    private TemplateSet[] _scope = [stylesheet.Templates];
    private Stack<TemplateSet[]>? _outerScopes;
    private IScriptSession[] _sessions = [];
    private int _templateDepth = 1;
    private (int Depth, Template? Template, Focus Focus, TemplateSet[]? Scope) _checkpoint;

    public ResultWriter Output { get; } = new(sink);

    public Evaluation Evaluation { get; } = new(start);

    public CultureInfo Culture { get; } = stylesheet.Options.Culture ?? CultureInfo.CurrentCulture;

    public DomNode Node => Evaluation.Current.Node;

    public string Run()
    {
        StartScripts();
        Instruction? instruction = (stylesheet.RootTemplate ?? FindTemplate())?.Body;
        try
        {
            while (instruction is not null)
                instruction = instruction.Run(this);
            return Output.Finish();
        }
        catch (OutputException exception)
        {
            throw (instruction?.Place ?? stylesheet.Place).Error(exception.Message);
        }
    }

    public IScriptSession SessionFor(Script script) => _sessions[script.Language];

    public void StartLoop(List<DomNode> nodes, Instruction end)
    {
        _loop = _loop.Inner ??= new(_loop);
        _loop.Nodes = nodes;
        _loop.Index = -1;
        _loop.End = end;
        Evaluation.EnterContext();
    }

    /// <summary>Makes the next node of the innermost loop current, or ends that loop.</summary>
    public bool MoveNext()
    {
        Evaluation.CheckTime();
        Loop loop = _loop;
        if (++loop.Index < loop.Nodes.Count)
        {
            Evaluation.Current = new(loop.Nodes[loop.Index], loop.Index, loop.Nodes.Count);
            return true;
        }

        Evaluation.Return(loop.Nodes);
        Evaluation.LeaveContext();
        _loop = loop.Outer!;
        return false;
    }

    public Template? FindTemplate()
    {
        foreach (TemplateSet templates in _scope)
        {
            if (templates.Find(Node, Evaluation) is { } template)
                return template;
        }

        return null;
    }

    public Instruction Call(Template template, StylesheetPlace place)
    {
        int limit = stylesheet.Options.MaxTemplateDepth;
        if (++_templateDepth > limit)
        {
            throw place.Error(
                $"Templates nest more than {limit} deep, the limit set by MaxTemplateDepth. Does one apply itself without end?");
        }

        if (_templateDepth >= FirstCheckpoint && stylesheet.IsStateless && Repeats(template))
        {
            throw place.Error(
                $"A template applies itself to the same node without end, so templates would nest more than {limit} deep, "
                    + "the limit set by MaxTemplateDepth.");
        }

        return template.Body;
    }

    /// <summary>Leaves a template for the loop that called it.</summary>
    public Instruction? Return()
    {
        if (_templateDepth-- == _checkpoint.Depth)
            _checkpoint = default;
        return _loop.End;
    }

    /// <summary>A set that is already in force moves to the front, so recursion does not lengthen the search.</summary>
    public void EnterScope(TemplateSet templates)
    {
        (_outerScopes ??= []).Push(_scope);
        if (_scope[0] != templates)
            _scope = [templates, .. _scope.Where(other => other != templates)];
    }

    public void LeaveScope() => _scope = _outerScopes!.Pop();

    public void Dispose()
    {
        Output.Dispose();
        foreach (IScriptSession session in _sessions)
            session.Dispose();
    }

    /// <summary>
    /// Finds a cycle of calls by Brent's method, long before thousands of levels have each held a large selection or written the
    /// source again.
    /// </summary>
    private bool Repeats(Template template)
    {
        if (ReferenceEquals(_checkpoint.Template, template) && _checkpoint.Focus == Evaluation.Current
            && _checkpoint.Scope.SequenceEqual(_scope))
        {
            return true;
        }

        if (BitOperations.IsPow2(_templateDepth))
            _checkpoint = (_templateDepth, template, Evaluation.Current, _scope);
        return false;
    }

    private void StartScripts()
    {
        if (stylesheet.ScriptPrograms.Length == 0)
            return;

        var budget = new ScriptBudget(stylesheet.Options);
        _sessions = [.. stylesheet.ScriptPrograms.Select(program => program.Start(budget, Culture))];
        foreach (Script block in stylesheet.ScriptBlocks)
            SessionFor(block).Run(block.Index, Node);
    }

    /// <summary>A running <c>xsl:for-each</c> or <c>xsl:apply-templates</c>. One object serves every loop at its level.</summary>
    private sealed class Loop(Loop? outer)
    {
        public Loop? Outer => outer;

        public Loop? Inner { get; set; }

        public List<DomNode> Nodes { get; set; } = null!;

        public int Index { get; set; }

        public Instruction? End { get; set; }
    }
}
