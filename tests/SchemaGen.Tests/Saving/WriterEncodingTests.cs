using System.Text;
using SchemaGen.Dom;
using SchemaGen.Xsl;

namespace SchemaGen.Tests.Saving;

public class WriterEncodingTests
{
    private static readonly string[] s_declarations =
    [
        "", "<?xml version='1.0'?>", "<?xml version = '1.0' standalone='yes' ?>", "<?xml version='1.0' encoding='windows-1252'?>",
        "<?xml version=\"1.0\" encoding = \"UTF-16\"?>", "<?xml version='1.0' encoding='UTF-8'?>",
    ];

    public static TheoryData<string> WriterEncodings => ["utf-8", "utf-16", "utf-16BE", "utf-32", "iso-8859-1", "us-ascii"];

    [Theory]
    [MemberData(nameof(WriterEncodings))]
    public void What_a_writer_saves_reads_back_and_the_document_stays_as_it_was(string encoding)
    {
        foreach (DomDialect dialect in Enum.GetValues<DomDialect>())
        {
            foreach (string text in s_declarations.Select(declaration => declaration + "<a>é€</a>"))
            {
                var document = DomDocument.Parse(text, new() { Dialect = dialect });
                using var kept = new StringWriter();

                Assert.Equal("é€", ReadBack(encoding, document.Save));
                document.Save(kept);
                Assert.Equal(text, kept.ToString());
            }
        }
    }

    [Theory]
    [MemberData(nameof(WriterEncodings))]
    public void So_does_the_result_of_a_transform(string encoding)
    {
        string[] stylesheets =
        [
            "<xsl:stylesheet xmlns:xsl='http://www.w3.org/TR/WD-xsl'><xsl:template match='/'>"
                + "<xsl:pi name='xml'>version='1.0' encoding='windows-1252'</xsl:pi><a>é€</a></xsl:template></xsl:stylesheet>",
            "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>"
                + "<xsl:output encoding='windows-1252'/><xsl:template match='/'><a>é€</a></xsl:template></xsl:stylesheet>",
        ];
        foreach (string text in stylesheets)
        {
            Stylesheet stylesheet = Stylesheet.Compile(DomDocument.Parse(text));

            Assert.Equal("é€", ReadBack(encoding, writer => stylesheet.Transform(DomDocument.Parse("<r/>"), writer)));
        }
    }

    private static string ReadBack(string encoding, Action<TextWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var writer = new StreamWriter(bytes, Encoding.GetEncoding(encoding), leaveOpen: true))
            write(writer);
        bytes.Position = 0;
        return DomDocument.Open(bytes, new() { Dialect = DomDialect.W3C }).DocumentElement.Text;
    }
}
