using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Knows which elements and attributes XDR has, and reports the rest.</summary>
internal sealed class SchemaVocabulary(ProblemList problems, bool isRowset)
{
    private static readonly string[] s_facets = ["type", "values", "minLength", "maxLength"];

    private static readonly Dictionary<string, AllowedMarkup> s_elements = new()
    {
        ["Schema"] = new(["name", "id"], [], ["ElementType", "AttributeType"]),
        ["ElementType"] = new(
            ["name", "content", "model", "order"],
            s_facets,
            ["element", "group", "attribute", "AttributeType", "datatype", "extends"]),
        ["AttributeType"] = new(["name", "required", "default"], s_facets, ["datatype"]),
        ["element"] = new(["type", "minOccurs", "maxOccurs"], [], []),
        ["attribute"] = new(["type", "required", "default"], [], []),
        ["group"] = new(["order", "minOccurs", "maxOccurs"], [], ["element", "group"]),
        ["datatype"] = new([], [.. s_facets, "min", "max", "minExclusive", "maxExclusive"], []),
        ["extends"] = new(["type"], [], []),
    };

    // What people who know XSD, or the XML-Data note, write instead.
    private static readonly Dictionary<string, string> s_habits = new()
    {
        ["sequence"] = "Write <group order=\"seq\">.",
        ["choice"] = "Write <group order=\"one\">.",
        ["all"] = "Write <group order=\"many\">.",
        ["complexType"] = "Declare an <ElementType>.",
        ["simpleType"] = "Put dt:type on the ElementType or AttributeType.",
        ["annotation"] = "Write <description>.",
        ["documentation"] = "Write <description>.",
        ["any"] = "Write model=\"open\" on the ElementType.",
        ["@ref"] = "Write type=\"...\".",
        ["@use"] = "Write required=\"yes\".",
        ["@fixed"] = "Write required=\"yes\" default=\"...\".",
        ["@mixed"] = "Write content=\"mixed\".",
        ["@occurs"] = "Write minOccurs=\"0\" or maxOccurs=\"*\".",
        ["@nillable"] = "Write minOccurs=\"0\" on the reference.",
        ["@targetNamespace"] = "An XDR schema takes the namespace that a document attaches it to.",
    };

    private bool _hasWarnedOfNamespace;

    /// <summary>Checks an element's attributes and children, and returns the children that XDR allows there.</summary>
    public IReadOnlyList<SourceElement> Check(SourceElement element)
    {
        AllowedMarkup entry = s_elements[element.Name.Local];
        foreach (SourceAttribute attribute in element.Attributes)
            CheckAttribute(element, attribute, entry);

        List<SourceElement>? allowed = null;
        foreach (SourceNode node in element.Children)
        {
            if (node is SourceText { IsBlank: false } text)
            {
                ReportText(element, text);
            }
            else if (node is SourceElement child && XdrNamespaces.IsSchema(child.Name.Namespace)
                && IsAllowed(element, child, entry))
            {
                (allowed ??= []).Add(child);
            }
        }

        return allowed ?? (IReadOnlyList<SourceElement>)[];
    }

    public SourceAttribute? Required(SourceElement element, string name)
    {
        SourceAttribute? attribute = element.Attribute(name);
        if (attribute is null)
            problems.Add(Catalogue.MissingSchemaAttribute.At(element.Range, $"<{element.Name}> needs the attribute '{name}'."));
        return attribute;
    }

    /// <summary>The value of an attribute that takes one of a few words; null if it is absent or wrong.</summary>
    public string? Keyword(SourceElement element, string name, params string[] keywords)
    {
        if (element.Attribute(name) is not { } attribute)
            return null;

        string value = XmlChars.Trim(attribute.Value);
        if (Array.IndexOf(keywords, value) >= 0)
            return value;

        string meant = value switch
        {
            "true" or "1" or "required" => "yes",
            "false" or "0" or "optional" => "no",
            "sequence" => "seq",
            "choice" => "one",
            "all" => "many",
            "elementOnly" => "eltOnly",
            _ => value,
        };
        problems.Add(Catalogue.BadKeyword.At(
            attribute.ValueRange,
            $"'{name}' must be {Suggestions.OneOf(keywords)}, not {XmlEscaping.Quote(value)}."
                + $"{Suggestions.DidYouMean(meant, keywords)}"));
        return null;
    }

