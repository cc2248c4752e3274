using System.Globalization;
using CsCheck;
using SchemaGen.Dom;
using SchemaGen.Xsl;

namespace SchemaGen.Tests.Xsl;

public class XtlRuntimeTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly DateTime Moment = new(2003, 2, 4, 0, 5, 9);

    [Fact]
    public void Nodes_are_numbered_from_one_and_depth_from_zero()
    {
        var document = DomDocument.Parse("<r><s/>t<!--c--><s><p/><q/><p k='v'/></s></r>");
        DomNode section = document.SelectSingleNode("r/s[1]");
        DomNode last = section.LastChild;

        Assert.Equal((2, 4), (XtlRuntime.ChildNumber(section), XtlRuntime.AbsoluteChildNumber(section)));
        Assert.Equal((2, 0), (XtlRuntime.AncestorChildNumber("s", last), XtlRuntime.AncestorChildNumber("p", last)));
        Assert.Equal((0, 0), (XtlRuntime.ChildNumber(document), XtlRuntime.ChildNumber(last.Attributes[0])));
        Assert.Equal([0, 0, 1, 2], new[] { document, document.DocumentElement, section, last }.Select(XtlRuntime.Depth));
        Assert.Equal(XtlRuntime.UniqueId(last), XtlRuntime.UniqueId(document.SelectSingleNode("//p[@k]")));
        Assert.NotEqual(XtlRuntime.UniqueId(last), XtlRuntime.UniqueId(section));
    }

    [Theory]
    [InlineData(7, "1", "7")]
    [InlineData(7, "001", "007")]
    [InlineData(26, "A", "Z")]
    [InlineData(703, "a", "aaa")]
    [InlineData(1994, "I", "MCMXCIV")]
    [InlineData(49, "i", "xlix")]
    [InlineData(0, "A", "0")]
    [InlineData(4000, "I", "4000")]
    public void FormatIndex(int index, string format, string expected) =>
        Assert.Equal(expected, XtlRuntime.FormatIndex(index, format));

    [Fact]
    public void An_unknown_numbering_system_is_refused() => Assert.Throws<FormatException>(() => XtlRuntime.FormatIndex(1, "x"));

    [Theory]
    [InlineData(1234567.891, "$#,##0.00", "$1,234,567.89")]
    [InlineData(-5, "$0.00", "-$5.00")]
    [InlineData(-0.001, "0.00", "0.00")]
    [InlineData(0, "#,###", "")]
    [InlineData(0.5, "$#,###.00", "$.50")]
    [InlineData(2.5, "0", "3")]
    [InlineData(1.005, "0.00", "1.01")]
    [InlineData(999.96, "#,###.#", "1,000.")]
    [InlineData(12.5, ".00", "12.50")]
    [InlineData(4.5, "???.??", "  4.5 ")]
    [InlineData(1234567, "0.0,,\"M\"", "1.2M")]
    [InlineData(1234567, "#,##0,", "1,235")]
    [InlineData(0.256, "0.0%", "25.6%")]
    [InlineData(12345, "0.00E+00", "1.23E+04")]
    [InlineData(99999, "0.0e-0", "1.0e5")]
    [InlineData(0.00012, "0.0E-0", "1.2E-4")]
    [InlineData(5.25, "# ?/?", "5 1/4")]
    [InlineData(3.14159, "?/??", "311/99")]
    [InlineData(5551234, "000-0000", "555-1234")]
    [InlineData(-3, "0;(0);nil", "(3)")]
    [InlineData(0, "0;(0);nil", "nil")]
    public void FormatNumber(double number, string format, string expected) =>
        Assert.Equal(expected, XtlRuntime.FormatNumber(number, format, Invariant));

    [Fact]
    public void Common_pictures_agree_with_the_frameworks_decimal_formats() =>
        Gen.Select(
            Gen.Long[-99_999_999_999, 99_999_999_999],
            Gen.Int[0, 9],
            Gen.OneOfConst("0", "#,##0.00", "000.0##", "0.0%", "0.00E+00", "#,##0,")).Check(sample =>
        {
            decimal number = sample.Item1 / (decimal)Math.Pow(10, sample.Item2);
            Assert.Equal(
                number.ToString(sample.Item3, Invariant), XtlRuntime.FormatNumber((double)number, sample.Item3, Invariant));
        });

    [Fact]
    public void Separators_follow_the_culture()
    {
        var culture = (CultureInfo)Invariant.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.NumberFormat.NumberGroupSeparator = ".";

        Assert.Equal("1.234,50", XtlRuntime.FormatNumber(1234.5, "#,##0.00", culture));
    }

    [Theory]
    [InlineData("MMMM dd',' yyyy", "February 04, 2003")]
    [InlineData("ddd d MMM yy", "Tue 4 Feb 03")]
    [InlineData("m/d/y", "2/4/3")]
    [InlineData("dddd 'day''s' gg", "Tuesday day's A.D.")]
    [InlineData("", "02/04/2003")]
    public void FormatDate(string format, string expected) =>
        Assert.Equal(expected, XtlRuntime.FormatDate(Moment, format, Invariant));

    [Theory]
    [InlineData("hh:mm tt", "12:05 AM")]
    [InlineData("H:m:s t", "0:5:9 A")]
    [InlineData("HH'h'mm ss", "00h05 09")]
    public void FormatTime(string format, string expected) =>
        Assert.Equal(expected, XtlRuntime.FormatTime(Moment, format, Invariant));
}
