using System.Text;
using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>An application's own check on a value whose declaration it recognises: the fault, or null.</summary>
internal delegate string? ValueCheck(Declaration declaration, string value);

/// <summary>
/// Validates a document from its events. Loading, streaming, <c>Validate()</c> and the build all drive this one.
/// </summary>
/// <param name="problems">Null to check nothing and only collect the IDs.</param>
/// <param name="references">Collects the IDs and references.</param>
internal sealed class XdrValidator(ProblemList? problems, ReferenceChecker references)
{
    private ElementState[] _frames = new ElementState[8];
    private int _depth;

    // Only the innermost element's value matters: an element with a datatype can have no children.
    private string? _value;
    private StringBuilder? _longValue;
    private TextPosition _valuePosition;

    public ValueCheck? ApplicationCheck { get; init; }

    /// <summary>Takes a warning for each declared element that is valid only as an extra of an open model.</summary>
    public Action<Problem>? OnExtra { get; init; }

    public Dtd? Dtd { get; set; }

    /// <summary>Whether any element so far was declared by a schema, or should have been.</summary>
    public bool HasApplied { get; private set; }

    /// <summary>Whether white space means nothing in the innermost open element.</summary>
    public bool IgnoresBlanks => _frames[_depth - 1].Plan.Type is not { } type
        || type.Content == ContentKind.ElementsOnly
        || (type.Content == ContentKind.Mixed && ApplicationCheck is null);

    /// <summary>Whether any text will do here, so that it need not be passed.</summary>
    public bool IgnoresText => _depth > 0 && ApplicationCheck is null
        && _frames[_depth - 1].Plan.Type is null or { Content: ContentKind.Mixed };

    public void StartElement(TagPlan plan, XmlText[] values, TextPosition position, IAttributePositions positions, IIdOwner owner)
    {
        HasApplied |= plan.Type is not null || plan.UndeclaredIn is not null;
        if (problems is not null)
            CheckPlace(plan, position);
        if (plan.Names.Length > 0 || plan.Missing is not null)
            CheckAttributes(plan, values, position, positions, owner);

        if (_depth == _frames.Length)
            Array.Resize(ref _frames, _depth * 2);
        ref ElementState frame = ref _frames[_depth++];
        frame.Plan = plan;
        frame.Position = position;
        frame.State = plan.Start;
        frame.Recovery = null;
        frame.IsRecovering = frame.HasReportedText = false;
        if (plan.TextRule?.Kind == DataKind.Id)
            frame.Owner = owner;
        _value = null;
    }

    public void Text(string text, bool isBlank, TextPosition position)
    {
        if (_depth == 0 || _frames[_depth - 1].Plan.Type is not { } type)
            return;

        if (type.Content == ContentKind.TextOnly || (type.Content == ContentKind.Mixed && ApplicationCheck is not null))
        {
            AppendValue(isBlank ? XmlChars.NormalizeLineEnds(text) : text, position);
        }
        else if (type.Content == ContentKind.Empty || (type.Content == ContentKind.ElementsOnly && !isBlank && !type.IsOpen))
        {
            ref ElementState frame = ref _frames[_depth - 1];
            if (!frame.HasReportedText && !frame.Plan.IsLenient)
                problems?.Add(ValidityMessages.UnexpectedText(frame.Plan, position, text));
            frame.HasReportedText = true;
        }
    }

    public void EndElement()
    {
        ref ElementState frame = ref _frames[--_depth];
        if (frame.Recovery is { } recovery)
            recovery.Finish(frame.Position, frame.State!.IsComplete, frame.IsRecovering);
        else if (frame.State is { IsComplete: false })
            problems?.Add(ValidityMessages.IncompleteContent(frame.Plan, frame.Position, frame.State));
        if (_value is null)
            return;

        string value = _longValue is { Length: > 0 } ? _longValue.ToString() : _value;
        _value = null;
        ElementType type = frame.Plan.Type!;
        ValueRule rule = frame.Plan.TextRule!;
        string? fault = problems is null || frame.Plan.IsLenient ? null : rule.Check(value);
        if (fault is not null || NeedsMore(rule))
            Settle(new(value, _valuePosition, frame.Plan.Name, null, type.Target), type, fault, MsxmlCode.Failure, frame.Owner);
    }

