using System.Text;
using CsCheck;
using SchemaGen.Dom;

namespace SchemaGen.Tests.Saving;

public class FaithfulSavingTests
{
    public static TheoryData<string> Spellings =>
    [
        "<!--before--><a><!-- in - side --></a>\n<!--after-->",
        "<?xml version = '1.0'  standalone='no' ?><?go?><?xml:stylesheet  href='a.xsl' ?><a><?stop\tnow?></a>",
        "<a z='1' m=\"2\"\n   a = '\"' b=\"'\" c='&apos;&#x22;>\t'/>",
        "<a><b/><b /><b></b><b ></b\n><b> </b></a>",
        "\n\n<a>\n\n\t<b/>\n  \n    <b/>  \n</a>\n\n",
        "<a>\r\n<b>one\r\ntwo</b>\r\n<!--x\r\ny--></a>\r\n",
        "<a>\r<b k='1\r2'>one\rtwo</b>\r</a>",
        "<a>\r\n<b>one\ntwo</b>\n<!--x\ny--><![CDATA[x\ny]]><b xml:space='preserve'>\n</b></a>",
        "<a>\n<b>one\r\ntwo\rthree</b></a>",
        "<a>&#65;&#x041;&gt;>&quot;\"&#13;<![CDATA[<&]]><![CDATA[]]></a>",
        "<!DOCTYPE a [ <!-- c -->\r\n<!ENTITY e 'x'> <!ATTLIST a d CDATA 'default' t NMTOKENS #IMPLIED>] >"
            + "<a k='&e;' t=' 1  2 '>&e;</a>",
        "<p:a xmlns:p='urn:p' xmlns:q='urn:p'><q:b xmlns:q='urn:p' xmlns=''/></p:a>",
        Schemas.Inline(
            "<AttributeType name='d' default='1'/><ElementType name='a'><attribute type='d'/></ElementType>",
            "<s:a xmlns:u='urn:unknown' u:k='1'><u:b>kept</u:b></s:a>"),
    ];

    [Theory]
    [MemberData(nameof(Spellings))]
    public void What_was_not_edited_comes_back_as_it_was(string xml)
    {
        AssertKept(Encoding.UTF8.GetBytes(xml), new());
        AssertKept(Encoding.UTF8.GetBytes(xml), new() { PreserveWhiteSpace = true });
    }

    [Fact]
    public void Random_spellings_load_and_save_to_the_same_bytes() => Gen.Select(RandomXml.File, Gen.Int[0, 2]).Check(
        sample =>
            AssertKept(sample.Item1, new() { Dialect = (DomDialect)(sample.Item2 / 2), PreserveWhiteSpace = sample.Item2 == 1 }),
        cases: 1000);

    [Fact]
    public void An_edit_keeps_the_quotes_and_takes_the_file_s_line_end()
    {
        DomDocument document = DomDocument.Parse("<a>\r\n\t<b  k = 'old' j=\"&#65;\">old</b >\r\n</a>\r\n");
        var b = (DomElement)document.DocumentElement.FirstChild;

        b.SetAttribute("k", "it's \"new\"");
        b.Text = "one\n<two>";

        Assert.Equal(
            "<a>\r\n\t<b  k = 'it&apos;s \"new\"' j=\"&#65;\">one\r\n&lt;two&gt;</b >\r\n</a>\r\n",
            Encoding.UTF8.GetString(Saved(document)));
    }

    [Theory]
    [InlineData("windows-1252", "€é&#256;&#26085;&#128512;")]
    [InlineData("us-ascii", "&#8364;&#233;&#256;&#26085;&#128512;")]
    [InlineData("shift_jis", "&#8364;&#233;&#256;日&#128512;")]
    public void A_character_that_the_encoding_lacks_becomes_a_reference(string encoding, string written)
    {
        const string Value = "€éĀ日\U0001F600";
        DomDocument document =
            DomDocument.Parse($"<?xml version='1.0' encoding='{encoding}'?><a k=''><b/><c><![CDATA[]]></c></a>");
        DomElement root = document.DocumentElement;

        root.SetAttribute("k", Value);
        root.FirstChild.Text = root.LastChild.FirstChild.Text = Value;
        byte[] saved = Saved(document);

        Assert.Contains(
            $"<a k='{written}'><b>{written}</b>", Encodings.Named(encoding).GetString(saved), StringComparison.Ordinal);
        Assert.Equal(Value + Value, DomDocument.Open(new MemoryStream(saved)).Text);
    }

    [Theory]
    [InlineData("<é/>")]
    [InlineData("<a é=''/>")]
    [InlineData("<a><!--é--></a>")]
    [InlineData("<a><?go é?></a>")]
    public void Where_XML_allows_no_reference_the_character_is_refused(string body)
    {
        DomDocument document = DomDocument.Parse($"<?xml version='1.0' encoding='us-ascii'?>{body}");

        Assert.Contains(
            "U+00E9", Assert.Throws<InvalidOperationException>(() => Saved(document)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Assigned_text_stays_text_beside_any_other()
    {
        Gen<string> text = Gen.OneOfConst("]", "]]", ">", "<", "&", "'", "\"", "\t", "\n", "\r", " ", "-", "?", "é").Array[0, 4]
            .Select(string.Concat);
        Gen.Select(text, text, text).Check(
            values =>
            {
                var options = new DomOptions { Dialect = DomDialect.W3C };
                DomDocument document = DomDocument.Parse("<?xml version='1.0' encoding='us-ascii'?><a k=''>>]]</a>", options);
                DomElement root = document.DocumentElement;
                root.SetAttribute("k", values.Item1);
                root.InsertBefore(document.CreateTextNode(values.Item1), root.FirstChild);
                root.AppendChild(document.CreateTextNode(values.Item2));
                root.AppendChild(document.CreateCDataSection(values.Item3));

                DomElement loaded = DomDocument.Open(new MemoryStream(Saved(document)), options).DocumentElement;

                Assert.Equal((values.Item1, root.TextContent), (loaded.GetAttribute("k"), loaded.TextContent));
            },
            cases: 500);
    }

    [Theory]
    [InlineData("version", "2.0")]
    [InlineData("standalone", "maybe")]
    [InlineData("encoding", "klingon")]
    public void A_declaration_that_was_edited_into_nonsense_is_not_saved(string name, string value)
    {
        DomDocument document = DomDocument.Parse("<?xml version='1.0' encoding='utf-8' standalone='no'?><a/>");

        document.FirstChild.Attributes.GetNamedItem(name).Text = value;

        Assert.Contains(value, Assert.Throws<InvalidOperationException>(() => Saved(document)).Message, StringComparison.Ordinal);
    }

    // Reading builds nodes, and cloning copies them; neither may change what is saved.
    private static void AssertKept(byte[] bytes, DomOptions options)
    {
        DomDocument document = DomDocument.Open(new MemoryStream(bytes), options);
        Assert.Equal(bytes, Saved(document));

        Assert.All(document.SelectNodes("//node() | //@*"),
            node => Assert.Equal(node.HasChildNodes(), node.FirstChild is not null));
        Assert.Equal(bytes, Saved(document));
        Assert.Equal(bytes, Saved((DomDocument)document.CloneNode(deep: true)));
    }

    private static byte[] Saved(DomDocument document)
    {
        using var stream = new MemoryStream();
        document.Save(stream);
        return stream.ToArray();
    }
}
