using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Tests.Patterns;

public class PatternFuzzTests
{
    internal const string Source = """
        <?xml version="1.0"?>
        <!DOCTYPE a [<!ATTLIST b k ID #IMPLIED><!ENTITY e "t<b>7</b>">]>
        <a xmlns:p="urn:p" xmlns:dt="urn:schemas-microsoft-com:datatypes" r="j i">
          <b k="i" p:x="1">3<![CDATA[<]]></b><!--n--><b k="j"><p:c dt:dt="date">2001-02-03</p:c><b dt:dt="r8">2.5</b></b>&e;<?t d?>
        </a>
        """;

    internal static readonly string[] Seeds =
    [
        "a/b[0]", "//b[@k = 'i']/@*", ".//b[end()]", "(b | p:c)[1]", "id(@r)/b", "b[$all$ * $ige$ 'x' or not @k]",
        "//*[. > 2.5 && index() != 0]", "ancestor(a)/@r", "context(-1)[end()]", "b[*!nodeName() = 'b']", "/pi('xml')/@*",
        "node()[nodeType() = 8]", "..", "//", "a/(b|text())", "//p:c[. < date('2002-01-01')]",
        "b[number(.) $le$ context()!index()]", "@*|node()", "element('b')//attribute()", "//*[value() = '2.50']",
    ];

    internal static readonly string[] Tokens =
    [
        "/", "/", "//", "|", "|", "[0]", "[end()]", "[b]", "[", "]", "(", ")", "@", "*", ".", "..", "!", "=", "<", " or ",
        " and ", "not ", "$any$", "$ne$", "'", "'1'", "-", "1e999", "99999999999", ":", ";", " ", "b", "/..", "/@*", "text()",
        "cdata()", "context(1)", "id('i')", "!value()", "date(", "index()",
    ];

    [Fact]
    public void A_mutated_pattern_selects_or_gives_a_PatternException()
    {
        var document = DomDocument.Parse(Source, new DomOptions { ValidateOnParse = false });
        DomNode[] contexts =
        [
            .. document.SelectNodes("/ | //node() | //@*"),
            document.CreateAttribute("loose"),
            document.CreateDocumentFragment(),
        ];
        Mutator.Run(random => random.Mutate(Seeds, Tokens), (pattern, random) =>
        {
            try
            {
                DomNode context = random.Next(2) == 0 ? document.DocumentElement : random.Pick(contexts);
                DomNodeList found = context.SelectNodes(pattern);
                Assert.Equal(found.Count, found.Distinct().Count());
                Assert.Same(found.Item(0), context.SelectSingleNode(pattern));
                return true;
            }
            catch (PatternException error)
            {
                Assert.InRange(error.Position, 1, pattern.Length + 1);
                Assert.Contains(error.Reason, error.Message);
                return false;
            }
        });
    }
}
