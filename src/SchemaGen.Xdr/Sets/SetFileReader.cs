using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Reads a set file, for the generator, the runtime and the command line alike.</summary>
internal sealed class SetFileReader
{
    private static readonly string[] s_ruleNames = ["key", "reference"];

    private readonly SetDefinition _set;
    private readonly List<Problem> _problems = [];

    // Kinds whose rule has an error of its own, which each reference to them would only echo.
    private readonly HashSet<string> _unreadKinds = [];

    private SetFileReader(string? url) => _set = new(url);

    public static SetDefinition Read(TextSource text, string? url)
    {
        var reader = new SetFileReader(url);
        try
        {
            reader.ReadRoot(SourceTreeBuilder.Read(text, SyntaxOptions.Default));
        }
        catch (FatalProblemException e)
        {
            reader._problems.Add(e.Problem);
        }

        reader._set.Problems.AddRange(reader._problems
            .OrderBy(problem => problem.Range.Start.Line).ThenBy(problem => problem.Range.Start.Column)
            .Select(problem => problem with { Url = url }));
        return reader._set;
    }

    private static string Hint(string written, string[] known) =>
        Suggestions.DidYouMean(written, known) is { Length: > 0 } near ? near : $" Expected {Suggestions.OneOf(known)}.";

    private static SchemaChoice? SchemaOf(SourceElement rule) =>
        rule.Attribute("schema") is { } schema ? new(XmlChars.Trim(schema.Value), schema.ValueRange) : null;

    private void ReadRoot(SourceElement root)
    {
        _set.Range = root.Range;
        if (!SetDefinition.IsSetElement(root.Name))
        {
            Refuse(root.Range, $"This is no set file: its root must be <set xmlns=\"{XdrNamespaces.Options}\">.");
            return;
        }

        CheckAttributes(root, ["class", "none"]);
        _set.Class = root.Attribute("class");
        _set.NoneWords.AddRange(BlankSeparated.Split(root.Attribute("none")?.Value ?? ""));

        // Keys come first, so that a reference may stand above the kind that it names.
        List<SourceElement> rules = RulesIn(root, s_ruleNames);
        foreach (SourceElement key in rules.Where(rule => rule.Name.Local == "key"))
            ReadKey(key);
        foreach (SourceElement reference in rules.Where(rule => rule.Name.Local == "reference"))
            ReadReference(reference);
    }

    // Elements and attributes of other namespaces are the user's own notes.
    private List<SourceElement> RulesIn(SourceElement parent, string[] allowed)
    {
        foreach (SourceText text in parent.Children.OfType<SourceText>().Where(text => !text.IsBlank))
        {
            TextPosition start = text.Position.After(text.Value.AsSpan(0, XmlChars.SkipBlanks(text.Value.AsSpan(), 0)));
            Refuse(start.Spanning(0), $"A set file holds no text, but has {XmlEscaping.Quote(XmlChars.Trim(text.Value))}.");
        }

        List<SourceElement> rules = [];
        foreach (SourceElement child in parent.Children.OfType<SourceElement>())
        {
            if (child.Name.Namespace is not (XdrNamespaces.Options or ""))
                continue;

            if (allowed.Contains(child.Name.Local))
                rules.Add(child);
            else if (allowed.Length == 0)
                Refuse(child.Range, $"<{parent.Name}> holds no elements. Close it before <{child.Name}>.");
            else
                Refuse(child.Range, $"A set file has no element '{child.Name}'.{Hint(child.Name.Local, allowed)}");
        }

        return rules;
    }

    // Returns whether all the attributes are known.
    private bool CheckAttributes(SourceElement element, string[] allowed)
    {
        List<SourceAttribute> unknown =
            element.Attributes.FindAll(
                attribute => attribute.Name.Namespace.Length == 0 && !allowed.Contains(attribute.Name.Local));
        foreach (SourceAttribute attribute in unknown)
        {
            Refuse(
                attribute.NameRange,
                $"<{element.Name}> has no attribute '{attribute.Name}'.{Hint(attribute.Name.Local, allowed)}");
        }

        return unknown.Count == 0;
    }

    private bool HasAttributes(SourceElement rule, string first, string second, string example)
    {
        RulesIn(rule, []);
        if (!CheckAttributes(rule, [first, second, "schema"]))
            return false;

        string? missing = Array.Find([first, second], name => XmlChars.IsBlank((rule.Attribute(name)?.Value ?? "").AsSpan()));
        if (missing is not null)
            Refuse(rule.Range, $"<{rule.Name}> needs '{missing}', as in {example}.");
        return missing is null;
    }

    private void ReadKey(SourceElement rule)
    {
        string[] path = XmlChars.Trim(rule.Attribute("of")?.Value ?? "").Split('/');
        if (!TryReadKey(rule, path))
            _unreadKinds.UnionWith([string.Join("/", path), path[path.Length - 1]]);
    }

