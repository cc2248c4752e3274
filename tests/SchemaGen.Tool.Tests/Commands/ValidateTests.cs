using System.Text;
using System.Text.Json;

namespace SchemaGen.Tool.Tests;

public class ValidateTests : Depot
{
    [Fact]
    public void A_folder_stands_for_its_documents_and_schemas()
    {
        Folder.Write("north/DEPOT.XML", Holding("<crate id='c'/>", "x-schema:..\\Depot.xdr"));
        Folder.Write("notes.txt", "not XML");

        Outcome outcome = Cli.Run("validate", Folder.Root, Document).Succeeded();

        Assert.Equal(["3 files: 3 valid, 0 invalid, 0 unchecked"], outcome.Lines);
        Assert.Empty(outcome.Problems);
    }

    [Fact]
    public void Wildcards_work_without_a_shell()
    {
        Assert.Equal(["2 files: 2 valid, 0 invalid, 0 unchecked"], Cli.Run("validate", Folder.PathOf("d*.x??")).Lines);
        Assert.Contains("XDR0007", Cli.Run("validate", Folder.PathOf("*.txt")).Error);
    }

    [Fact]
    public void Every_problem_is_printed_in_the_order_of_paths_and_lines()
    {
        // The first files are the largest, so they tend to finish last.
        string[] files = [.. Enumerable.Range(10, 40).Select(i => Folder.Write(
            $"f{i}.xml", Holding($"<crate id='a' weight='x'/>\n<crate/><!--{new string(' ', (50 - i) * 5000)}-->")))];

        Outcome outcome = Cli.Run("validate", Folder.Root);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(
            files.SelectMany(file => new[] { $"{file}(2", $"{file}(3" }),
            outcome.Problems.Select(problem => problem[..problem.IndexOf(',')]));
        Assert.Equal(["42 files: 2 valid, 40 invalid, 0 unchecked"], outcome.Lines);
    }

    [Fact]
    public void A_schema_is_checked_as_a_schema_and_its_errors_are_printed_once()
    {
        Folder.Write("depot.xdr", SchemaText.Replace("type=\"crate\"", "type=\"crates\""));
        Folder.Write("second.xml", Holding("<crate id='c'/>"));

        Outcome outcome = Cli.Run("validate", Folder.Root);

        string problem = Assert.Single(outcome.Problems, line => line.Contains("error XDR0108"));
        Assert.StartsWith($"{Schema}(5,", problem);
        Assert.Equal(["3 files: 0 valid, 3 invalid, 0 unchecked"], outcome.Lines);
    }

    [Fact]
    public void A_schemas_references_to_another_are_checked()
    {
        string yard = Folder.Write("yard.xml", $"""
            <Schema {Namespaces} xmlns:d="x-schema:depot.xdr">
              <ElementType name="yard" content="eltOnly"><element type="d:barrel"/></ElementType>
            </Schema>
            """);

        Assert.StartsWith($"{yard}(2,", Assert.Single(Cli.Run("validate", yard).Problems));
    }

    [Theory]
    [InlineData("<depot/>")]
    [InlineData("<depot xmlns='urn:depot'><barrel/></depot>")]
    [InlineData("<!DOCTYPE depot><depot/>")]
    public void A_document_that_no_schema_applies_to_is_never_valid(string text)
    {
        Outcome outcome = Cli.Pipe(text, "validate", "-");

        Assert.Contains(" 0 valid", outcome.Output);
        Assert.StartsWith("<stdin>(1,", Assert.Single(outcome.Problems));
    }

    [Fact]
    public void An_unchecked_document_is_a_warning()
    {
        Outcome outcome = Cli.Pipe("<depot/>", "validate", "-").Succeeded();

        Assert.Equal(["1 file: 0 valid, 0 invalid, 1 unchecked"], outcome.Lines);
        Assert.Contains("warning XDR0414", outcome.Error);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("urn:depot", "")]
    [InlineData("urn:depot", "urn:depot=")]
    [InlineData("urn:depot?v=2", "urn:depot?v=2=")]
    [InlineData("x-schema:gone.xdr", "")]
    public void A_given_schema_applies_to_its_namespace_or_the_roots(string uri, string binding)
    {
        string[] call = ["validate", "-", "--schema", binding + Schema];

        Assert.Contains("1 valid", Cli.Pipe(Holding("<crate id='a'/>", uri), call).Succeeded().Output);
        Assert.Contains("error XDR0406", Cli.Pipe(Holding("<crate/>", uri), call).Error);
    }

