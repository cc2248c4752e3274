using SchemaGen.Dom;
using SchemaGen.Loading;
using SchemaGen.Syntax;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Validation;

/// <summary>Checks one document, and collects its keys and references in the same reading.</summary>
internal sealed class DocumentCheck
{
    private readonly DocumentSource _source;
    private readonly InputFile _file;
    private readonly Prolog _prolog;
    private readonly DomOptions _options;
    private readonly SchemaLocator _locator;
    private Pass? _withSchemas;
    private Pass? _bare;

    public DocumentCheck(DocumentSource source, InputFile file, Prolog prolog)
    {
        _source = source;
        _file = file;
        _prolog = prolog;
        _options = source.OptionsFor(prolog);
        _locator = source.LocatorFor(file, _options);
    }

    public SetDefinition? Set { get; init; }

    /// <summary>Only a document of layer 0 is validated.</summary>
    public int Layer { get; init; }

    public bool IsStrict { get; init; }

    /// <summary>Whether it is an inline schema with rows after it, as SQL Server writes.</summary>
    public bool IsRootless => WithSchemas.Scan.IsRootless;

    private Pass WithSchemas => _withSchemas ??= Read(_locator, validates: Layer == 0);

    // Reads on where a schema or a limit on errors has ended the other pass.
    private Pass Bare => _bare ??= Read(new EmptySchemas(), validates: false);

    public List<Finding> Findings()
    {
        // DTDs and XSD schemas are applied to a tree; XDR alone needs none.
        bool needsTree = _prolog.MayHaveDtd || _source.HasXsd || WithSchemas.Scan.HasInlineTypes;
        List<Finding> findings = needsTree ? CheckTree() : CheckScan(WithSchemas.Scan);
        if (findings.Exists(finding => finding.Id == Catalogue.SchemaUnavailable.Id))
        {
            SharedCause? cause = WithSchemas.Scan.Problems.Select(_locator.CauseOf).FirstOrDefault(found => found is not null);
            List<Finding> faults =
                [.. _file.Describe(Bare.Scan.Problems.Where(problem => problem.Kind != Catalogue.SchemaUnavailable))];
            findings = findings.ConvertAll(
                finding => finding.Id == Catalogue.SchemaUnavailable.Id ? finding with { Cause = cause } : finding);
            findings.AddRange([.. faults.Except(findings)]);
        }

        if (IsStrict)
            findings.AddRange(_file.Describe(WithSchemas.Scan.Extras));
        return findings;
    }

    /// <summary>Null without a set.</summary>
    public FileFacts? Facts()
    {
        if (Set is null)
            return null;

        bool isMalformed = WithSchemas.Scan.Problems is [.., var last] && last.Kind == Catalogue.MalformedXml;
        return WithSchemas.Scan.IsWhole || isMalformed ? WithSchemas.Facts : Bare.Facts;
    }

    private static IEnumerable<Problem> WarningsOf(SchemaSet schemas) =>
        schemas.InlineSchemas.Values.SelectMany(schema => schema.Problems).Where(problem => problem.Kind.IsWarning);

    private Pass Read(SchemaProvider schemas, bool validates)
    {
        SyntaxOptions syntax = _prolog.MayHaveDtd ? SyntaxWithEntities() : new() { Url = _file.Location };
        var settings = new ReaderSettings(syntax, new(schemas)) { Validates = validates, NotesExtras = IsStrict };
        if (Set is null)
            return new(Scan.Of(_file, _source.Encoding, settings, null), null);

        var facts = new FileFacts(_file.Name, Layer);
        var scan = Scan.Of(_file, _source.Encoding, settings, new(Set, facts));
        facts.IsWhole = scan.IsWhole;
        return new(scan, facts);
    }

    // A DTD that cannot be read is for the tree to report.
    private SyntaxOptions SyntaxWithEntities()
    {
        var lenient = new DomOptions { ValidateOnParse = false, Encoding = _source.Encoding };
        return DocumentLoader.SyntaxFor(new(lenient) { Url = _file.Location }, readsNothing: false);
    }

    private List<Finding> CheckScan(Scan scan)
    {
        List<Finding> findings = [.. _file.Describe([.. WarningsOf(scan.Schemas), .. scan.Problems])];
        bool isChecked = scan.HasSchemaApplied || scan.IsRootless || scan.Schemas.Rowset is not null;
        if (!isChecked && !scan.HasProblems)
            findings.Add(Unchecked(_prolog.Root!, _prolog.RootPosition));
        return findings;
    }

    private List<Finding> CheckTree()
    {
        // The DOM knows no base folders, so a reading that does finds the schemas for it, or says why it cannot.
        if (_source.Schemas.HasBases && WithSchemas.Scan.Problems.Exists(problem => problem.Kind == Catalogue.SchemaUnavailable))
            return CheckScan(WithSchemas.Scan);

        try
        {
            DomDocument document = _file.Load(_source.Schemas.HasBases ? OptionsWithFoundSchemas() : _options);
            DomElement root = document.DocumentElement!;
            IEnumerable<Finding> errors = document.ValidateAll().Select(error => error.Id == Catalogue.NoSchemaApplies.Id
                ? Unchecked(root.Name, root.Position)
                : Finding.Of(error, _file.NameOf(error.Url)));
            return [.. _file.Describe(WarningsOf(document.SchemaSet)), .. errors];
        }
        catch (BadInputException e)
        {
            return [.. e.Findings];
        }
    }

    private DomOptions OptionsWithFoundSchemas()
    {
        var cache = new SchemaCache();
        foreach ((string namespaceUri, XdrSchema schema) in _locator.Loaded)
            cache.Add(namespaceUri, schema.Url!);
        if (_options.Schemas is { } given)
            cache.AddCollection(given);
        return new() { Schemas = cache, Encoding = _source.Encoding };
    }

    private Finding Unchecked(XmlName root, TextPosition position)
    {
        string place = root.Namespace is "" ? "no namespace" : $"the namespace '{root.Namespace}'";
        var finding = Finding.Of(
            Catalogue.NoSchemaApplies with { IsWarning = true },
            _file.Name,
            $"The document is well-formed but unchecked: no schema applies to '{root.Qualified}' in {place}. "
                + "Name one with --schema.",
            position.Line,
            position.Column);
        return finding with { Cause = SharedCause.NoSchema(root) };
    }

    private sealed record Pass(Scan Scan, FileFacts? Facts);

    /// <summary>Reads no schema. An inline one would be demanded, so one that declares nothing stands in for it.</summary>
    private sealed class EmptySchemas : SchemaProvider
    {
        private static readonly XdrSchema s_empty = SchemaReader.Read(
            new StreamSource(new MemoryStream("<Schema xmlns='urn:schemas-microsoft-com:xml-data'/>"u8.ToArray()), null, false),
            null);

        public override XdrSchema? Known(string namespaceUri) => XdrNamespaces.IsInline(namespaceUri) ? s_empty : null;
    }
}