    private bool TryReadKey(SourceElement rule, string[] path)
    {
        if (!HasAttributes(rule, "of", "is", "<key of=\"part\" is=\"@number\"/>"))
            return false;

        SourceAttribute of = rule.Attribute("of")!;
        SourceAttribute key = rule.Attribute("is")!;
        if (path.Length > 2 || !path.All(name => XmlChars.IsLocalName(name.AsSpan())))
            return RefuseValue(of, "an element's local name, such as 'part', or its parent's and its own, such as 'parts/part'");
        if (ValueStep.Parse(XmlChars.Trim(key.Value)) is not { } step)
            return RefuseValue(key, "a child's local name, '@' and an attribute's, or '.' for the element's own text");

        var kind = new RecordKind(_set.Kinds.Count, path.Length == 2 ? path[0] : null, path[path.Length - 1], step)
        {
            NameRange = of.ValueRange,
            KeyRange = key.ValueRange,
        };
        AddKind(kind, SchemaOf(rule));
        return true;
    }

    // A second rule for a kind may only add another schema's elements to it.
    private void AddKind(RecordKind kind, SchemaChoice? schema)
    {
        RecordKind? earlier = _set.Kinds.Find(other => other.Name == kind.Name && other.Parent == kind.Parent);
        if (earlier is null)
        {
            _set.Kinds.Add(kind);
        }
        else if (schema is null || earlier.Key != kind.Key || earlier.Admits(schema.Location))
        {
            Refuse(kind.NameRange, $"'{kind}' already has a key, on line {earlier.NameRange.Start.Line}. Remove one of the two.");
            return;
        }

        if (schema is not null)
            (earlier ?? kind).Schemas.Add(schema);
    }

    private void ReadReference(SourceElement rule)
    {
        if (!HasAttributes(rule, "from", "to", "<reference from=\"kit/@lid\" to=\"part\"/>"))
            return;

        SourceAttribute from = rule.Attribute("from")!;
        if (XmlChars.Trim(from.Value).Split('/') is not [var owner, var last] || !XmlChars.IsLocalName(owner.AsSpan())
            || ValueStep.Parse(last) is not { Source: not ValueSource.OwnText } step)
        {
            RefuseValue(from, "an element and its leaf or attribute by their local names, such as 'kit/lid' or 'kit/@lid'");
            return;
        }

        SchemaChoice? schema = SchemaOf(rule);
        ReferenceRule? earlier =
            _set.References.Find(other => other.Owner == owner && other.Step == step && other.Admits(schema?.Location));
        if (earlier is not null)
        {
            Refuse(from.ValueRange, $"'{earlier}' already has a rule, on line {earlier.Range.Start.Line}. "
                + "Name all its kinds there, in 'to', with spaces between them.");
            return;
        }

        SourceAttribute to = rule.Attribute("to")!;
        List<RecordKind?> targets = BlankSeparated.Split(to.Value).ConvertAll(name => KindNamed(name, to.ValueRange));
        if (!targets.Contains(null))
        {
            RecordKind[] kinds = [.. targets.OfType<RecordKind>().Distinct()];
            _set.References.Add(new(owner, step, kinds) { Schema = schema, Range = from.ValueRange });
        }
    }

    private RecordKind? KindNamed(string name, TextRange range)
    {
        if (_set.Kinds.Find(kind => kind.ToString() == name) is { } exact)
            return exact;

        List<RecordKind> kinds = _set.Kinds.FindAll(kind => kind.Name == name);
        if (kinds.Count > 1)
        {
            string choices = Suggestions.OneOf(kinds.Select(kind => kind.ToString()));
            _problems.Add(Catalogue.AmbiguousSetName.At(range, $"Several kinds are named '{name}'. Did you mean {choices}?"));
        }
        else if (kinds.Count == 0 && !_unreadKinds.Contains(name))
        {
            string near = Suggestions.DidYouMean(name, _set.Kinds.SelectMany(kind => new[] { kind.Name, kind.ToString() }));
            string hint = near.Length > 0 ? near : $" Add <key of=\"{name}\" is=\"...\"/>.";
            _problems.Add(
                Catalogue.KindWithoutKey.At(range, $"{XmlEscaping.Quote(name)} has no key, so nothing can refer to it.{hint}"));
        }

        return kinds.Count == 1 ? kinds[0] : null;
    }

    private bool RefuseValue(SourceAttribute attribute, string expected)
    {
        Refuse(attribute.ValueRange, $"'{attribute.Name}' cannot be {XmlEscaping.Quote(attribute.Value)}. It takes {expected}.");
        return false;
    }

    private void Refuse(TextRange range, string message) => _problems.Add(Catalogue.BadSetFile.At(range, message));
}
