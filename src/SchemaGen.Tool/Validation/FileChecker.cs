using SchemaGen.Syntax;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Validation;

/// <summary>Decides what a file is, and checks it as that.</summary>
/// <param name="source">Reads the files.</param>
/// <param name="set">The rules by which documents give keys and references; null for none.</param>
/// <param name="isStrict">Whether to warn of declared elements that are only extras.</param>
internal sealed class FileChecker(DocumentSource source, SetDefinition? set, bool isStrict)
{
    /// <summary>A base file, whose layer is not 0, gives only its keys, or why it cannot be read.</summary>
    public Verdict Check(InputFile file, int layer)
    {
        try
        {
            Prolog prolog = source.ReadProlog(file);
            var document = new DocumentCheck(source, file, prolog) { Set = set, Layer = layer, IsStrict = isStrict };
            if (CheckOfDefinition(file, prolog, document) is { } check)
                return new(file.Name, layer == 0 ? check() : []);
            return new(file.Name, layer == 0 ? document.Findings() : []) { Facts = document.Facts() };
        }
        catch (BadInputException e)
        {
            return new(file.Name, e.Findings);
        }
    }

    // Null for a document.
    private Func<List<Finding>>? CheckOfDefinition(InputFile file, Prolog prolog, DocumentCheck document)
    {
        // SQL Server's output also starts with a schema, but rows follow it.
        bool isSchema = prolog.Root is { } root && XdrNamespaces.IsSchemaElement(root)
            ? !document.IsRootless
            : file.Name.EndsWith(".xdr", StringComparison.OrdinalIgnoreCase);
        if (isSchema)
            return () => CheckSchema(file, source.LocatorFor(file, source.OptionsFor(prolog)));
        if (prolog.Root?.Is(XdrNamespaces.Xsd, "schema") == true)
            return () => CheckXsd(file);
        if (prolog.Root is not null && SetDefinition.IsSetElement(prolog.Root))
            return () => [.. file.Describe(SetCheck.ReadRules(file, source.Encoding).Problems)];
        return null;
    }

    private List<Finding> CheckSchema(InputFile file, SchemaLocator locator)
    {
        XdrSchema schema = source.ReadSchema(file);
        List<Finding> findings = [.. file.Describe(schema.Problems)];
        foreach (ForeignReference reference in schema.ForeignReferences)
        {
            if (CheckReference(reference, schema, locator) is { } problem)
                findings.Add(Finding.Of(problem, file.NameOf(problem.Url)) with { Cause = locator.CauseOf(problem) });
        }

        return [.. findings.OrderBy(finding => finding.Line).ThenBy(finding => finding.Column)];
    }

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

    private static List<Finding> CheckXsd(InputFile file)
    {
        _ = new GivenSchema(null, file);
        return [];
    }
}
