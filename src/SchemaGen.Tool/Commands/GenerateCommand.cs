using System.CommandLine;
using System.Text;
using SchemaGen.Generator.Generation;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Commands;

internal sealed class GenerateCommand : ToolCommand
{
    // Generated names come from the file's name, which standard input lacks.
    private const string NameOfStandardInput = "stdin.xdr";

    private readonly Argument<string[]> _schemas = new("schema")
    {
        Description = "XDR schemas, documents that hold one inline, and set files. Give every schema that they refer to.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _output =
        OutputOption("FOLDER", "Write one .g.cs file for each schema or set file to this folder.");
    private readonly EncodingOption _encoding = new();
    private readonly MetadataOptions _metadata;

    public GenerateCommand(Terminal terminal)
        : base("generate", "Write the C# that the source generator would.", terminal)
    {
        Add(_schemas);
        Add(_output);
        Add(_encoding);
        _metadata = new(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "schemagen generate schedule.xdr --namespace School -o Generated",
        "schemagen generate orders.xdr parties.xdr --root-namespace Shop --types price=decimal",
        "schemagen generate orders.xdr parties.xdr shop.set.xml --root-namespace Shop -o Generated",
    ];

    protected override int Run(ParseResult call)
    {
        Encoding? encoding = _encoding.In(call);
        List<InputFile> files =
            [.. call.GetRequiredValue(_schemas).Select(path => InputFile.Named(path, Terminal)).DistinctBy(PathOf)];
        List<CompiledSource> schemas =
            SchemaCompiler.Compile(
                files.Select((file, index) => Read(file, encoding, _metadata.Of(call, isFirstFile: index == 0))));
        List<Finding> findings = [.. files.SelectMany(file => FindingsOf(file, encoding, schemas))];
        if (findings.Exists(finding => !finding.IsWarning))
            throw new BadInputException(findings);

        string? folder = call.GetValue(_output);
        foreach (GeneratedCode code in schemas.Select(schema => schema.Code!))
        {
            string? path = OutputFile.IsStandardOutput(folder) ? null : Path.Combine(folder, code.FileName);
            OutputFile.Write(path, Encoding.UTF8.GetBytes(code.Text), Terminal);
            if (path is not null)
                Terminal.Output.WriteLine(path);
        }

        Terminal.Report(findings);
        return ExitCode.Success;
    }

    private static string PathOf(InputFile file) => file.FullPath ?? Path.GetFullPath(NameOfStandardInput);

    private static SourceFile Read(InputFile file, Encoding? encoding, ItemMetadata metadata)
    {
        byte[] bytes = file.ReadBytes();
        return encoding is null
            ? new(PathOf(file), bytes, metadata)
            : new(PathOf(file), DetectedEncoding.Of(bytes, bytes.Length, encoding, isStrict: false).Decode(bytes), metadata);
    }

    private static IEnumerable<Finding> FindingsOf(InputFile file, Encoding? encoding, List<CompiledSource> schemas)
    {
        List<CompiledSource> own = schemas.FindAll(schema => schema.Path == PathOf(file));

        // A build passes over a file without a schema. Here it was asked for, so the schema reader says what is wrong with it.
        IEnumerable<Problem> problems = own.Count > 0
            ? own.SelectMany(schema => schema.Problems).Select(WithWayOut)
            : file.ReadText(encoding, text => SchemaReader.Read(text, file.Location)).Problems;
        return problems.Select(problem => Finding.Of(problem, file.Name));
    }

    // The generator's advice is about a project file.
    private static Problem WithWayOut(Problem problem) => problem.Kind == Catalogue.SchemaUnavailable
        ? problem with { Message = $"{problem.Message} On the command line, give its file as one more argument." }
        : problem;
}
