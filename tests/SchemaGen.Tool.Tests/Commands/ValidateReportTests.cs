using System.Text.Json;
using CsCheck;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Tests;

public class ValidateReportTests : Shop
{
    [Fact]
    public void A_missing_schema_is_said_once_however_it_is_spelt()
    {
        Write("own/a.xml", "<a xmlns='x-schema:gone.xdr'/>");
        Write("own/b.xml", "<!DOCTYPE a><a xmlns='x-schema:GONE.xdr'/>");
        Write("own/north/c.xml", "<a xmlns='x-schema:..\\gone.xdr'/>");
        Write("own/north/d.xml", "<a xmlns='x-schema:other.xdr'/>");

        Outcome outcome = Cli.Run("validate", Own);

        Assert.Equal(["a.xml:1 error XDR0008", "d.xml:1 error XDR0008"], Places(outcome));
        Assert.Matches("'gone.xdr'.* 3 files.*--base.*--schema", outcome.Problems[0]);
        Assert.DoesNotContain("DomOptions", outcome.Error);
        Assert.Equal(["6 files: 2 valid, 4 invalid, 0 unchecked"], outcome.Lines);
        Assert.Equal(4, JsonProblemCount(Cli.Run("validate", Own, "--format", "json")));
    }

    [Fact]
    public void Unchecked_documents_are_counted_for_each_namespace_or_root()
    {
        string[] texts = ["<a xmlns='urn:x'/>", "<b xmlns='urn:x'/>", "<a/>", "<!DOCTYPE a><a/>", "<a/>", "<b/>"];
        for (int i = 0; i < texts.Length; i++)
            Write($"own/{i}.xml", texts[i]);

        Assert.Collection(
            Cli.Run("validate", Own).Succeeded().Problems,
            line => Assert.Matches("2 documents.*'urn:x'", line),
            line => Assert.Matches("3 documents.*'a'", line),
            line => Assert.Matches("The document .*'b'", line));
    }

    [Fact]
    public void A_broken_schema_gives_its_error_and_one_line_for_all_its_documents()
    {
        Write("own/shop.xdr", SchemaText.Replace("type=\"lid\"", "type=\"lod\""));
        Write("own/kits.xml", Holding());

        Outcome outcome = Cli.Run("validate", Path.Combine(Own, "..", "own"));

        Assert.Equal(["kits.xml:1 error XDR0008", "shop.xdr:4 error XDR0108"], Places(outcome));
        Assert.Contains("2 files name it", outcome.Problems[0]);
        Assert.DoesNotContain("lod", outcome.Problems[0]);
    }

    [Theory]
    [InlineData("<a xmlns='x-schema:gone.xdr'>")]
    [InlineData("<a xmlns='x-schema:#gone'>")]
    [InlineData("<!DOCTYPE a><a xmlns='x-schema:gone.xdr'>")]
    public void A_missing_schema_hides_no_malformed_file(string start) => Assert.Equal(
        ["torn.xml:1 error XDR0008", "torn.xml:2 error XDR0001"],
        Places(Cli.Run("validate", Write("own/torn.xml", $"{start}\n<b></c></a>"))));

    [Fact]
    public void A_child_out_of_order_is_not_also_called_missing()
    {
        Write("own/shop.xdr", SchemaText.Replace("name=\"kit\"", "name=\"kit\" model=\"closed\""));
        Write("own/kits.xml", Holding("<kit><lid/><code/></kit>"));

        Assert.Equal(["kits.xml:2 error XDR0402"], Places(Cli.Run("validate", Own)));
    }

    [Fact]
    public void References_to_one_unknown_key_are_counted_after_the_fifth()
    {
        Write("own/kits.xml", Holding([.. Enumerable.Range(0, 30).Select(i => Kit($"K{i}", "CORK")), Kit("L", "BUNG")]));

        Outcome outcome = Check();

        Assert.Equal(Enumerable.Range(2, 5).Append(32).Select(line => $"kits.xml:{line} error XDR0409"), Places(outcome));
        Assert.Contains("25 more references", outcome.Problems[4]);
        Assert.Equal(31, JsonProblemCount(Check("--format", "json")));
    }

