using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Validation;

/// <summary>
/// The checks that run over a finished tree: the DTD, XSD schemas and <c>dt:dt</c>. XDR is checked while reading.
/// </summary>
internal static class TreePasses
{
    /// <summary>Adds the problems, and returns whether a DTD or an XSD schema applied.</summary>
    /// <exception cref="FatalProblemException">There are too many errors.</exception>
    public static bool Run(DomElement root, ProblemList problems)
    {
        DomDocument document = root.Document;
        if (document.HasInlineTypes)
            CheckInlineTypes(root, problems);

        Dtd? dtd = DtdFor(root);
        if (dtd is not null)
            new DtdTreeValidator(dtd, problems).Validate(root);
        return (document.Xsd is { } xsd && XsdTreeValidator.Validate(root, xsd, problems)) | dtd is not null;
    }

    /// <summary>
    /// The DTD, if it is whole and meant for validation. A schema in the cache wins over it, and one that only declares
    /// entities is no grammar.
    /// </summary>
    public static Dtd? DtdFor(DomElement root) =>
        root.Document.Dtd is { Unread: null } dtd && root.Document.Schemas?.Has(root.Name.Namespace) != true
            && (dtd.Elements.Count > 0 || (root.IsW3C && root.Type is null))
            ? dtd
            : null;

    private static void CheckInlineTypes(DomElement root, ProblemList problems)
    {
        foreach (DomElement element in root.ElementsInSubtree())
        {
            if (element.Type?.Rule.DeclaredType is null && element.AttributeCount > 0 && element.TypeOfValue is { } type
                && NodeText.Own(element) is var text && new ValueRule(type).Check(text) is { } fault)
            {
                problems.Add(Catalogue.BadValue.At(element.Position,
                    ValidityMessages.BadValue(element.Name, null, text, fault)) with
                { Url = TreeWalk.UrlOf(element) });
            }
        }
    }
}
