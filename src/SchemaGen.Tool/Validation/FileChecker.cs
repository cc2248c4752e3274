using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Validation;

/// <summary>Decides what a file is, and checks it as that.</summary>
internal sealed class FileChecker(DocumentSource source)
{
    public Verdict Check(InputFile file)
    {
        try
        {
            return new(file.Name, [.. Findings(file)]);
        }
        catch (BadInputException e)
        {
            return new(file.Name, e.Findings);
        }
    }

    private IEnumerable<Finding> Findings(InputFile file)
    {
        Prolog prolog = source.ReadProlog(file);
        DomOptions options = source.OptionsFor(prolog);

        // SQL Server's output also starts with a schema, but rows follow it.
        bool isSchema = prolog.Root is { } root && XdrNamespaces.IsSchemaElement(root)
            ? !source.Scan(file, options).IsRootless
            : file.Name.EndsWith(".xdr", StringComparison.OrdinalIgnoreCase);
        if (isSchema)
            return file.Describe(CheckSchema(source.ReadSchema(file), source.LocatorFor(file, options)));
        if (prolog.Root?.Is(XdrNamespaces.Xsd, "schema") == true)
            return CheckXsd(file);

        // DTDs and XSD schemas are applied to a tree; XDR alone needs none.
        if (prolog.MayHaveDtd || source.HasXsd)
            return CheckTree(file);

        Scan scan = source.Scan(file, options);
        if (scan.HasInlineTypes)
            return CheckTree(file);

        IEnumerable<Finding> findings = file.Describe([.. WarningsOf(scan.Schemas), .. scan.Problems]);
        bool isChecked = scan.HasSchemaApplied || scan.IsRootless || scan.Schemas.Rowset is not null;
        return isChecked || scan.Problems.Count > 0
            ? findings
            : findings.Append(Unchecked(file, prolog.Root!, prolog.RootPosition));
    }

    private static IEnumerable<Problem> CheckSchema(XdrSchema schema, SchemaLocator locator) => schema.Problems
        .Concat(schema.ForeignReferences.Select(reference => CheckReference(reference, schema, locator)).OfType<Problem>())
        .OrderBy(problem => (problem.Range.Start.Line, problem.Range.Start.Column));

    private static Problem? CheckReference(ForeignReference reference, XdrSchema schema, SchemaLocator locator)
    {
        try
        {
            return SchemaLinker.Check(reference, locator.Follow(reference, schema));
        }
        catch (FatalProblemException e)
        {
            return e.Problem;
        }
    }

    private static Finding[] CheckXsd(InputFile file)
    {
        _ = new GivenSchema(null, file);
        return [];
    }

    private IEnumerable<Finding> CheckTree(InputFile file)
    {
        DomDocument document = source.Open(file);
        DomElement root = document.DocumentElement!;
        return file.Describe(WarningsOf(document.SchemaSet)).Concat(document.ValidateAll().Select(error =>
            error.Id == Catalogue.NoSchemaApplies.Id
                ? Unchecked(file, root.Name, root.Position)
                : Finding.Of(error, file.NameOf(error.Url))));
    }

    private static IEnumerable<Problem> WarningsOf(SchemaSet schemas) =>
        schemas.InlineSchemas.Values.SelectMany(schema => schema.Problems).Where(problem => problem.Kind.IsWarning);

    private static Finding Unchecked(InputFile file, XmlName root, TextPosition position) => Finding.Of(
        Catalogue.NoSchemaApplies with { IsWarning = true },
        file.Name,
        $"The document is well-formed but unchecked: no schema applies to '{root.Qualified}' in "
            + $"{(root.Namespace is "" ? "no namespace" : $"the namespace '{root.Namespace}'")}. Name one with --schema.",
        position.Line,
        position.Column);
}
