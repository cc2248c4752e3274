using System.Text;
using System.Xml;
using System.Xml.Xsl;
using BenchmarkDotNet.Attributes;
using SchemaGen.Xsl;

namespace SchemaGen.Benchmarks;

/// <summary>WD-xsl on the schedule, beside XslCompiledTransform over XmlDocument. Both are compiled beforehand.</summary>
public class Transform
{
    // What id() needs, which the peer cannot learn from XDR.
    private const string Ids = """
        <!DOCTYPE schedule [
          <!ELEMENT class ANY><!ELEMENT teacher ANY><!ELEMENT student ANY>
          <!ATTLIST class id ID #REQUIRED><!ATTLIST teacher id ID #REQUIRED><!ATTLIST student id ID #REQUIRED>
        ]>
        """;

    private static readonly Dictionary<string, Work> s_works = new()
    {
        ["whole document"] = new(
            StartId: null,
            WdXsl: """
                <xsl:template match="/"><html><xsl:apply-templates select="schedule/*"/></html></xsl:template>
                <xsl:template match="schedule/*"><table><xsl:apply-templates select="*"/></table></xsl:template>
                <xsl:template match="teacher"><tr><td><xsl:value-of select="@name"/></td></tr></xsl:template>
                <xsl:template match="class">
                  <tr><td><xsl:value-of select="@name"/></td><td><xsl:value-of select="@units"/> units</td></tr>
                </xsl:template>
                <xsl:template match="student">
                  <tr>
                    <xsl:attribute name="id"><xsl:value-of select="@id"/></xsl:attribute>
                    <td class="name"><xsl:value-of select="@name"/><xsl:if test="@status[. = 'part-time']">*</xsl:if></td>
                    <xsl:for-each select="*"><td><xsl:value-of/></td></xsl:for-each>
                  </tr>
                </xsl:template>
                """,
            Xslt: """
                <xsl:template match="/"><html><xsl:apply-templates select="s:schedule/*"/></html></xsl:template>
                <xsl:template match="s:schedule/*"><table><xsl:apply-templates select="*"/></table></xsl:template>
                <xsl:template match="s:teacher"><tr><td><xsl:value-of select="@name"/></td></tr></xsl:template>
                <xsl:template match="s:class">
                  <tr><td><xsl:value-of select="@name"/></td><td><xsl:value-of select="@units"/> units</td></tr>
                </xsl:template>
                <xsl:template match="s:student">
                  <tr id="{@id}">
                    <td class="name"><xsl:value-of select="@name"/><xsl:if test="@status = 'part-time'">*</xsl:if></td>
                    <xsl:for-each select="*"><td><xsl:value-of select="."/></td></xsl:for-each>
                  </tr>
                </xsl:template>
                """),
        ["chunk"] = new(
            StartId: "C7",
            WdXsl: """
                <xsl:template match="class">
                  <div>
                    <h2><xsl:value-of select="@name"/></h2>
                    <xsl:for-each select="id(@taughtBy)"><p><xsl:value-of select="@name"/></p></xsl:for-each>
                    <ul><xsl:apply-templates select="id(@attendedBy)" order-by="@name"/></ul>
                  </div>
                </xsl:template>
                <xsl:template match="student">
                  <li><xsl:value-of select="@name"/>, <xsl:value-of select="credits"/></li>
                </xsl:template>
                """,
            Xslt: """
                <xsl:template match="s:class">
                  <div>
                    <h2><xsl:value-of select="@name"/></h2>
                    <xsl:for-each select="id(@taughtBy)"><p><xsl:value-of select="@name"/></p></xsl:for-each>
                    <ul><xsl:apply-templates select="id(@attendedBy)"><xsl:sort select="@name"/></xsl:apply-templates></ul>
                  </div>
                </xsl:template>
                <xsl:template match="s:student">
                  <li><xsl:value-of select="@name"/>, <xsl:value-of select="s:credits"/></li>
                </xsl:template>
                """),

        // The peer spends most of the chunk above on putting what id() finds in document order. This one spares it that.
        ["chunk without id()"] = new(
            StartId: "S7",
            WdXsl: """
                <xsl:template match="student">
                  <dl><xsl:for-each select="@name | @year | *"><dt><xsl:node-name/></dt><dd><xsl:value-of/></dd></xsl:for-each></dl>
                </xsl:template>
                """,
            Xslt: """
                <xsl:template match="s:student">
                  <dl>
                    <xsl:for-each select="@name | @year | *">
                      <dt><xsl:value-of select="name()"/></dt><dd><xsl:value-of select="."/></dd>
                    </xsl:for-each>
                  </dl>
                </xsl:template>
                """),
    };

    private readonly XslCompiledTransform _xslt = new();
    private Stylesheet _wdXsl;
    private DomNode _start;
    private XmlNode _peerStart;

    public static IEnumerable<string> Parts => s_works.Keys;

    [ParamsSource(nameof(Parts))]
    public string Part { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        Work work = s_works[Part];
        DomDocument dom = Campus.Schedule.Load(Documents.Schedule().Open()).Node.OwnerDocument;
        XmlDocument peer = Peers.LoadXmlDocument([.. Encoding.UTF8.GetBytes(Ids), .. Documents.Schedule()]);
        _start = work.StartId is null ? dom : dom.NodeFromId(work.StartId);
        _peerStart = work.StartId is null ? peer : peer.GetElementById(work.StartId);

        // WD-xsl would turn the indentation into line breaks, which XSLT drops.
        string templates = string.Concat(work.WdXsl.Split('\n', StringSplitOptions.TrimEntries));
        _wdXsl = Stylesheet.Compile(DomDocument.Parse($"<xsl:stylesheet xmlns:xsl='uri:xsl'>{templates}</xsl:stylesheet>"));
        _xslt.Load(XmlReader.Create(new StringReader($"""
            <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:s="{Documents.ScheduleNamespace}" exclude-result-prefixes="s">
              <xsl:output method="xml" omit-xml-declaration="yes"/>
              {work.Xslt}
            </xsl:stylesheet>
            """)));
        if (WdXsl() is "" || WdXsl() != XslCompiledTransform())
            throw new InvalidOperationException($"The two results for '{Part}' differ, or are empty.");
    }

    [Benchmark]
    public string WdXsl() => _wdXsl.Transform(_start);

    [Benchmark(Baseline = true)]
    public string XslCompiledTransform()
    {
        using var result = new StringWriter();
        _xslt.Transform(_peerStart, null, result);
        return result.ToString();
    }

    private sealed record Work(string StartId, string WdXsl, string Xslt);
}
