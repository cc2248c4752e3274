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
    private readonly FoldedWalk _walk = new();
    private DomElement _element = null!;
    private XmlText[]? _bareValues;

    private XdrTreeValidator(DomDocument document, ProblemList problems, ReferenceChecker references, SchemaProvider? provider)
    {
        _problems = problems;
        _schemas = document.SchemaSet.Copy(provider);
        _validator = new(problems, references) { ApplicationCheck = document.Options.ApplicationCheck, Dtd = document.Dtd };
    }

    /// <summary>Adds the problems of an element and its descendants; returns whether any schema applied.</summary>
    /// <exception cref="FatalProblemException">A schema cannot be used, or there are too many errors.</exception>
    public static bool Validate(DomElement root, ProblemList problems, SchemaProvider? provider = null)
    {
        // A part of a document may refer to IDs anywhere in it.
        var references = new ReferenceChecker(keepsOnlyUnresolved: false)
        {
            Elsewhere = root.Parent is DomDocument ? null : id => root.Document.Identities.Find(id),
        };
        var validator = new XdrTreeValidator(root.Document, problems, references, provider);
        validator.Walk(root, isDeep: true);
        validator._validator.EndDocument();
        return validator._validator.HasApplied;
    }

    /// <summary>Whether some elements are valid: each with its descendants, or with only the places of its children.</summary>
    public static bool AreValid(
        DomDocument document, IEnumerable<(DomElement Root, bool IsDeep)> parts, ReferenceChecker references)
    {
        try
        {
            var validator = new XdrTreeValidator(document, new ProblemList(limit: 0), references, null);
            foreach ((DomElement root, bool isDeep) in parts)
                validator.Walk(root, isDeep);
            validator._validator.EndDocument();
            return true;
        }
        catch (FatalProblemException)
        {
            return false;
        }
    }

    /// <summary>The problems of an element and its descendants, by its document's schemas unless others are given.</summary>
    public static List<ParseError> ErrorsOf(DomElement root, SchemaProvider? provider = null)
    {
        var problems = new ProblemList(root.Document.Options.MaxErrors);
        Problem? fatal = null;
        try
        {
            Validate(root, problems, provider);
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

    private void Walk(DomElement root, bool isDeep)
    {
        for (DomNode? node = root; node is not null;)
        {
            if (node != root && node.Leading is { } blank)
                _validator.Text(blank, isBlank: true, node.Position);
            if (!isDeep && node != root && node is DomElement passed)
            {
                _validator.PassOver(PlanOf(passed), passed.Position);
                node = After(node, root);
            }
            else
            {
                node = Enter(node) ?? After(node, root);
            }
        }
    }

    // Returns the first child, or null after the whole node.
    private DomNode? Enter(DomNode node)
    {
        if (node is DomElement element)
        {
            TagPlan plan = PlanOf(element);
            if (TryLeaf(element, plan))
                return null;
            Start(element, plan);
        }
        else if (node is DomText text)
        {
            _validator.Text(text.Data, text is not DomCDataSection && XmlChars.IsBlank(text.Data),
                text.Line > 0 ? text.Position : text.Parent!.Position);
        }

        if (node.InlineText is { } inline)
            _validator.Text(inline, XmlChars.IsBlank(inline), node.ContentPosition);
        else if (_walk.FirstChildOf(node) is { } child)
            return child;
        End(node);
        return null;
    }

    // Ends the ancestors that end with a node, and returns what follows them.
    private DomNode? After(DomNode node, DomElement root)
    {
        DomNode? next = null;
        while (node != root && (next = _walk.NextOf(node)) is null)
            End(node = node.Parent!);
        return next;
    }

    private bool TryLeaf(DomElement element, TagPlan plan)
    {
        if (!plan.IsPlainLeaf || _bareValues is null || element.Shape is not { Trailing: null, BeforeClose: "" }
            || element.InlineText is not ([> ' ', ..] and var text))
        {
            return false;
        }

        int known = _problems.Count;
        _validator.Leaf(plan, text, element.Position);
        if (_problems.Count > known)
            Locate(element, known);
        return true;
    }

    private void Start(DomElement element, TagPlan plan)
    {
        int known = _problems.Count;
        XmlText[] values = _bareValues ?? [.. _given.Select(attribute => new XmlText(attribute.Value))];
        _validator.StartElement(plan, values, element.Position, this, _walk.IsStandIn(element) ? plan : element);
        if (_problems.Count > known)
            Locate(element, known);
    }

    private TagPlan PlanOf(DomElement element)
    {
        _element = element;
        _bareValues = element.BareValues;
        if (_bareValues is not null)
        {
            TagPlan parsed = element.Shape.Plan!;
            return _plans.TryGetValue(parsed, out TagPlan? plan)
                ? plan
                : _plans[parsed] = PlanFor(parsed.Names[..parsed.GivenCount]);
        }

        _given.Clear();
        for (int i = 0; i < element.AttributeCount; i++)
        {
            if (element.AttributeAt(i) is { Specified: true } or { DtdDeclaration: not null })
                _given.Add(element.AttributeAt(i));
        }

        return PlanFor([.. _given.Select(attribute => attribute.AttributeName)]);
    }

    private void End(DomNode node)
    {
        if (node is not DomElement element)
            return;

        int known = _problems.Count;
        if (element.Trailing is { } blank)
            _validator.Text(blank, isBlank: true, element.Position);
        _validator.EndElement();
        if (_problems.Count > known)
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