    /// <summary>
    /// A start, text and end in one, for a <see cref="TagPlan.IsPlainLeaf"/> whose text follows its name and bracket.
    /// </summary>
    public void Leaf(TagPlan plan, ReadOnlySpan<char> value, TextPosition position)
    {
        HasApplied |= plan.Type is not null;
        _value = null;
        if (problems is null)
            return;

        CheckPlace(plan, position);
        if (plan.TextRule is { } rule && rule.Check(value) is var fault && (fault is not null || ApplicationCheck is not null))
            SettleLeaf(plan, value.ToString(), position, fault);
    }

    /// <summary>Checks only the place of an element that is valid in itself.</summary>
    public void PassOver(TagPlan plan, TextPosition position)
    {
        _value = null;
        CheckPlace(plan, position);
    }

    public void EndDocument()
    {
        if (problems is not null)
            references.Finish(problems);
    }

    private void CheckPlace(TagPlan plan, TextPosition position)
    {
        if (_depth == 0 || _frames[_depth - 1].Plan is not { IsLenient: false, Type: { } parentType })
        {
            if (plan.UndeclaredIn is not null)
                problems!.Add(ValidityMessages.UndeclaredElement(plan, position, null, null));
            return;
        }

        ref ElementState parent = ref _frames[_depth - 1];
        int slot = plan.SlotIn(parent.Plan);
        if (parent.Recovery is null && parent.State is not null && parentType.Automaton.Next(parent.State, slot) is { } next)
            parent.State = next;
        else if (!TryPlaceAfterMistake(ref parent, slot))
            PlaceMisfit(ref parent, plan, slot, position);
    }

    // After a mistake, a child may follow either the misplaced one or the furthest that was in its place.
    private static bool TryPlaceAfterMistake(ref ElementState parent, int slot)
    {
        if (parent.Recovery is not { } recovery)
            return false;

        if (recovery.TryAdvance(slot))
        {
            parent.State = recovery.Furthest;
        }
        else if (parent.Plan.Type!.Automaton.Next(parent.State!, slot) is { } next)
        {
            parent.State = next;
            recovery.NoteStray(slot);
        }
        else
        {
            return false;
        }

        parent.IsRecovering = false;
        return true;
    }

    private void PlaceMisfit(ref ElementState parent, TagPlan plan, int slot, TextPosition position)
    {
        ElementType parentType = parent.Plan.Type!;
        if (slot < 0 && plan.NamesakeIn(parent.Plan) is { } namesake)
        {
            string expected = namesake.Name.Namespace ?? parent.Plan.Name.Namespace;
            problems!.Add(ValidityMessages.RespeltElement(plan, position, parent.Plan, expected));
            parent.State = parentType.Automaton.Next(parent.State!, namesake.Slot) ?? parent.State;
            return;
        }

        // An open model lets anything follow once it is satisfied, and stays where it was.
        bool isExtra = parentType is { IsOpen: true, Content: ContentKind.ElementsOnly or ContentKind.Mixed }
            && parent.State is not { IsComplete: false };
        int known = problems!.Count;
        if (plan.UndeclaredIn is not null)
            problems.Add(ValidityMessages.UndeclaredElement(plan, position, parent.Plan, parent.State));
        else if (!isExtra && !(parent.IsRecovering && slot >= 0))
            problems.Add(ValidityMessages.UnexpectedElement(plan, position, parent.Plan, parent.State));
        if (isExtra && OnExtra is not null && (slot >= 0 || plan.Type?.Schema == parentType.Schema))
            OnExtra(ValidityMessages.ExtraElement(plan, position, parent.Plan, isChild: slot >= 0));
        if (isExtra && slot >= 0)
            parent.Recovery?.NoteStray(slot);
        if (isExtra || parent.State is null)
            return;

        // One mistake is reported once: until a child fits again, the model is picked up wherever it can be.
        parent.IsRecovering = true;
        parent.Recovery ??= new(parent.Plan, parent.State, problems);
        if (problems.Count > known)
            parent.Recovery.NoteProblem();
        if (slot >= 0)
        {
            parent.Recovery.SkipTo(slot);
            parent.State = parentType.Automaton.Resume(slot);
        }
    }

