using System.CommandLine;
using System.Text;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Commands;

/// <summary>The options of every command that reads documents.</summary>
internal sealed class ReadingOptions
{
    private readonly Option<string[]> _schemas = new("--schema")
    {
        HelpName = "[NAMESPACE=]FILE",
        Description = "An XDR or XSD schema, which wins over the one that a document names. "
            + "Without a namespace it applies to the root's. May be repeated.",
    };

    private readonly EncodingOption _encoding = new();
    private readonly Option<bool>? _noValidate;

    public ReadingOptions(Command command, bool mayLoadInvalid)
    {
        command.Add(_schemas);
        command.Add(_encoding);
        if (mayLoadInvalid)
        {
            _noValidate =
                new("--no-validate") { Description = "Load the document even if it is invalid or its schema or DTD is missing." };
            command.Add(_noValidate);
        }
    }

    public DocumentSource SourceFor(ParseResult call, Terminal terminal, Layers? layers = null)
    {
        Encoding? encoding = _encoding.In(call);
        List<GivenSchema> schemas = [.. (call.GetValue(_schemas) ?? []).Select(argument => GivenSchema.Read(argument, terminal))];
        if (schemas.GroupBy(schema => schema.Namespace).FirstOrDefault(group => group.Count() > 1) is { Key: var shared })
        {
            string what = shared is null ? "the root's namespace" : $"the namespace '{shared}'";
            throw new WrongCallException($"Two schemas are given for {what}. Give each its own, as --schema NAMESPACE=FILE.");
        }

        return new(schemas, encoding, validates: _noValidate is null || !call.GetValue(_noValidate), layers);
    }
}