    [Fact]
    public void Duplicate_keys_of_one_kind_are_counted_after_the_fifth()
    {
        Write("own/more.xml", Holding([.. Enumerable.Range(0, 16).Select(i => Part($"P{i / 2}"))]));

        Outcome outcome = Check();

        Assert.Equal(5, Places(outcome).Count(place => place.EndsWith("XDR0408", StringComparison.Ordinal)));
        Assert.Contains(outcome.Problems, problem => problem.Contains("3 more of the kind", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("")]
    [InlineData("<!DOCTYPE shop>")]
    public void Strict_warns_of_declared_extras_and_leaves_the_file_valid(string prolog)
    {
        Write("own/kits.xml", prolog + Holding("<kit><code/><lid/>", "<lid/>", "<code/>", Part("A"), "<n xmlns='urn:n'/></kit>"));

        Outcome outcome = Cli.Run("validate", Own, "--strict").Succeeded();

        Assert.Equal(Enumerable.Range(3, 3).Select(line => $"kits.xml:{line} warning XDR0417"), Places(outcome));
        Assert.Equal(["3 files: 3 valid, 0 invalid, 0 unchecked"], outcome.Lines);
        Assert.Empty(Cli.Run("validate", Own).Problems);
    }

    [Fact]
    public void Annotations_go_to_standard_output_with_relative_paths()
    {
        string kits = Write("own/a,b%.xml", Holding(Kit("A", "5%&#10;::error::x")));
        string path =
            Path.GetRelativePath(".", kits).Replace('\\', '/').Replace("%", "%25").Replace(",", "%2C").Replace(":", "%3A");

        Outcome outcome = Check("--format", "github");

        Assert.Equal(2, outcome.Lines.Length);
        Assert.StartsWith($"::error file={path},line=2,col=25,title=XDR0409::'kit/lid' refers to ", outcome.Lines[0]);
        Assert.Contains("5%25", outcome.Lines[0]);
        Assert.Equal("", outcome.Error);
        Assert.Equal(1, outcome.ExitCode);
    }

    [Fact]
    public void A_warning_about_a_whole_file_is_an_annotation_without_a_position() => Assert.Equal(
        "::warning file=a.xml,title=XDR0007::One%0D%0Atwo", Annotation.Of(new("a.xml", 0, 0, true, "XDR0007", "One\r\ntwo")));

    [Fact]
    public void No_name_or_message_leaves_its_place_in_a_line()
    {
        Gen<string> text =
            Gen.OneOfConst("a", ":", "::", ",", "%", "%0A", "\n", "\r", "\u001b", "\u009b", "\u2028", "#", "##[", "[")
            .Array[1, 8].Select(parts => string.Concat(parts));
        Gen.Select(text, text).Check(sample =>
        {
            var finding = new Finding($"xx{sample.Item1}.xml", 1, 2, false, "XDR0409", sample.Item2);

            Assert.Matches(@"\A::error file=[^,:\p{C}]+,line=1,col=2,title=XDR0409::[^\p{C}\p{Zl}]+\z", Annotation.Of(finding));
            Assert.DoesNotMatch(@"##\[|%(?!25|0A|0D|3A|2C)", Annotation.Of(finding));
            Assert.DoesNotMatch(@"[\p{C}\p{Zl}]", finding.ToString());
        });
    }

    [Fact]
    public void A_control_character_in_a_document_is_spelt_out()
    {
        Outcome outcome = Cli.Pipe("<a xmlns='urn:\u009b2J'/>", "validate", "-");

        Assert.Contains(@"urn:\u009B2J", outcome.Error);
    }

    private static int JsonProblemCount(Outcome outcome) => JsonElement.Parse(outcome.Output).GetProperty("files")
        .EnumerateArray().Sum(file => file.GetProperty("problems").GetArrayLength());
}
