using SchemaGen.Dom;

namespace SchemaGen.Patterns;

internal enum Method
{
    Text,
    Value,
    NodeName,
    NodeType,
    Index,
    End,
    Number,
    Date,
}

/// <summary>A method that gives a value, applied to each node of a target or, with no target, to the node being tested.</summary>
internal sealed class MethodCall(Selector? target, Method method) : Expression
{
    private readonly Selector? _target = target is NodePath { OnlyStep: SelfStep { Filters.IsEmpty: true } } ? null : target;

    public override bool UsesPosition => _target is null && method is Method.Index or Method.End;

    public static Method? Find(ReadOnlySpan<char> name) => name switch
    {
        "text" => Method.Text,
        "value" => Method.Value,
        "nodeName" => Method.NodeName,
        "nodeType" => Method.NodeType,
        "index" => Method.Index,
        "end" => Method.End,
        "number" => Method.Number,
        "date" => Method.Date,
        _ => null,
    };

    public override Value Evaluate(Focus focus, Evaluation evaluation, bool typed)
    {
        if (_target is null)
            return Apply(focus);
        if (method is Method.Number or Method.Date)
            return ConversionCall.Convert(_target.Evaluate(focus, evaluation, typed: false), method);

        List<DomNode> nodes = _target.Rent(focus.Node, evaluation, method == Method.End ? int.MaxValue : 1);
        Value value = nodes.Count > 0 ? Apply(FocusAt(nodes, 0, 0, evaluation)) : default;
        evaluation.Return(nodes);
        return value;
    }

    public override bool Settles(Focus focus, Evaluation evaluation, Comparison comparison, in Value right)
    {
        if (_target is null)
            return comparison.IsSettledBy(Apply(focus), right);

        List<DomNode> nodes = _target.Rent(focus.Node, evaluation);
        bool settled = false;
        for (int i = 0, firstSibling = 0; i < nodes.Count && !settled; i++)
        {
            if (Tree.Parent(nodes[i]) != Tree.Parent(nodes[firstSibling]))
                firstSibling = i;
            settled = comparison.IsSettledBy(Apply(FocusAt(nodes, i, firstSibling, evaluation)), right);
        }

        evaluation.Return(nodes);
        return settled;
    }

    /// <summary>
    /// A context has its place in the list being iterated; any other node, among the selected nodes of the same parent.
    /// </summary>
    private Focus FocusAt(List<DomNode> nodes, int index, int firstSibling, Evaluation evaluation)
    {
        if (_target is NodePath { OnlyStep: ContextStep step } && evaluation.TryGetContext(step.Level, out Focus context))
            return context;

        bool isLast = index + 1 == nodes.Count || Tree.Parent(nodes[index + 1]) != Tree.Parent(nodes[index]);
        return new(nodes[index], index - firstSibling, isLast ? index - firstSibling + 1 : int.MaxValue);
    }

    private Value Apply(Focus focus) => method switch
    {
        Method.Text => Value.OfText(focus.Node.Text),
        Method.Value => Selector.ValueOf(focus.Node, typed: true),
        Method.NodeName => Value.OfText(focus.Node.NodeName),
        Method.NodeType => Value.OfInteger((int)focus.Node.NodeType),
        Method.Index => Value.OfInteger(focus.Index),
        Method.End => Value.OfInteger(focus.Index == focus.Count - 1 ? 1 : 0),
        _ => ConversionCall.Convert(Value.OfText(focus.Node.Text), method),
    };
}

/// <summary><c>number()</c> or <c>date()</c> of something other than nodes.</summary>
internal sealed class ConversionCall(Expression argument, Method method) : Expression
{
    public override bool UsesPosition { get; } = argument.UsesPosition;

    public static Value Convert(Value value, Method method) => method == Method.Number ? value.ToNumber() : value.ToDate();

    public override Value Evaluate(Focus focus, Evaluation evaluation, bool typed) =>
        Convert(argument.Evaluate(focus, evaluation, typed: false), method);
}
