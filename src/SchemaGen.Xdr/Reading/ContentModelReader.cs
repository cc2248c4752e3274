using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Reads what one element type may hold: its <c>content</c>, <c>model</c>, <c>order</c> and particles.</summary>
internal sealed class ContentModelReader(SchemaReader reader, ElementType type)
{
    private Dictionary<string, ChildKind>? _children;

    public void Read(IReadOnlyList<SourceElement> parts)
    {
        SourceElement source = type.Source!;
        string? content = reader.Vocabulary.Keyword(source, "content", "empty", "textOnly", "eltOnly", "mixed");
        string? order = Order(source);
        type.IsOpen = reader.Vocabulary.Keyword(source, "model", "open", "closed") != "closed";
        bool isTyped = type.Rule.DeclaredType is not null;
        type.Content = content switch
        {
            "empty" => ContentKind.Empty,
            "textOnly" => ContentKind.TextOnly,
            "eltOnly" => ContentKind.ElementsOnly,
            null when isTyped => ContentKind.TextOnly,
            null when order is "seq" or "one" => ContentKind.ElementsOnly,
            _ => ContentKind.Mixed,
        };

        if (isTyped && type.Content == ContentKind.Mixed && reader.Schema.IsQueryResult)
        {
            // This is how SQL Server declares a column that holds markup.
            type.Rule = ValueRule.Untyped;
        }
        else if (isTyped && type.Content != ContentKind.TextOnly)
        {
            Conflict(
                source.Attribute("content")!.ValueRange,
                $"has a datatype, so its content must be 'textOnly', not '{content}'.");
            type.Rule = ValueRule.Untyped;
        }

        if (type.Content == ContentKind.Mixed && order is "seq" or "one")
        {
            Conflict(
                source.Attribute("order")!.ValueRange,
                $"has mixed content, whose order can only be 'many'. For order=\"{order}\", write content=\"eltOnly\".");
        }

        SourceElement? first = parts.FirstOrDefault(IsParticle);
        if (first is null)
        {
            if (type.Content == ContentKind.ElementsOnly && !type.IsOpen)
            {
                reader.Problems.Add(Catalogue.ClosedWithoutChildren.At(
                    source.Range,
                    $"'{type.Name}' is closed and eltOnly but lists no child, so it can hold nothing. Write content=\"empty\"."));
            }

            return;
        }

        if (type.Content is ContentKind.Empty or ContentKind.TextOnly)
        {
            Conflict(
                first.Range,
                content is null
                    ? "has a datatype, so it cannot hold elements."
                    : $"has content=\"{content}\", so it cannot hold elements. Write content=\"eltOnly\" or \"mixed\".");
            type.Content = ContentKind.ElementsOnly;
            type.Rule = ValueRule.Untyped;
        }

        bool isAnyOrder = type.Content == ContentKind.Mixed || reader.Schema.IsRowset;
        if (ReadGroup(parts, isAnyOrder ? "many" : order, nesting: 0) is { } model)
            type.SetModel(model, _children!);
    }

    private static bool IsParticle(SourceElement part) => part.Name.Local is "element" or "group" or "ElementType";

    private string? Order(SourceElement source) => reader.Vocabulary.Keyword(source, "order", "seq", "one", "many");

    private Particle? ReadGroup(IReadOnlyList<SourceElement> parts, string? order, int nesting)
    {
        List<Particle> items = [];
        foreach (SourceElement part in parts)
        {
            Particle? item = part.Name.Local switch
            {
                "element" => ReadElement(part),
                "group" => ReadNestedGroup(part, nesting + 1),
                "ElementType" => ReadNestedRow(part),
                _ => null,
            };
            if (item is not null)
                items.Add(item);
        }

        return items.Count == 0
            ? null
            : Particle.Group(
                order is "one" or "many" ? ParticleKind.Choice : ParticleKind.Sequence, items, order == "many", order == "many");
    }

    // This recurses, so the checks and their messages are apart, where they take no stack.
    private Particle? ReadNestedGroup(SourceElement source, int nesting)
    {
        if (CheckGroup(source, nesting) is not { } header || ReadGroup(header.Parts, header.Order, nesting) is not { } group)
            return null;
        return group with { IsOptional = group.IsOptional || header.IsOptional, Repeats = group.Repeats || header.Repeats };
    }

