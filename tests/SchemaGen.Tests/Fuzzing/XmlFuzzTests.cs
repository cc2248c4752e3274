using System.Text;
using System.Xml;
using SchemaGen.Dom;
using SchemaGen.Tests.Loading;
using SchemaGen.Tests.Patterns;

namespace SchemaGen.Tests.Fuzzing;

public class XmlFuzzTests
{
    private static readonly string[] s_seeds =
    [
        "<?xml version='1.0' standalone=\"yes\"?>\r\n<!-- top -->\r\n<a k='1'>\r\n\t<b k = \"it's\" j='&lt;'/>\r\n</a >\r\n",
        "<a xmlns='urn:a' xmlns:p='urn:p'><p:b p:k='v' k='\t'>one &amp; two</p:b><p:b xmlns:p='urn:q' p:k=''/><b xmlns=''/></a>",
        "<a>é&#x1F600;\U0001F600<![CDATA[<raw> ]] ]]><?go far ?>tail\nline<b></b> <b> </b></a><?end?>",
        "<list><item n='1'>first</item><item n='2'>second</item><items/><item n='3' m='x'>third</item></list>",
    ];

    private static readonly string[] s_words =
    [
        "<", ">", "/", "</", "/>", "<b>", "</b>", "<b/>", "<!--", "-->", "--", "<![CDATA[", "]]>", "]", "<?", "?>", "<?xml ", "=",
        "'", "\"", " ", "\t", "\r", "\n", "\r\n", "&", ";", "&#", "&#13;", "&#x0;", "&#xD800;", "&#1114112;", "&gt;", "&no;", ":",
        "p:", "xml:", "xmlns:", " xmlns:q='urn:p'", " q:k=''", " k='2'", "x", "1", "é", "\0", "\uD800", "\uFFFE", "\uFEFF",
        "\u0085", " encoding='utf-16'", " encoding='shift_jis'",
    ];

    private static readonly Encoding[] s_encodings =
        [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1];

    [Fact]
    public void Mutated_XML_is_read_as_XmlReader_reads_it_and_saved_as_it_was() =>
        Mutator.Run(random => random.Edit(random.Pick(s_seeds), s_words), (text, random) =>
        {
            CheckBytes(text, random);
            var document = new DomDocument { Dialect = DomDialect.W3C };
            bool isLoaded = document.LoadXml(text);
            if (!isLoaded)
                Damage.AssertExplained(document.ParseError);
            if (!IsLaxInXmlReader(document.ParseError) && !text.StartsWith('\uFEFF'))
                Assert.Equal(ValuesByXmlReader(text), isLoaded ? Values(document) : null);
            if (isLoaded)
            {
                using var saved = new StringWriter();
                document.Save(saved);
                Assert.Equal(text.TrimStart('\uFEFF'), saved.ToString());
            }

            return isLoaded;
        });

    // However the bytes arrive, the tree or the error is the same.
    private static void CheckBytes(string text, Random random)
    {
        Encoding encoding = random.Pick(s_encodings);
        byte[] bytes = [.. random.Next(2) == 0 ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
        if (random.Next(4) == 0 && bytes.Length > 0)
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);

        DomDocument whole = new();
        DomDocument trickled = new();
        if (!whole.Load(new MemoryStream(bytes)))
            Damage.AssertExplained(whole.ParseError);
        trickled.Load(new TricklingStream(bytes, 1 + random.Next(9)));

        Assert.Equal(whole.ParseError.ToString(), trickled.ParseError.ToString());
        Assert.Equal(whole.Xml, trickled.Xml);
    }

    // XmlReader lets pass a version such as "1.0x", a malformed encoding name, an element named "xmlns:x",
    // and a character reference far beyond Unicode.
    private static bool IsLaxInXmlReader(ParseError error) =>
        unchecked((uint)error.ErrorCode) is 0xC00CE57F or 0xC00CE56E or 0xC00CE568 or 0xC00CE51F;

    private static string Values(DomDocument document) => string.Concat(
        from element in document.GetElementsByTagName("*")
        from node in element.Attributes.Prepend(element)
        select $"{{{node.NamespaceUri}}}{node.NodeName}={node.NodeValue};") + document.DocumentElement.TextContent;

    private static string ValuesByXmlReader(string text)
    {
        StringBuilder names = new();
        StringBuilder content = new();
        try
        {
            using var reader = XmlReader.Create(new StringReader(text));
            while (reader.Read())
            {
                if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace && reader.Depth > 0)
                    content.Append(reader.Value);
                for (bool more = reader.NodeType == XmlNodeType.Element; more; more = reader.MoveToNextAttribute())
                    names.Append('{').Append(reader.NamespaceURI).Append('}').Append(reader.Name + "=" + reader.Value + ";");
            }
        }
        catch (XmlException)
        {
            return null;
        }

        return names.Append(content).ToString();
    }
}
