using SchemaGen.Dom;
using static SchemaGen.Tests.Patterns.SmallStack;

namespace SchemaGen.Tests.Limits;

public class SchemaLimitTests
{
    private const string Leaves = "<ElementType name='a' content='empty'/><ElementType name='b' content='empty'/>";

    [Theory]
    [InlineData(257, "256 deep")]
    [InlineData(1_000_000, "MaxElementDepth")]
    public void Deeply_nested_XDR_groups_are_refused(int depth, string named) =>
        Budget.AssertRefused(XdrGroups(depth), named, megabytes: 8);

    [Fact]
    public void Deeply_nested_DTD_groups_are_refused() => Budget.AssertRefused(DtdGroups(1_000_000), "128 deep", megabytes: 32);

    [Fact]
    public void Groups_at_their_limits_validate() => Budget.Run(megabytes: 8, () =>
        Assert.All([XdrGroups(256), DtdGroups(128)], xml => Assert.Empty(DomDocument.Parse(xml).ValidateAll())));

    [Theory]
    [InlineData("XDR")]
    [InlineData("DTD")]
    public void A_model_whose_automaton_would_have_a_trillion_states_validates(string grammar)
    {
        // The forty-first child from the end must be 'a', so every spelling of the last forty is a state.
        const string Either = "<element type='a'/><element type='b'/></group>";
        string model = $"<group order='many'>{Either}<element type='a'/>{Repeat($"<group order='one'>{Either}", 40)}";
        var random = new Random(1);
        string noise = string.Concat(Enumerable.Range(0, 10_000).Select(_ => random.Next(2) == 0 ? "<a/>" : "<b/>"));
        string Document(string decisive) => grammar == "XDR"
            ? Schemas.Inline(Closed(model), $"<r xmlns='x-schema:#S'>{noise}{decisive}{noise[..160]}</r>")
            : $"<!DOCTYPE r [<!ELEMENT r ((a | b)*, a{Repeat(", (a | b)", 40)})><!ELEMENT a EMPTY><!ELEMENT b EMPTY>]>"
                + $"<r>{noise}{decisive}{noise[..160]}</r>";

        Budget.Run(megabytes: 256, () =>
        {
            Assert.True(new DomDocument().LoadXml(Document("<a/>")));
            Assert.False(new DomDocument().LoadXml(Document("<b/>")));
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(500)]
    public void Schemas_in_a_cycle_all_apply(int count)
    {
        using var folder = new TempFolder();
        for (int i = 0; i < count; i++)
        {
            folder.Write($"s{i}.xdr", Schemas.Of(
                "<ElementType name='a' content='eltOnly' model='closed'><element type='next:a' minOccurs='0'/></ElementType>",
                $"xmlns:next='x-schema:s{(i + 1) % count}.xdr'"));
        }

        string chain = string.Concat(Enumerable.Range(0, count + 1).Select(i => $"<a xmlns='x-schema:s{i % count}.xdr'>"));
        Budget.Run(megabytes: 64, () =>
        {
            var document = new DomDocument();

            Assert.True(document.Load(folder.Write("good.xml", chain + Repeat("</a>", count + 1))));
            Assert.False(document.Load(folder.Write("bad.xml", chain + "text" + Repeat("</a>", count + 1))));
            Assert.Equal("XDR0404", document.ParseError.Id);
        });
    }

    [Theory]
    [InlineData("XDR", null)]
    [InlineData("XDR", 3)]
    [InlineData("DTD", null)]
    [InlineData("XSD", 3)]
    public void Validation_stops_at_the_error_limit(string grammar, int? limit)
    {
        var options = new DomOptions { Schemas = [] };
        options.MaxErrors = limit ?? options.MaxErrors;
        string xml = $"{(grammar == "DTD" ? "<!DOCTYPE r [<!ELEMENT r ANY>]>" : "")}<r>{Repeat("<stray/>", 100_000)}</r>";
        if (grammar != "DTD")
        {
            options.Schemas.Add("", DomDocument.Parse(grammar == "XDR" ? Schemas.Of("<ElementType name='r'/>") : """
                <x:schema xmlns:x="http://www.w3.org/2001/XMLSchema">
                  <x:element name="r"/><x:element name="stray" type="x:int"/>
                </x:schema>
                """));
        }

        Budget.Run(megabytes: 32, () =>
        {
            IReadOnlyList<ParseError> loading = Assert.Throws<InvalidDocumentException>(
                () => DomDocument.Parse(xml, options)).Errors;
            options.ValidateOnParse = false;

            Assert.All([loading, DomDocument.Parse(xml, options).ValidateAll()], errors =>
            {
                Assert.Equal(((limit ?? 1000) + 1, "XDR0006"), (errors.Count, errors[^1].Id));
                Assert.Contains("DomOptions.MaxErrors", errors[^1].Reason, StringComparison.Ordinal);
            });
        });
    }

    [Fact]
    public void A_limit_must_be_positive() => Assert.All(
        new Func<DomOptions>[] { () => new() { MaxErrors = 0 }, () => new() { MaxElementDepth = -1 },
            () => new() { MaxEntityCharacters = 0 } },
        make => Assert.Throws<ArgumentOutOfRangeException>(make));

    [Fact]
    public void Deeply_nested_rows_of_a_recordset_are_refused()
    {
        string rows = string.Concat(Enumerable.Range(0, 1000).Select(i => $"<ElementType name='r{i}'>"))
            + Repeat("</ElementType>", 1000);

        Budget.AssertRefused(
            $"<xml>{Schemas.Of(rows, "id='S' xmlns:rs='urn:schemas-microsoft-com:rowset'")}</xml>", "256 deep", megabytes: 8);
    }

    [Fact]
    public void Thousands_of_defaults_on_thousands_of_different_tags_are_refused()
    {
        string defaults = Numbered(2000, i => $"<AttributeType name='a{i}' default='1'/><attribute type='a{i}'/>");
        string xml = Schemas.Inline(
            $"<ElementType name='b'>{defaults}</ElementType>", Numbered(20_000, i => $"<s:b xmlns:p{i}='u'/>"));

        Budget.AssertRefused(xml, "MaxEntityCharacters", megabytes: 128, new() { MaxEntityCharacters = 1_000_000 });
    }

    [Fact]
    public void A_huge_default_is_checked_once() => Budget.Run(megabytes: 64, () =>
    {
        string declared = $"<AttributeType name='k' dt:type='uri' default='{Repeat("x", 50_000)}'/>";
        string xml = Schemas.Inline(
            $"{declared}<ElementType name='b'><attribute type='k'/></ElementType>", Repeat("<s:b/>", 20_000));

        Assert.Equal(50_000, DomDocument.Parse(xml).DocumentElement.LastChild.Attributes[0].Text.Length);
    });

    [Fact]
    public void Many_misplaced_children_of_a_long_sequence_are_one_error() => Budget.Run(megabytes: 16, () =>
    {
        string xml = Schemas.Inline(
            Closed($"{Repeat("<element type='a'/>", 2000)}<element type='b'/>"), $"<s:r>{Repeat("<s:b/>", 50_000)}</s:r>");

        Assert.Single(Assert.Throws<InvalidDocumentException>(() => DomDocument.Parse(xml)).Errors);
    });

    [Fact]
    public void Wrong_values_of_a_huge_enumeration_are_reported_cheaply()
    {
        string declared = $"<ElementType name='b' dt:type='enumeration' dt:values='{Numbered(20_000, i => $"v{i:00000} ")}'/>";

        Budget.AssertRefused(
            Schemas.Inline(declared, Repeat("<s:b>wrongo</s:b>", 200)), "MaxErrors", megabytes: 128, new() { MaxErrors = 100 });
    }

    private static string Numbered(int count, Func<int, string> item) => string.Concat(Enumerable.Range(0, count).Select(item));

    private static string Closed(string model) =>
        $"{Leaves}<ElementType name='r' content='eltOnly' model='closed'>{model}</ElementType>";

    private static string XdrGroups(int depth) => Schemas.Inline(
        Closed($"{Repeat("<group maxOccurs='*'>", depth)}<element type='a'/>{Repeat("</group>", depth)}"),
        "<s:r><s:a/><s:a/></s:r>");

    private static string DtdGroups(int depth) =>
        $"<!DOCTYPE a [<!ELEMENT a {Repeat("(", depth)}a?{Repeat(")*", depth)}>]><a><a/></a>";
}