    private GroupHeader? CheckGroup(SourceElement source, int nesting)
    {
        if (nesting > Particle.MaxNesting)
        {
            reader.Problems.Add(
                Catalogue.LimitExceeded.At(source.Range, $"Groups are nested more than {Particle.MaxNesting} deep."));
            return null;
        }

        IReadOnlyList<SourceElement> parts = reader.Vocabulary.Check(source);
        string? order = Order(source);
        bool isOptional = IsOptional(source);
        bool repeats = Repeats(source);
        if (parts.Count == 0)
        {
            reader.Problems.Add(
                Catalogue.EmptyGroup.At(source.Range, $"A group in '{type.Name}' is empty. Give it an <element>, or remove it."));
        }

        if (order == "many" && source.Attribute("maxOccurs") is { Value: "1" } max)
        {
            reader.Problems.Add(Catalogue.BadOccurrence.At(
                max.ValueRange, "A group with order=\"many\" repeats, so its maxOccurs can only be '*'."));
        }

        if (type.Content == ContentKind.Mixed && order is "seq" or "one")
        {
            reader.Problems.Add(Catalogue.GroupInMixedContent.At(source.Attribute("order")!.ValueRange,
                $"order=\"{order}\" has no effect in '{type.Name}', whose content is mixed. To enforce it, "
                    + "write content=\"eltOnly\" on the ElementType."));
        }

        return new(parts, type.Content == ContentKind.Mixed ? "many" : order, isOptional, repeats);
    }

    private Particle? ReadElement(SourceElement source)
    {
        reader.Vocabulary.Check(source);
        bool isOptional = IsOptional(source);
        bool repeats = Repeats(source);
        if (reader.Vocabulary.Required(source, "type") is not { } written
            || reader.Resolve(source, written, isAttribute: false) is not { } name)
        {
            return null;
        }

        ElementType? child = name.Namespace is null ? reader.Schema.FindElement(name.Local) : null;
        if (name.Namespace is null && child is null)
        {
            string hint = Suggestions.DidYouMean(name.Local, reader.Schema.ElementsByName.Keys);
            reader.Problems.Add(Catalogue.UnknownElementType.At(written.ValueRange,
                $"'{type.Name}' refers to the element '{name}', which no ElementType declares."
                    + $"{(hint.Length > 0 ? hint : $" Add <ElementType name=\"{name}\"/>.")}"));
            if (reader.Schema.IsProgramWritten)
                return null;
        }

        return Particle.Element(
            SlotOf(name, source, child, name.Namespace is null ? "" : new XmlName(XmlChars.Trim(written.Value), "").Prefix),
            isOptional,
            repeats);
    }

    private Particle? ReadNestedRow(SourceElement source) =>
        reader.Schema.FindElement(XmlChars.Trim(source.Attribute("name")?.Value ?? "")) is { } row
            ? Particle.Element(SlotOf(new("", row.Name), source, row, ""), isOptional: true, repeats: true)
            : null;

    private int SlotOf(TypeName name, SourceElement source, ElementType? child, string prefix)
    {
        if (!(_children ??= []).TryGetValue(name.Key, out ChildKind? kind))
            _children[name.Key] = kind = new(name, _children.Count, source) { Type = child, Prefix = prefix };
        return kind.Slot;
    }

    private bool IsOptional(SourceElement source) => ReadBound(source, "minOccurs", "0");

    private bool Repeats(SourceElement source) => ReadBound(source, "maxOccurs", "*");

    private bool ReadBound(SourceElement source, string name, string unusual)
    {
        if (source.Attribute(name) is not { } attribute)
            return false;

        string value = XmlChars.Trim(attribute.Value);
        if (value == "1" || value == unusual)
            return value == unusual;

        string hint = value == "unbounded"
            ? " Write maxOccurs=\"*\"."
            : " XDR cannot count; for a fixed number, list the element that many times.";
        reader.Problems.Add(Catalogue.BadOccurrence.At(
            attribute.ValueRange, $"{name} must be '1' or '{unusual}', not {XmlEscaping.Quote(value)}.{hint}"));
        return name == "maxOccurs";
    }

    private void Conflict(TextRange range, string predicate) =>
        reader.Problems.Add(Catalogue.ContentConflict.At(range, $"'{type.Name}' {predicate}"));

    private sealed record GroupHeader(IReadOnlyList<SourceElement> Parts, string? Order, bool IsOptional, bool Repeats);
}