    private bool IsAllowed(SourceElement parent, SourceElement child, AllowedMarkup entry)
    {
        string name = child.Name.Local;
        string parentName = parent.Name.Local;
        if (name == "extends" && parentName == "ElementType")
        {
            Check(child);
        }
        else if (entry.Children.Contains(name) || (isRowset && name == "ElementType" && parentName == name))
        {
            return true;
        }
        else if (name == "Extends" && parentName == "ElementType")
        {
            problems.Add(Catalogue.MisspeltExtends.At(child.Range, "'Extends' is spelt 'extends'. Either way it has no effect."));
        }
        else if (name != "description")
        {
            problems.Add(Catalogue.UnknownSchemaElement.At(
                child.Range, $"<{parent.Name}> cannot hold <{child.Name}>.{HintForElement(name, entry)}"));
        }

        return false;
    }

    private static string HintForElement(string name, AllowedMarkup entry) =>
        s_habits.TryGetValue(name, out string? habit) ? $" {habit}"
        : name == "ElementType" ? " Declare it directly under <Schema>, and refer to it here with <element type=\"...\"/>."
        : Suggestions.DidYouMean(name, [.. entry.Children, "description"]) is { Length: > 0 } suggestion ? suggestion
        : $" It may hold {Suggestions.OneOf([.. entry.Children, "description"])}.";

    private void CheckAttribute(SourceElement element, SourceAttribute attribute, AllowedMarkup entry)
    {
        XmlName name = attribute.Name;
        if (name.Namespace == XdrNamespaces.MisspeltDataTypes && !_hasWarnedOfNamespace)
        {
            _hasWarnedOfNamespace = true;
            problems.Add(Catalogue.MisspeltDataTypesNamespace.At(attribute.NameRange,
                $"'{name}' has no effect, here or below, because its namespace is '{name.Namespace}'. "
                    + $"Declare xmlns:{name.Prefix}=\"{XdrNamespaces.DataTypes}\"."));
        }

        // SharePoint marks its lookup columns so.
        if (isRowset && name.Local == "lookup")
            return;

        bool isPlain = name.Namespace.Length == 0;
        if (isPlain
            ? entry.Attributes.Contains(name.Local)
            : !XdrNamespaces.IsDataTypes(name.Namespace) || entry.Facets.Contains(name.Local))
        {
            return;
        }

        string[] known = [.. entry.Attributes, .. entry.Facets.Select(facet => $"{(isPlain ? "dt" : name.Prefix)}:{facet}")];
        string hint = isPlain && s_habits.TryGetValue($"@{name.Local}", out string? habit) ? $" {habit}"
            : isPlain && entry.Facets.Contains(name.Local) ? $" Did you mean 'dt:{name.Local}'?"
            : !isPlain && entry.Facets.Length > 0 && s_elements["datatype"].Facets.Contains(name.Local)
                ? " Only <datatype> takes it, and it is never enforced."
            : Suggestions.DidYouMean(name.Qualified, known) is { Length: > 0 } suggestion ? suggestion
            : $" It takes {Suggestions.OneOf(known)}.";
        problems.Add(
            Catalogue.UnknownSchemaAttribute.At(attribute.NameRange, $"<{element.Name}> has no attribute '{name}'.{hint}"));
    }

    private void ReportText(SourceElement element, SourceText text)
    {
        string trimmed = XmlChars.Trim(text.Value);
        TextPosition start = text.Position.After(text.Value.AsSpan(0, XmlChars.SkipBlanks(text.Value.AsSpan(), 0)));
        problems.Add(Catalogue.StrayText.At(new TextRange(start, start.After(trimmed.AsSpan())),
            $"<{element.Name}> cannot hold the text {XmlEscaping.Quote(trimmed)}. Put it in <description> or a comment."));
    }

    private sealed record AllowedMarkup(string[] Attributes, string[] Facets, string[] Children);
}
