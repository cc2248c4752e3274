using SchemaGen.Dom;
using SchemaGen.Tests.Patterns;

namespace SchemaGen.Tests.Fuzzing;

public class DtdFuzzTests
{
    private const string Body = "<r id='a' k='x'>&t;<p n=' 1  2 ' pic='logo'>&m;</p><q to='a'/></r>";

    private const string Internal = """
        <!ENTITY % more "<!ELEMENT q EMPTY><!ATTLIST q to IDREF #REQUIRED>"> %more;
        <!ELEMENT r (#PCDATA | p | q)*> <!ELEMENT p ((b, q?)+ | (q*, b))> <!ELEMENT b ANY>
        <!ATTLIST r id ID #IMPLIED k (x | y) 'x' xmlns:z CDATA #FIXED "urn:z" z:f CDATA '&t;'>
        <!ATTLIST p n NMTOKENS #IMPLIED pic ENTITY #IMPLIED as NOTATION (gif) #IMPLIED>
        <!NOTATION gif PUBLIC "-//gif//EN" 'viewer'> <!ENTITY logo SYSTEM "logo.gif" NDATA gif>
        <!ENTITY t "a&#38;#38;&lt;b"> <!ENTITY m '<b>&t;</b>'> <!-- note --> <?pi data?>
        """;

    private const string External = """
        <?xml encoding="utf-8"?>
        <!ENTITY % on "INCLUDE"> <!ENTITY % names "p | q"> <!ENTITY % all "(#PCDATA | %names;)*"> <!ENTITY % type 'CDATA #IMPLIED'>
        <![%on;[ <!ELEMENT r %all;> <![ IGNORE [ <![ x ]]> ]]> <!ATTLIST r id ID #IMPLIED k %type;> ]]>
        <!ELEMENT p (b, (%names;)?)> <!ATTLIST p n %type; pic %type;> <!ELEMENT b ANY> <!ELEMENT q EMPTY> <!ATTLIST q to IDREFS "a">
        <!ENTITY t "%on;"> <!ENTITY m "<b/>">
        """;

    private static readonly string[] s_words =
    [
        "<", ">", "<!", "<![", "]]>", "[", "]", "(", ")", "|", ",", "*", "+", "?", "%", "&", ";", "#", "'", "\"", " ", "\r", "\n",
        ":", "--", "\0", "\uD800", "é", "x", "1", "%more;", "%names;", "%all;", "%on;", "&t;", "&m;", "&logo;", "&#37;", "&#60;",
        "&#x0;", "#PCDATA", "#FIXED", "EMPTY", "ID", "xmlns", "xml:", "SYSTEM 'x.dtd'", "<!ENTITY % ",
    ];

    [Fact]
    public void Mutated_declarations_load_or_are_refused_with_a_position()
    {
        using var folder = new TempFolder();
        string path = folder.Write("document.xml", $"<!DOCTYPE r SYSTEM 'x.dtd'>{Body}");
        bool isExternal = false;
        Mutator.Run(
            random =>
            {
                isExternal = random.Next(4) == 0;
                return random.Edit(isExternal ? External : $"<!DOCTYPE r [{Internal}]>{Body}", s_words);
            },
            (input, random) =>
            {
                var document = new DomDocument { Dialect = (DomDialect)random.Next(2), ValidateOnParse = random.Next(4) == 0 };
                if (isExternal)
                    folder.Write("x.dtd", input);

                bool isLoaded = isExternal ? document.Load(path) : document.LoadXml(input);
                if (isLoaded)
                    Exercise(document);
                else
                    Damage.AssertExplained(document.ParseError);
                return isLoaded;
            });
    }

    private static void Exercise(DomDocument document)
    {
        string xml = document.Xml;
        Assert.Equal(document.Validate().Reason, ((DomDocument)document.CloneNode(deep: true)).Validate().Reason);
        Assert.All(document.Doctype?.Entities.ToList() ?? [], entity => Assert.NotNull(entity.Text));
        Assert.All(document.SelectNodes("//@*"), attribute => Assert.Equal(
            attribute.NodeValue, string.Concat(attribute.ChildNodes.Select(part => part.TextContent))));
        Assert.Equal(xml, document.Xml);
    }
}
