using System.Text.RegularExpressions;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Tests;

/// <summary>What every command has in common.</summary>
public class CallTests : Depot
{
    public static TheoryData<string> Commands { get; } = ["validate", "query", "transform", "generate", "xsd"];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Help_has_an_example(string command)
    {
        Assert.Contains($"Examples:{Environment.NewLine}  schemagen {command} ", Cli.Run(command, "--help").Succeeded().Output);
        Assert.Contains($"  schemagen {command} ", Cli.Run("--help").Succeeded().Output);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void The_manual_has_every_option(string command)
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/command-line.md"));
        string[] options = [.. Regex.Matches(Cli.Run(command, "--help").Output, "--[a-z-]+").Select(match => match.Value)];

        Assert.NotEmpty(options);
        Assert.All(options, option => Assert.Contains(option, manual));
    }

    [Theory]
    [InlineData("", "command")]
    [InlineData("check a.xml", "'check'")]
    [InlineData("valdate a.xml", "Did you mean 'validate'?")]
    [InlineData("validate", "argument")]
    [InlineData("validate a.xml --formt json", "'--format'")]
    [InlineData("validate a.xml --format yaml", "'yaml'")]
    [InlineData("validate a.xml --encoding klingon", "'klingon' is not known")]
    [InlineData("validate a.xml --schema urn:a=", "names no file")]
    [InlineData("validate - --schema urn:a=-", "only once")]
    [InlineData("query a.xml", "argument")]
    [InlineData("transform - -", "only once")]
    [InlineData("transform a.xml a.xsl --id a --select b", "not both")]
    [InlineData("transform a.xml a.xsl --max-script-time never", "must be a number")]
    [InlineData("transform a.xml a.xsl -o", "argument")]
    [InlineData("generate", "argument")]
    [InlineData("xsd a.xdr b.xdr", "'b.xdr'")]
    [InlineData("xsd a.xdr --target-namespace http://www.w3.org/2000/xmlns/", "cannot be a target namespace")]
    public void A_wrong_call_exits_with_2(string call, string reason)
    {
        Outcome outcome = Cli.Run(call.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(reason, outcome.Problems[0]);
        Assert.EndsWith("--help'.", outcome.Problems[^1]);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void An_empty_path_is_a_wrong_call(string command) => Assert.Equal(2, Cli.Run(CallOn(command, "")).ExitCode);

    [Theory]
    [MemberData(nameof(Commands))]
    public void Bad_input_exits_with_1_and_problems_in_the_compilers_form(string command)
    {
        string[] files =
        [
            Folder.PathOf("absent.xml"),
            Folder.Write("empty.xml", ""),
            Folder.Write("words.xml", "not XML"),
            Folder.Write("cut.xml", SchemaText[..150]),
            Folder.Write("picture.xml", [0x89, 0x50, 0x4E, 0x47, 0, 0xFF, 0xFE]),
            Folder.Write("encoding.xml", "<?xml version='1.0' encoding='klingon'?><a/>"),
            Folder.Write("deep.xml", string.Concat(Enumerable.Repeat("<a>", 6000))),
            Directory.CreateDirectory(Folder.PathOf("folder")).FullName,
        ];

        Assert.All(files, file =>
        {
            Outcome outcome = Cli.Run(CallOn(command, file));
            Assert.Equal(1, outcome.ExitCode);
            Assert.Matches($@"^{Regex.Escape(file)}(\(\d+,\d+\))?: error XDR\d{{4}}: \S", Assert.Single(outcome.Problems));
        });
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void Standard_output_that_cannot_be_written_is_reported(string command)
    {
        using var error = new StringWriter();
        string file = command is "generate" or "xsd" ? Schema : Document;

        Assert.Equal(1, CommandLine.Run(CallOn(command, file), new Terminal(Stream.Null, new FullDisk(), error)));
        Assert.StartsWith("<stdout>: error XDR0506: The disk is full.", error.ToString());
    }

    [Theory]
    [InlineData("generate")]
    [InlineData("xsd")]
    public void A_schemas_encoding_can_be_named(string command)
    {
        Folder.Write("depot.xdr", System.Text.Encoding.Latin1.GetBytes(SchemaText.Replace("crate", "boîte")));

        Assert.Contains("--encoding", Cli.Run(command, Schema).Refusal());
        Assert.Equal(1, Cli.Run(command, Schema, "--encoding", "utf-8").ExitCode);
        Assert.Contains("\"boîte\"", Cli.Run(command, Schema, "--encoding", "windows-1252").Succeeded().Output);
    }

    private string[] CallOn(string command, string file) => command switch
    {
        "query" => [command, file, "*"],
        "transform" =>
            [command, file, Folder.Write("page.xsl", "<p xmlns:xsl='http://www.w3.org/TR/WD-xsl'><xsl:value-of/></p>")],
        _ => [command, file],
    };

    private sealed class FullDisk : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => throw new IOException("The disk is full.");
    }
}
