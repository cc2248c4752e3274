using SchemaGen.Syntax;
using SchemaGen.Validation;

namespace SchemaGen.Dom;

public sealed partial class DomDocument
{
    /// <summary>Validates the tree as it now stands.</summary>
    /// <returns>The first error, as in MSXML; its code is 0 if the document is valid. Having no schema is an error.</returns>
    public ParseError Validate() => ValidateAll() is [var first, ..] ? first : ParseError.None;

    /// <summary>Validates the tree as it now stands.</summary>
    /// <returns>Every error; none if the document is valid. Having no schema is an error.</returns>
    public IReadOnlyList<ParseError> ValidateAll()
    {
        var problems = new ProblemList(Options.MaxErrors);
        Problem? fatal = null;
        try
        {
            if (DocumentElement is not { } root)
            {
                problems.Add(
                    Catalogue.EmptyFile.At(default(TextPosition), "The document has no root element.", MsxmlCode.NotOneRoot));
            }
            else if (!(XdrTreeValidator.Validate(root, problems) | TreePasses.Run(root, problems))
                && SchemaSet.InlineSchemas.Count == 0)
            {
                problems.Add(Catalogue.NoSchemaApplies.At(root.Position, WhyNoSchema(root), MsxmlCode.NoSchema));
            }
        }
        catch (FatalProblemException e)
        {
            fatal = e.Problem;
        }

        return problems.InOrder(fatal).ConvertAll(problem => new ParseError(problem, Url));
    }

    private string WhyNoSchema(DomElement root) => Dtd?.Unread is { } unread
        ? $"The DTD cannot be applied, because '{unread}' was not read."
        : $"No schema applies to '{root.TagName}' in "
            + $"{(root.Name.Namespace is "" ? "no namespace" : $"the namespace '{root.Name.Namespace}'")}.";
}
