using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>The wording of validity errors: what was found, and what the schema allows.</summary>
internal static class ValidityMessages
{
    public static string BadValue(XmlName element, XmlName? attribute, string value, string fault) =>
        $"{MessageSubject.Of(element, attribute)} cannot be {XmlEscaping.Quote(value)}: {fault}";

    public static Problem UndeclaredElement(TagPlan plan, TextPosition position, TagPlan? parent, ContentState? state)
    {
        List<string> expected = parent?.Type is { } type && state is not null ? Expected(type, state) : [];
        string hint = Suggestions.DidYouMean(plan.Name.Local, expected) is { Length: > 0 } near ? near
            : Suggestions.DidYouMean(plan.Name.Local, plan.UndeclaredIn!.ElementsByName.Keys) is { Length: > 0 } far ? far
            : expected.Count > 0 ? $" Expected {Suggestions.OneOf(expected)}."
            : parent?.Type is null
                ? $" It declares {Suggestions.OneOf(plan.UndeclaredIn.ElementsByName.Keys.DefaultIfEmpty("nothing"))}."
            : "";
        return Catalogue.UndeclaredElement.At(
            NameAt(plan, position), $"The schema does not declare the element '{plan.Name}'.{hint}", MsxmlCode.UndeclaredElement);
    }

    public static Problem UnexpectedElement(TagPlan plan, TextPosition position, TagPlan parent, ContentState? state)
    {
        ElementType type = parent.Type!;
        List<string> expected = state is null ? [] : Expected(type, state);
        string allowed = type.Content == ContentKind.TextOnly ? "It holds text only."
            : type.Content == ContentKind.Empty ? "It must be empty."
            : expected.Count == 0 ? $"Expected the end of '{parent.Name}'."
            : $"Expected {Suggestions.OneOf(expected)}{(state!.IsComplete ? $", or the end of '{parent.Name}'" : "")}.";
        string stranger = plan.Name.Namespace != parent.Name.Namespace && expected.Contains(plan.Name.Local)
            ? " This one is in "
                + $"{(plan.Name.Namespace.Length == 0 ? "no namespace" : $"the namespace '{plan.Name.Namespace}'")}, "
                + "which is not the one expected."
            : "";
        return Catalogue.UnexpectedElement.At(
            NameAt(plan, position),
            $"'{parent.Name}' cannot hold the element '{plan.Name}' here. {allowed}{stranger}",
            MsxmlCode.InvalidContent);
    }

    public static Problem ExtraElement(TagPlan plan, TextPosition position, TagPlan parent, bool isChild)
    {
        string fault = isChild
            ? $"'{plan.Name}' is repeated or out of order in '{parent.Name}'"
            : $"'{plan.Name}' is not among the children that the schema gives '{parent.Name}'";
        return Catalogue.ExtraElement.At(
            NameAt(plan, position), $"{fault}. It is valid only because the model is open, and typed classes may not show it.");
    }

    public static Problem RespeltElement(TagPlan plan, TextPosition position, TagPlan parent, string expected) =>
        Catalogue.UnexpectedElement.At(
            NameAt(plan, position),
            $"'{parent.Name}' cannot hold the element '{plan.Name}' here. Its namespace '{plan.Name.Namespace}' names the "
                + $"right schema, but only the spelling '{expected}' makes it a child that the classes can read.",
            MsxmlCode.InvalidContent);

    public static Problem IncompleteContent(TagPlan plan, TextPosition position, ContentState state)
    {
        ContentAutomaton automaton = plan.Type!.Automaton;
        string message = $"The element '{plan.Name}' ends too early. Expected {Suggestions.OneOf(Expected(plan.Type, state))}.";
        return Catalogue.IncompleteContent.At(
            NameAt(plan, position),
            message + Lacks(plan, automaton.Gaps.BeforeEnd(state), message),
            state == automaton.Start ? MsxmlCode.EmptyNotAllowed : MsxmlCode.IncompleteContent);
    }

    public static Problem IncompleteContent(TagPlan plan, TextPosition position, List<int[]> missing) =>
        Catalogue.IncompleteContent.At(
            NameAt(plan, position),
            $"The element '{plan.Name}' ends too early.{Lacks(plan, missing, "")}",
            MsxmlCode.IncompleteContent);

    /// <summary>A sentence that names the missing children; empty if there is none, or one that is named already.</summary>
    public static string Lacks(TagPlan plan, List<int[]> missing, string said)
    {
        string NameOf(int slot) => plan.Type!.Children[slot].Name.Local;

        if (missing.Count == 0 || (missing.Count == 1 && missing[0].All(slot => said.Contains($"'{NameOf(slot)}'"))))
            return "";

        List<string> names =
            [.. missing.Select(step => (step.Length > 1 ? "either " : "") + Suggestions.OneOf(step.Select(NameOf))).Distinct()];
        string last = names[names.Count - 1];
        string list = names.Count == 1 ? last : $"{string.Join(", ", names.Take(names.Count - 1))} and {last}";
        return $" '{plan.Name}' lacks {list}.";
    }

    public static Problem UnexpectedText(TagPlan plan, TextPosition position, string text)
    {
        int start = XmlChars.SkipBlanks(text.AsSpan(), 0);
        string found = start == text.Length ? "white space" : $"the text {XmlEscaping.Quote(XmlChars.Trim(text))}";
        string rule = plan.Type!.Content == ContentKind.Empty ? "It must be empty." : "It holds elements only.";
        TextPosition at = start == text.Length ? position : position.After(text.AsSpan(0, start));
        return Catalogue.UnexpectedText.At(at, $"'{plan.Name}' cannot hold {found}. {rule}", MsxmlCode.IllegalText);
    }

    public static Problem UndeclaredAttribute(TagPlan plan, XmlName attribute, TextRange range)
    {
        if (plan.UsualNamespaceOf(attribute) is { } usual)
        {
            return Catalogue.UndeclaredAttribute.At(
                range,
                $"'{plan.Name}' cannot have the attribute '{attribute}'. Its namespace '{attribute.Namespace}' names the "
                    + $"right schema, but only the spelling '{usual}' makes it an attribute that the classes can read.",
                MsxmlCode.UndeclaredAttribute);
        }

        List<string> declared = [.. plan.Type?.Attributes.Select(use => use.Name.Qualified) ?? []];
        string hint = plan.Type is null || (plan.Type.IsOpen && attribute.Namespace.Length > 0)
            ? $" The schema of '{attribute.Namespace}' has no global AttributeType of that name."
            : Suggestions.DidYouMean(attribute.Qualified, declared) is { Length: > 0 } near ? near
            : declared.Count == 0 ? " The schema gives it none."
            : $" The schema allows {Suggestions.OneOf(declared)}.";
        return Catalogue.UndeclaredAttribute.At(
            range, $"'{plan.Name}' cannot have the attribute '{attribute}'.{hint}", MsxmlCode.UndeclaredAttribute);
    }

    public static Problem MissingAttribute(TagPlan plan, TextPosition position, AttributeUse use) =>
        Catalogue.MissingAttribute.At(
            NameAt(plan, position), $"'{plan.Name}' lacks the required attribute '{use.Name}'.", MsxmlCode.RequiredAttribute);

    private static TextRange NameAt(TagPlan plan, TextPosition position) => position.Spanning(plan.Name.Qualified.Length);

    private static List<string> Expected(ElementType type, ContentState state) =>
        [.. type.Automaton.Expected(state).Select(slot => type.Children[slot].Name.Local)];
}
