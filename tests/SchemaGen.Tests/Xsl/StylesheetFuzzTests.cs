using System.Globalization;
using System.Security;
using SchemaGen.Dom;
using SchemaGen.Tests.Patterns;
using SchemaGen.Xsl;

namespace SchemaGen.Tests.Xsl;

public class StylesheetFuzzTests
{
    private static readonly string[] Tags =
    [
        "xsl:template match", "xsl:template", "xsl:apply-templates select", "xsl:apply-templates", "xsl:apply-templates order-by",
        "xsl:for-each select", "xsl:for-each order-by", "xsl:value-of select", "xsl:if test", "xsl:if match", "xsl:choose",
        "xsl:when test", "xsl:otherwise", "xsl:copy", "xsl:copy", "xsl:element name", "xsl:attribute name", "xsl:comment",
        "xsl:pi name", "xsl:cdata", "xsl:entity-ref name", "xsl:doctype", "xsl:node-name", "xsl:define-template-set", "xsl:eval",
        "xsl:sort", "p", "p name", "p:q", "p xmlns",
    ];

    private static readonly string[] Texts =
        [" ", "t", "--", "]]&gt;", "?&gt;", "<![CDATA[ ]]>", "<!--c-->", "<xsl:value-of/>", "<xsl:apply-templates/>"];
    private static readonly string[] Names = ["a", "a", "p:a", "xml", "xmlns", "xmlns:p", "q:a", "", "#1"];

    [Fact]
    public void A_mutated_stylesheet_runs_or_gives_a_StylesheetException()
    {
        DomDocument source = Sheets.Parse(PatternFuzzTests.Source);
        DomNodeList starts = source.SelectNodes("/ | //node() | //@*");
        var options = new StylesheetOptions { MaxTemplateDepth = 4, AllowScripts = false };
        Mutator.Run(NextStylesheet, (text, random) =>
        {
            try
            {
                Stylesheet stylesheet = Stylesheet.Compile(Sheets.Parse(text), options);
                stylesheet.Transform(random.Pick(starts), Stream.Null);
                stylesheet.Transform(source.DocumentElement);
                return true;
            }
            catch (InvalidDocumentException)
            {
                return false;
            }
            catch (StylesheetException error)
            {
                Assert.True(error.LineNumber > 0);
                return false;
            }
        });
    }

    [Fact]
    public void A_mutated_picture_formats_any_value()
    {
        string[] pictures =
            ["$#,##0.00", "0.0%;(0);\"nil\"", "# ??/??", "0.00E+00", "#,,", "MMMM dd',' yyyy gg", "hh:mm:ss tt", "01", "I"];
        string[] tokens = ["0", "#", "?", ".", ",", "%", "E+", "e-0", "/", ";", "\"", "\\", "'", "d", "MMM", "y", "t"];
        double[] numbers =
            [0, -0.0, 0.5, -1, 9.995, 1e15, 1e-7, double.MaxValue, double.Epsilon, double.NaN, double.NegativeInfinity];
        Mutator.Run(random => random.Mutate(pictures, tokens), (picture, random) =>
        {
            var moment = new DateTime(random.NextInt64(DateTime.MaxValue.Ticks));
            double number = random.Next(2) == 0 ? random.Pick(numbers) : BitConverter.Int64BitsToDouble(random.NextInt64());
            Assert.NotNull(XtlRuntime.FormatNumber(number, picture, CultureInfo.InvariantCulture));
            Assert.NotNull(XtlRuntime.FormatDate(moment, picture, CultureInfo.InvariantCulture));
            Assert.NotNull(XtlRuntime.FormatTime(moment, picture, CultureInfo.InvariantCulture));
            Assert.True(
                Record.Exception(
                    () => XtlRuntime.FormatIndex(random.Next(int.MinValue, int.MaxValue), picture)) is null or FormatException);
            return true;
        });
    }

    /// <summary>Most mutations of text are not XML, so the tree is what varies, and the text only now and then.</summary>
    private static string NextStylesheet(Random random)
    {
        string text = $"<xsl:stylesheet {Sheets.Xmlns} xmlns:p='urn:p'>"
            + $"<xsl:template>{Body(random, 3)}</xsl:template>{Element(random, Tags[0], 2)}</xsl:stylesheet>";
        return random.Next(10) == 0 ? random.Mutate([text], Texts) : text;
    }

    private static string Body(Random random, int depth) =>
        string.Concat(
            Enumerable.Range(0, random.Next(3))
                .Select(
                    _ => depth == 0 || random.Next(4) == 0 ? random.Pick(Texts) : Element(random, random.Pick(Tags), depth - 1)));

    private static string Element(Random random, string tag, int depth)
    {
        string[] parts = tag.Split(' ');
        string value = parts is [_, "name" or "xmlns"] ? random.Pick(Names)
            : random.Next(6) == 0 ? random.Mutate(PatternFuzzTests.Seeds, PatternFuzzTests.Tokens)
            : random.Pick(PatternFuzzTests.Seeds);
        return $"<{tag}{(parts.Length > 1 ? $"=\"{SecurityElement.Escape(value)}\"" : "")}>{Body(random, depth)}</{parts[0]}>";
    }
}
