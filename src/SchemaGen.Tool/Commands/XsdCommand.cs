using System.CommandLine;
using SchemaGen.Syntax;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;
using SchemaGen.Tool.Xsd;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Commands;

internal sealed class XsdCommand : ToolCommand
{
    private readonly Argument<string> _schema = new("schema")
    {
        Description = "An XDR schema, or a document that holds one inline.",
    };
    private readonly Option<string> _output =
        OutputOption("FILE", "Write the XSD to a file, and the schemas that it imports beside it.");

    private readonly Option<string> _target = new("--target-namespace")
    {
        HelpName = "URI",
        Description = "The namespace of the documents; \"\" for none. The default is x-schema: and the schema's file name.",
    };

    private readonly EncodingOption _encoding = new();

    public XsdCommand(Terminal terminal)
        : base("xsd", "Convert an XDR schema to W3C XML Schema 1.0, with a warning where that cannot say the same.", terminal)
    {
        Add(_schema);
        Add(_target);
        Add(_output);
        Add(_encoding);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "schemagen xsd schedule.xdr -o schedule.xsd",
        "schemagen xsd orders.xdr --target-namespace urn:orders",
    ];

    protected override int Run(ParseResult call)
    {
        string? output = call.GetValue(_output);
        string? target = call.GetValue(_target);
        OutputFile.CheckIsNot(output, call.GetRequiredValue(_schema));
        if (target is not (null or "") && !IsNamespace(target))
            throw new WrongCallException($"'{target}' cannot be a target namespace. Give a URI, such as urn:orders.");

        var file = InputFile.Named(call.GetRequiredValue(_schema), Terminal);
        var source = new DocumentSource([], _encoding.In(call), validates: false);
        (XdrSchema schema, string usualNamespace, SchemaSet? inline) = Read(file, source);
        SchemaLocator locator = source.LocatorFor(file, new() { ValidateOnParse = false });

        // Standard output holds one schema, so there it has to stand without imports.
        var conversion = new XsdConversion(
            OutputFile.IsStandardOutput(output) ? null : output,
            (reference, from) => inline?.Find(reference.Name.Namespace!) ?? locator.Follow(reference, from));
        List<XsdFile> results = file.Read(_ => conversion.Convert(schema, target ?? usualNamespace));
        if (conversion.Problems.Exists(problem => !problem.Kind.IsWarning))
            throw new BadInputException(file.Describe(conversion.Problems));

        foreach (XsdFile result in results)
            OutputFile.Write(result.Path, result.ToBytes(), Terminal);
        Terminal.Report(file.Describe(conversion.Problems));
        return ExitCode.Success;
    }

    private static bool IsNamespace(string uri) =>
        uri is not (NamespaceScope.Xml or NamespaceScope.Xmlns or XdrNamespaces.Xsd) && uri == uri.Trim()
            && !uri.Any(char.IsControl) && DataType.Find("uri")!.Accepts(uri);

    private static (XdrSchema Schema, string Namespace, SchemaSet? Inline) Read(InputFile file, DocumentSource source)
    {
        Scan scan = source.Scan(file, new() { ValidateOnParse = false });
        if (scan.Schemas.InlineSchemas.Count == 0)
        {
            string usual = file.FullPath is null ? "" : XdrNamespaces.LocationScheme + Path.GetFileName(file.FullPath);
            return (source.ReadSchema(file), usual, null);
        }

        if (scan.Problems.Count > 0)
            throw new BadInputException(file.Describe(scan.Problems));

        (string uri, XdrSchema first) =
            scan.Schemas.InlineSchemas.MinBy(pair => (pair.Value.Source.Position.Line, pair.Value.Source.Position.Column));
        return (first, uri, scan.Schemas);
    }
}