    [Fact]
    public void A_schema_for_another_namespace_leaves_the_document_unchecked() =>
        Assert.Contains("1 unchecked", Cli.Pipe(Holding("", "urn:a"), "validate", "-", "--schema", $"urn:b={Schema}").Output);

    [Fact]
    public void A_given_schema_can_be_standard_input() => Assert.Contains(
        "1 valid",
        Cli.Pipe(SchemaText, "validate", Folder.Write("plain.xml", Holding("<crate id='a'/>", "")), "--schema", "-").Output);

    [Fact]
    public void A_missing_schema_is_an_error_that_names_the_options()
    {
        File.Delete(Schema);

        Assert.Matches("error XDR0008.*--schema.*--no-validate", Cli.Run("validate", Document).Error);
    }

    [Theory]
    [InlineData(InlineText, "size=\"5\"", "size=\"x\"", "XDR0407")]
    [InlineData("<!DOCTYPE a [<!ELEMENT a (b)><!ELEMENT b EMPTY>]><a><b/></a>", "<b/>", "", "XDR0415")]
    public void Inline_schemas_and_DTDs_are_applied(string text, string good, string bad, string id)
    {
        Assert.Contains("1 valid", Cli.Pipe(text, "validate", "-").Succeeded().Output);
        Assert.Contains($"error {id}", Cli.Pipe(text.Replace(good, bad), "validate", "-").Error);
    }

    [Fact]
    public void An_external_DTD_is_applied()
    {
        Folder.Write("a.dtd", "<!ELEMENT a (#PCDATA)><!ENTITY fruit 'figs'>");

        Assert.Contains(
            "1 valid", Cli.Run("validate", Folder.Write("a.xml", "<!DOCTYPE a SYSTEM 'a.dtd'><a>&fruit;</a>")).Output);
        Assert.Contains("XDR0415", Cli.Run("validate", Folder.Write("a.xml", "<!DOCTYPE a SYSTEM 'a.dtd'><a b=''/>")).Error);
    }

    [Fact]
    public void An_elements_own_type_is_checked() => Assert.Contains(
        "error XDR0407",
        Cli.Pipe("<a><b xmlns:dt='urn:schemas-microsoft-com:datatypes' dt:dt='int'>x</b></a>", "validate", "-").Error);

    [Fact]
    public void A_given_schema_can_be_XSD()
    {
        string xsd =
            Folder.Write("a.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='a' type='int'/></schema>");

        Assert.Contains("1 valid", Cli.Pipe("<a>1</a>", "validate", "-", "--schema", xsd).Output);
        Assert.Contains("error XDR0416", Cli.Pipe("<a>x</a>", "validate", "-", "--schema", xsd).Error);
    }

    [Fact]
    public void An_undeclared_encoding_can_be_named()
    {
        Folder.Write("depot.xml", Encoding.Latin1.GetBytes(Holding("<crate id='a'>crème</crate>")));

        Assert.Matches(@"\(2,\d+\): error XDR0005.*--encoding", Cli.Run("validate", Document).Error);
        Assert.Contains("1 valid", Cli.Run("validate", Document, "--encoding", "windows-1252").Output);
    }

    [Fact]
    public void Json_has_each_files_status_and_problems()
    {
        string bad = Folder.Write("heavy.xml", Holding("<crate id='a' weight='\"lots\"'/>"));
        Folder.Write("plain.xml", "<a/>");

        Outcome outcome = Cli.Run("validate", Folder.Root, "--format", "json");

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Error));
        JsonElement report = JsonElement.Parse(outcome.Output);
        JsonElement[] files = [.. report.GetProperty("files").EnumerateArray()];
        JsonElement problem = files[2].GetProperty("problems")[0];
        Assert.Equal(["valid", "valid", "invalid", "unchecked"], files.Select(file => file.GetProperty("status").GetString()));
        Assert.Equal(["2", "1", "1"], Values(report, "valid", "invalid", "unchecked"));
        Assert.Equal([bad, "2", "error", "XDR0407"], Values(problem, "path", "line", "severity", "id"));
        Assert.Contains("\"lots\"", problem.GetProperty("message").GetString());

        static IEnumerable<string> Values(JsonElement item, params string[] names) =>
            names.Select(name => $"{item.GetProperty(name)}");
    }

    [Fact]
    public void Only_a_terminal_gets_a_progress_bar()
    {
        Outcome watched = Cli.OnTerminal("validate", Folder.Root);
        Outcome piped = Cli.Run("validate", Folder.Root);

        Assert.Contains("Checking 2 files", watched.Error);
        Assert.Equal("", piped.Error);
        Assert.Equal(piped.Output, watched.Output);
    }
}
