using System.CommandLine;
using System.Text;
using SchemaGen.Syntax;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Commands;

internal sealed class EncodingOption : Option<string>
{
    public EncodingOption()
        : base("--encoding")
    {
        HelpName = "NAME";
        Description = "Read the files in this encoding, such as windows-1252, whatever they declare.";
    }

    /// <summary>Null if the call names none.</summary>
    public Encoding? In(ParseResult call)
    {
        if (call.GetValue(this) is not { } name)
            return null;
        return DetectedEncoding.Find(name)
            ?? throw new WrongCallException(
                $"The encoding '{name}' is not known. Examples are utf-8, windows-1252 and shift_jis.");
    }
}