    private void CheckAttributes(
        TagPlan plan, XmlText[] values, TextPosition position, IAttributePositions positions, IIdOwner owner)
    {
        if (problems is not null && (plan.Undeclared is not null || plan.Missing is not null))
            ReportAttributeSet(plan, position, positions);

        AttributeUse?[] uses = plan.Uses;
        int count = plan.HasDefaultsToCheck || ApplicationCheck is not null ? uses.Length : plan.GivenCount;
        for (int i = 0; i < count; i++)
        {
            if (uses[i] is not { } use)
                continue;

            bool isGiven = i < plan.GivenCount;
            string value = isGiven ? values[i].Value : use.Default!;
            string? fault = problems is null || plan.IsLenient ? null : use.Check(value);
            if (fault is null && use.Rule.Kind == DataKind.Id && ApplicationCheck is null && references.TryAddId(value, owner))
                continue;
            if (fault is not null || NeedsMore(use.Rule))
            {
                MsxmlCode code = use.IsFixed ? MsxmlCode.FixedAttribute : MsxmlCode.AttributeValue;
                Settle(new(value, isGiven ? positions.AttributeValuePosition(i) : position, plan.Name, plan.Names[i], use.Target),
                    use.Type, fault, code, owner);
            }
        }
    }

    private void ReportAttributeSet(TagPlan plan, TextPosition position, IAttributePositions positions)
    {
        foreach (int index in plan.Undeclared ?? [])
            problems!.Add(ValidityMessages.UndeclaredAttribute(plan, plan.Names[index], positions.AttributeNameRange(index)));

        // A recordset's pending update lists only the columns that changed.
        if (_depth > 0 && _frames[_depth - 1].Plan.Name.Is(XdrNamespaces.Rowset, "update"))
            return;
        foreach (AttributeUse use in plan.Missing ?? [])
            problems!.Add(ValidityMessages.MissingAttribute(plan, position, use));
    }

    private void SettleLeaf(TagPlan plan, string value, TextPosition position, string? fault)
    {
        TextPosition start = position.Shift(plan.Name.Qualified.Length + 1);
        Settle(new(value, start, plan.Name, null, null), plan.Type, fault, MsxmlCode.Failure, null);
    }

    private bool NeedsMore(ValueRule rule) => rule.NamesOthers || ApplicationCheck is not null;

    // Everything about a value that needs its position.
    private void Settle(ReferenceChecker.Pending value, Declaration? declaration, string? fault, MsxmlCode code, IIdOwner? owner)
    {
        ValueRule rule = declaration?.Rule ?? ValueRule.Untyped;
        bool isLenient = declaration?.Schema?.IsProgramWritten == true;
        if (fault is null && !isLenient && rule.Type.NamesEntities
            && BlankSeparated.Split(value.Text).Find(name => Dtd?.FindEntity(name)?.Notation is null) is { } unknown)
        {
            fault = $"the DTD declares no unparsed entity '{unknown}'.";
        }

        bool isValid = fault is null;
        if (isLenient)
            fault = null;
        if ((isValid || isLenient) && problems is not null && declaration is not null)
            fault = ApplicationCheck?.Invoke(declaration, value.Text);
        if (fault is not null)
        {
            string message = ValidityMessages.BadValue(value.Element, value.Attribute, value.Text, fault);
            Report(isValid || isLenient ? Catalogue.ApplicationCheck : Catalogue.BadValue, value, message, code);
        }

        // A malformed ID still counts, so that the references to it are not reported as well.
        if (rule.Kind == DataKind.Id && !references.TryAddId(value.Text, owner!) && !isLenient)
            ReportDuplicate(value);
        else if (rule.IsReference && isValid && !isLenient && problems is not null)
            references.AddReferences(value);
    }

    private void ReportDuplicate(ReferenceChecker.Pending id)
    {
        XmlName first = references.Ids!.Find(XmlChars.Trim(id.Text.AsSpan()))!.Name;
        string message = $"The ID {XmlEscaping.Quote(id.Text)} already belongs to an earlier '{first}'. Each ID must be unique.";
        Report(Catalogue.DuplicateId, id, message, MsxmlCode.Failure);
    }

    private void Report(ProblemKind kind, ReferenceChecker.Pending value, string message, MsxmlCode code) =>
        problems?.Add(kind.At(new TextRange(value.Position, value.PositionOf(value.Text.Length)), message, code));

    private void AppendValue(string text, TextPosition position)
    {
        if (_value is null)
        {
            _value = text;
            _valuePosition = position;
            _longValue?.Clear();
        }
        else
        {
            ((_longValue ??= new()).Length == 0 ? _longValue.Append(_value) : _longValue).Append(text);
        }
    }

    private struct ElementState
    {
        public TagPlan Plan;
        public ContentState? State;
        public ContentRecovery? Recovery;
        public IIdOwner? Owner;
        public TextPosition Position;
        public bool IsRecovering;
        public bool HasReportedText;
    }
}
