using System.Xml.Linq;
using CsCheck;
using SchemaGen.Dom;

namespace SchemaGen.Tool.Tests;

/// <summary>The XSD gives the XDR schema's verdict, or a warning said in which direction it would not.</summary>
public class AgreementTests : Depot
{
    private const string Target = "urn:t";

    private static readonly Gen<string> s_occurs =
        Gen.OneOfConst("", "", " minOccurs='0'", " maxOccurs='*'", " minOccurs='0' maxOccurs='*'");
    private static readonly Gen<string> s_order = Gen.OneOfConst("seq", "seq", "one", "many");

    [Fact]
    public void Content_models_agree()
    {
        List<string> contents = [""];
        for (int i = 0; contents[i].Length < "<a/><b/><c/>".Length; i++)
            contents.AddRange("abc".Select(name => $"{contents[i]}<{name}/>"));
        string[] documents = [.. contents.Concat(["text", "<a/><x xmlns='urn:x'/>"]).Select(content => $"<r>{content}</r>")];

        Gen.Select(Gen.OneOfConst("open", "closed"), s_order, Children(2), (model, order, children) => $"""
            <ElementType name='a'/><ElementType name='b'/><ElementType name='c'/>
            <ElementType name='r' content='eltOnly' model='{model}' order='{order}'>{children(order)}</ElementType>
            """).Check(declarations => Assert.Empty(Disagreements(declarations, documents)), cases: 100);
    }

    [Theory]
    [InlineData("boolean", "0", "true", "2", "yes")]
    [InlineData("char", "x", "xy")]
    [InlineData("i1", "-128", "+5", "128", "1.0")]
    [InlineData("ui8", "18446744073709551615", "-1")]
    [InlineData("r4", "1.5E3", "-.5", "1e39", "INF", "NaN", "1,5")]
    [InlineData("number", "1e40", "12.50", "INF")]
    [InlineData("fixed.14.4", "-1.2345", "1.23456", "100000000000000")]
    [InlineData("date", "2001-02-28", "2001-02-28Z", "2001-02-30", "28/02/2001")]
    [InlineData("dateTime", "2001-02-28", "2001-02-28T10:00:00.5", "2001-02-28 10:00:00", "2001-02-28T25:00:00")]
    [InlineData("dateTime.tz", "2001-02-28T10:00:00+01:00", "2001-02-28 10:00:00")]
    [InlineData("time.tz", "10:00:00-08:00", "10:00")]
    [InlineData("bin.hex", "0aFF", "0a FF", "0aF")]
    [InlineData("bin.base64", "AAE=", "AA E=", "AAE")]
    [InlineData("uuid", "{333C7BC4-460F-11D0-BC04-0080C7055A83}", "333C7BC4460F11D0BC040080C7055A83", "333C")]
    [InlineData("uri", "http://localhost/a b", "a#b")]
    [InlineData("nmtokens", "a 1", "a,b")]
    [InlineData("id", "a", "1")]
    [InlineData("idrefs", "nowhere")]
    [InlineData("enumeration' dt:values='.5 up", ".5", " up ", "down")]
    [InlineData("string' dt:minLength='2' dt:maxLength='3", "a", "abc", "abcd")]
    [InlineData("bin.hex' dt:maxLength='1", "0a", "0a0b")]
    [InlineData("number' dt:maxLength='3", "1.5", "1.55")]
    public void Datatypes_agree(string type, params string[] values)
    {
        string declarations = $"""
            <AttributeType name='v' dt:type='{type}'/>
            <ElementType name='r' content='empty' model='closed'><attribute type='v'/></ElementType>
            """;

        Assert.Empty(
            Disagreements(
                declarations, [.. values.Concat(["", " "]).Select(value => $"<r v='{value}'/>")], allowsWarnings: false));
    }

    [CorpusFact]
    public void The_one_line_cases_agree()
    {
        // The framework's validator lets xml:lang stand anywhere and never looks an entity up, so it cannot judge those.
        var cases = Repository.CorpusTable("xdr-cases.tsv")
            .Where(
                row => row["instance"].StartsWith('<') && !row["instance"].Contains("x-schema:")
                   )
            .Where(row => !row["instance"].Contains("xml:") && !row["schema_body"].Contains("\"entity\""))
            .GroupBy(row => row["schema_body"], row => row["instance"])
            .Where(group => Cli.Pipe(SchemaOf(group.Key), "validate", "-").ExitCode == 0)
            .ToList();

        Assert.All(cases.SelectMany(group => Disagreements(group.Key, [.. group])), Assert.Fail);
        Assert.NotEmpty(cases);
    }

    // Under order="many", XDR allows no other occurrence than its own.
    private static Gen<Func<string, string>> Children(int depth)
    {
        Gen<Func<string, string>> element = Gen.Select(Gen.Char["abc"], s_occurs, Func<string, string> (name, occurs) =>
            parent => $"<element type='{name}'{(parent == "many" ? "" : occurs)}/>");
        Gen<Func<string, string>> item = depth == 0 ? element : Gen.Frequency((2, element), (1, Group(depth - 1)));
        return item.Array[1, 3].Select(Func<string, string> (items) =>
            parent => string.Concat(items.Select(each => each(parent))));
    }

    private static Gen<Func<string, string>> Group(int depth) =>
        Gen.Select(s_order, s_occurs, Children(depth), Func<string, string> (order, occurs, children) =>
            parent => $"<group order='{order}'{(parent == "many" || order == "many" ? "" : occurs)}>{children(order)}</group>");

    private static string SchemaOf(string declarations) => $"<Schema {Namespaces}>{declarations}</Schema>";

    private IEnumerable<string> Disagreements(string declarations, string[] documents, bool allowsWarnings = true)
    {
        string path = Folder.Write("case.xdr", SchemaOf(declarations));
        var xsd = new ConvertedSchema(path, Target);
        var xdr = new SchemaCache();
        xdr.Add(Target, path);

        foreach (string document in documents)
        {
            string text = document.Insert(document.AsSpan().IndexOfAny(" />"), $" xmlns='{Target}'");
            bool isValid = new DomDocument { Schemas = xdr }.LoadXml(text);
            var errors = xsd.Validate(XElement.Parse(text, LoadOptions.PreserveWhitespace));
            if (isValid && errors.Exists(error => !(allowsWarnings && error.WasForetold)))
                yield return $"Only XDR accepts {document} by {declarations}";
            if (!isValid && errors.Count == 0 && !(allowsWarnings && xsd.WarnedOfAcceptingMore))
                yield return $"Only XSD accepts {document} by {declarations}";
        }
    }
}
