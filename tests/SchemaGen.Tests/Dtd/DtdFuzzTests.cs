using System.Globalization;
using System.Text;
using SchemaGen.Dom;

namespace SchemaGen.Tests.Dtds;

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
        "<", ">", "<!", "<![", "]]>", "[", "]", "(", ")", "|", ",", "*", "+", "?", "%", "&", ";", "#", "'", "\"", " ", "\r", "\n", ":", "--", "\0", "\uD800", "é",
        "%more;", "%names;", "%all;", "%on;", "&t;", "&m;", "&logo;", "&#37;", "&#60;", "&#x0;", "#PCDATA", "#FIXED", "EMPTY", "ID", "xmlns", "xml:", "SYSTEM 'x.dtd'", "<!ENTITY % ",
    ];

    [Fact]
    public void Mutated_declarations_load_or_are_refused_with_a_position()
    {
        int inputs = int.Parse(Environment.GetEnvironmentVariable("SCHEMAGEN_FUZZ_INPUTS") ?? "3000", CultureInfo.InvariantCulture);
        using var folder = new TempFolder();
        string path = folder.Write("document.xml", $"<!DOCTYPE r SYSTEM 'x.dtd'>{Body}");
        var random = new Random(20);
        int loaded = 0;
        for (int i = 0; i < inputs; i++)
        {
            bool isExternal = i % 4 == 0;
            string input = Mutate(isExternal ? External : $"<!DOCTYPE r [{Internal}]>{Body}", random);
            var document = new DomDocument { Dialect = (DomDialect)random.Next(2), ValidateOnParse = random.Next(2) == 0 };
            if (isExternal)
                folder.Write("x.dtd", input);
            Exception escaped = Record.Exception(() => loaded += Exercise(document, isExternal ? document.Load(path) : document.LoadXml(input)));
            if (escaped is not null)
                Assert.Fail($"Input {i}:\n{input}\n{escaped}");
        }

        // Both outcomes must be common, or the mutations test nothing.
        Assert.InRange(loaded, inputs / 50, inputs * 9 / 10);
    }

    private static int Exercise(DomDocument document, bool isLoaded)
    {
        if (!isLoaded)
        {
            Assert.True(document.ParseError is { ErrorCode: not 0, Line: > 0, LinePos: > 0, Reason.Length: > 0 }, document.ParseError.Reason);
            return 0;
        }

        Assert.Equal(document.Validate().Reason, ((DomDocument)document.CloneNode(deep: true)).Validate().Reason);
        Assert.All(document.Doctype?.Entities.ToList() ?? [], entity => Assert.NotNull(entity.Text));
        Assert.Contains("<r", document.Xml, StringComparison.Ordinal);
        return 1;
    }

    private static string Mutate(string seed, Random random)
    {
        var text = new StringBuilder(seed);
        for (int edits = 1 + random.Next(3); edits > 0; edits--)
        {
            int at = random.Next(text.Length), length = Math.Min(1 + random.Next(random.Next(2) == 0 ? 3 : 40), text.Length - at);
            string word = s_words[random.Next(s_words.Length)];
            _ = random.Next(4) switch
            {
                0 => text.Remove(at, length),
                1 => text.Insert(at, word),
                2 => text.Remove(at, length).Insert(at, word),
                _ => text.Insert(random.Next(text.Length), text.ToString(at, length)),
            };
        }

        return text.ToString();
    }
}
