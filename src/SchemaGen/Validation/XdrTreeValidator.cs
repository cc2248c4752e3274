using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Validation;

/// <summary>Drives the XDR validator from a tree as it now stands. It changes nothing, so readers may run it at once.</summary>
internal sealed class XdrTreeValidator : IAttributePositions
{
    private readonly ProblemList _problems;
    private readonly SchemaSet _schemas;
    private readonly XdrValidator _validator;
    private readonly Dictionary<TagPlan, TagPlan> _plans = [];
    private readonly List<DomAttr> _given = [];
    private DomElement _element = null!;
    private XmlText[]? _bareValues;

    private XdrTreeValidator(DomElement root, ProblemList problems)
    {
        DomDocument document = root.Document;
        _problems = problems;
        _schemas = document.SchemaSet.Copy();

        // A part of a document may refer to IDs anywhere in it.
        var references = new ReferenceChecker(keepsOnlyUnresolved: false)
        {
            Elsewhere = root.Parent is DomDocument ? null : id => document.Identities.Find(id),
        };
        _validator = new(problems, references) { ApplicationCheck = document.Options.ApplicationCheck, Dtd = document.Dtd };
    }

    /// <summary>Adds the problems of an element and its descendants; returns whether any schema applied.</summary>
    /// <exception cref="FatalProblemException">A schema cannot be used, or there are too many errors.</exception>
    public static bool Validate(DomElement root, ProblemList problems)
    {
        var validator = new XdrTreeValidator(root, problems);
        validator.Walk(root);
        validator._validator.EndDocument();
        return validator._validator.HasApplied;
    }

    /// <summary>The problems of an element and its descendants.</summary>
    public static List<ParseError> ErrorsOf(DomElement root)
    {
        var problems = new ProblemList(root.Document.Options.MaxErrors);
        Problem? fatal = null;
        try
        {
            Validate(root, problems);
        }
        catch (FatalProblemException e)
        {
            fatal = e.Problem;
        }

        return problems.InOrder(fatal).ConvertAll(problem => new ParseError(problem, root.Document.Url));
    }

    TextRange IAttributePositions.AttributeNameRange(int index)
    {
        DomAttr attribute = _bareValues is null ? _given[index] : _element.AttributeAt(index);
        return (attribute.Line > 0 ? attribute.Position : _element.Position).Spanning(attribute.Name.Length);
    }

    TextPosition IAttributePositions.AttributeValuePosition(int index) =>
        _bareValues is not null ? AttributeList.ValuePosition(_element, _bareValues, index)
        : _given[index].Line > 0 ? _given[index].ValuePosition : _element.Position;

    private void Walk(DomElement root)
    {
        for (DomNode node = root; ;)
        {
            if (node != root && node.Leading is { } blank)
                _validator.Text(blank, isBlank: true, node.Position);
            if (node is DomElement element)
            {
                Start(element);
            }
            else if (node is DomText text)
            {
                _validator.Text(text.Data, text is not DomCDataSection && XmlChars.IsBlank(text.Data),
                    text.Line > 0 ? text.Position : text.Parent!.Position);
            }

            if (node.InlineText is { } inline)
            {
                _validator.Text(inline, XmlChars.IsBlank(inline), node.ContentPosition);
            }
            else if (node.FirstBuiltChild is { } child)
            {
                node = child;
                continue;
            }

            for (End(node); node != root && node.Next is null; End(node))
                node = node.Parent!;
            if (node == root)
                return;
            node = node.Next!;
        }
    }

    private void Start(DomElement element)
    {
        int known = _problems.Count;
        _element = element;
        _bareValues = element.BareValues;
        if (_bareValues is not null)
        {
            TagPlan parsed = element.Shape.Plan!;
            if (!_plans.TryGetValue(parsed, out TagPlan? plan))
                _plans[parsed] = plan = PlanFor(parsed.Names[..parsed.GivenCount]);
            _validator.StartElement(plan, _bareValues, element.Position, this, element);
        }
        else
        {
            _given.Clear();
            for (int i = 0; i < element.AttributeCount; i++)
            {
                if (element.AttributeAt(i) is { Specified: true } or { DtdDeclaration: not null })
                    _given.Add(element.AttributeAt(i));
            }

            _validator.StartElement(PlanFor([.. _given.Select(attribute => attribute.AttributeName)]),
                [.. _given.Select(attribute => new XmlText(attribute.Value))], element.Position, this, element);
        }

        Locate(element, known);
    }

    private void End(DomNode node)
    {
        if (node is not DomElement element)
            return;

        int known = _problems.Count;
        if (element.Trailing is { } blank)
            _validator.Text(blank, isBlank: true, element.Position);
        _validator.EndElement();
        Locate(element, known);
    }

    private TagPlan PlanFor(XmlName[] attributes) =>
        new(_element.Name, attributes, _schemas, _element.Position.Spanning(_element.TagName.Length));

    // An element may come from another file. One that was made in code has no line, so its problems give its path.
    private void Locate(DomElement element, int known)
    {
        for (int i = known; i < _problems.Count && element.Document.Dtd is not null; i++)
            _problems[i] = _problems[i] with { Url = TreeWalk.UrlOf(element) };
        for (int i = known; i < _problems.Count && element.Line == 0 && element.Parent is DomElement; i++)
            _problems[i] = _problems[i] with { Message = $"{_problems[i].Message} It is at {PathOf(element)}." };
    }

    private static string PathOf(DomElement element)
    {
        var steps = new Stack<string>();
        for (DomElement? step = element; step is not null; step = step.Parent as DomElement)
        {
            int index = 0;
            for (DomNode? sibling = step.PreviousSibling; sibling is not null; sibling = sibling.PreviousSibling)
                index += sibling.NodeName == step.NodeName ? 1 : 0;
            steps.Push(index == 0 ? $"/{step.TagName}" : $"/{step.TagName}[{index}]");
        }

        return string.Concat(steps);
    }
}
