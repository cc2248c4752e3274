using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Validation;

/// <summary>Checks attributes against a DTD, and in the end the references among them.</summary>
internal sealed class DtdAttributeValidator(Dtd dtd, ProblemList problems)
{
    private readonly HashSet<string> _ids = [];
    private readonly List<(DomElement Element, int Index)> _references = [];

    public void Check(DomElement element)
    {
        DtdAttributeList? declared = dtd.AttributesOf(element.TagName);
        for (int i = 0; i < element.AttributeCount; i++)
        {
            string name = element.AttributeNameAt(i).Qualified;
            if (declared?.Find(name) is { } attribute)
            {
                Check(element, i, attribute);
            }
            else if (dtd.Elements.ContainsKey(element.TagName) && TreeWalk.IsSpecified(element, i))
            {
                Report(element, i, MsxmlCode.UndeclaredAttribute,
                    "is not declared in the DTD."
                        + $"{Suggestions.DidYouMean(name, declared?.All.Select(known => known.Name) ?? [])}");
            }
        }

        foreach (DtdAttribute required in declared?.Required ?? [])
        {
            if (element.IndexOfAttribute(required.Name) < 0)
            {
                Add(element, element.Position, MsxmlCode.RequiredAttribute,
                    $"'{element.TagName}' lacks the required attribute '{required.Name}'.");
            }
        }
    }

    public void CheckReferences()
    {
        foreach ((DomElement element, int index) in _references)
        {
            foreach (string id in BlankSeparated.Split(element.AttributeValueAt(index)).Where(id => !_ids.Contains(id)))
                Report(element, index, MsxmlCode.IdNotFound, $"refers to {XmlEscaping.Quote(id)}, but no element has that ID.");
        }
    }

    private void Check(DomElement element, int index, DtdAttribute declared)
    {
        // The MSXML dialect keeps the tabs and line feeds that XML turns into spaces.
        string value = element.AttributeValueAt(index);
        value = element.IsW3C || declared.Type == DtdAttributeType.CData ? declared.Normalize(value) : Collapse(value);

        if (declared.IsFixed
            && value != (declared.Type == DtdAttributeType.CData ? declared.Default : Collapse(declared.Default!)))
        {
            Report(element, index, MsxmlCode.FixedAttribute,
                $"cannot be {XmlEscaping.Quote(value)}: the DTD fixes it at {XmlEscaping.Quote(declared.Default!)}.");
        }
        else if (declared.Expectation(value) is { } expected)
        {
            Report(element, index, MsxmlCode.AttributeValue, $"cannot be {XmlEscaping.Quote(value)}: expected {expected}.");
        }
        else if (declared.Type == DtdAttributeType.Id && !_ids.Add(value))
        {
            Report(element, index, MsxmlCode.Invalid, $"repeats the ID {XmlEscaping.Quote(value)}. Each ID must be unique.");
        }
        else if (declared.Type is DtdAttributeType.IdRef or DtdAttributeType.IdRefs)
        {
            _references.Add((element, index));
        }
        else if (declared.Type is DtdAttributeType.Entity or DtdAttributeType.Entities
            && Array.Find(value.Split(' '), name => dtd.FindEntity(name)?.Notation is null) is { } unknown)
        {
            Report(element, index, MsxmlCode.AttributeValue, $"names '{unknown}', which is not an unparsed entity of the DTD.");
        }

        if (dtd.IsStandalone && declared.IsDeclaredExternally && !TreeWalk.IsSpecified(element, index))
        {
            Report(element, index, MsxmlCode.Invalid,
                "gets its default from outside the document, which says that it is standalone.");
        }
    }

    private static string Collapse(string value) =>
        value.AsSpan().ContainsAny(" \t\r\n") ? string.Join(' ', BlankSeparated.Split(value)) : value;

    private void Report(DomElement element, int index, MsxmlCode code, string predicate) =>
        Add(element, TreeWalk.PositionOf(element, index), code,
            $"The attribute '{element.AttributeNameAt(index)}' of '{element.TagName}' {predicate}");

    private void Add(DomElement element, TextPosition position, MsxmlCode code, string message) =>
        problems.Add(Catalogue.InvalidByDtd.At(position, message, code) with { Url = TreeWalk.UrlOf(element) });
}
