using System.Globalization;
using CsCheck;
using Datatypes;

namespace SchemaGen.Typed.Tests;

public class ValueTests
{
    private static readonly Gen<string> s_text = Gen.OneOfConst("a", " ", "\t", "\r", "\n", "\r\n", "<", ">", "&", "\"", "'",
        "]]>", "é", "\u0085", "😀").Array[0, 6].Select(string.Concat);
    private static readonly Gen<string> s_token = Gen.String[Gen.Char["aZ9.-_:"], 1, 5];
    private static readonly Gen<TimeSpan> s_offset = Gen.Int[-14 * 60, 14 * 60].Select(minutes => TimeSpan.FromMinutes(minutes));
    private static readonly Gen<long> s_ticks = Gen.Long[TimeSpan.TicksPerDay, DateTime.MaxValue.Ticks - TimeSpan.TicksPerDay];
    private static readonly Gen<TimeOnly> s_time = s_ticks.Select(ticks => new TimeOnly(ticks % TimeSpan.TicksPerDay));

    private static readonly Dictionary<string, Gen<object>> s_values = new()
    {
        ["Label"] = Boxed(s_text),
        ["String"] = Boxed(s_text),
        ["Boolean"] = Boxed(Gen.Bool),
        ["Char"] = Boxed(Gen.Char['!', '\uD7FF']),
        ["I1"] = Boxed(Gen.SByte),
        ["I2"] = Boxed(Gen.Short),
        ["I4"] = Boxed(Gen.Int),
        ["I8"] = Boxed(Gen.OneOf(Gen.Long, Gen.Const(long.MinValue))),
        ["Ui1"] = Boxed(Gen.Byte),
        ["Ui2"] = Boxed(Gen.UShort),
        ["Ui4"] = Boxed(Gen.UInt),
        ["Ui8"] = Boxed(Gen.OneOf(Gen.ULong, Gen.Const(ulong.MaxValue))),
        ["R4"] = Boxed(Gen.OneOf(Gen.Float.Where(float.IsFinite), Gen.Const(float.MaxValue))),
        ["R8"] = Boxed(Gen.Double.Where(double.IsFinite)),
        ["Number"] = Boxed(Gen.Decimal),
        ["Money"] = Boxed(Gen.Long[-999_999_999_999_999_999, 999_999_999_999_999_999].Select(units => units / 10_000m)),
        ["Date"] = Boxed(s_ticks.Select(ticks => DateOnly.FromDateTime(new(ticks)))),
        ["DateTime"] = Boxed(s_ticks.Select(ticks => new DateTime(ticks))),
        ["DateTimeTz"] = Boxed(s_ticks.Select(s_offset, (ticks, offset) => new DateTimeOffset(ticks, offset))),
        ["Time"] = Boxed(s_time),
        ["TimeTz"] = Boxed(s_time.Select(s_offset, (time, offset) => new TimeOnlyOffset(time, offset))),
        ["BinHex"] = Boxed(Gen.Byte.Array[1, 20]),
        ["BinBase64"] = Boxed(Gen.Byte.Array[1, 100]),
        ["Uuid"] = Boxed(Gen.Guid),
        ["Uri"] = Boxed(s_token.Select(token => $"urn:x:{token}?a&b")),
        ["Nmtoken"] = Boxed(s_token),
        ["Nmtokens"] = Boxed(s_token.List[1, 4]),
    };

    [Theory]
    [InlineData("")]
    [InlineData("de-DE")]
    [InlineData("ar-SA")]
    [InlineData("th-TH")]
    [InlineData("sv-SE")]
    public void Every_datatype_survives_set_save_and_load_in_any_culture(string culture)
    {
        Assert.Equal(
            typeof(Sample).GetProperties().Where(property => property.CanWrite).Select(property => property.Name).Order(),
            s_values.Keys.Order());
        foreach ((string name, Gen<object> values) in s_values)
        {
            var property = typeof(Sample).GetProperty(name);
            values.Check(value =>
            {
                CultureInfo.CurrentCulture = new(culture);
                var sample = new Sample();
                property.SetValue(sample, value);

                object read = property.GetValue(Sample.Parse(sample.Saved()));

                Assert.Equal(value, read);
                Assert.Equal((value as DateTimeOffset?)?.Offset, (read as DateTimeOffset?)?.Offset);
            }, cases: 25);
        }
    }

    [Fact]
    public void Values_that_xdr_cannot_hold_are_refused()
    {
        var sample = new Sample();

        Assert.Throws<ArgumentException>(() => sample.R8 = double.NaN);
        Assert.Throws<ArgumentException>(() => sample.R4 = float.PositiveInfinity);
        Assert.Throws<ArgumentException>(() => sample.Money = 0.00001m);
        Assert.Throws<ArgumentException>(() => sample.Char = ' ');
        Assert.Throws<ArgumentException>(() => sample.Nmtokens = ["a b"]);
        Assert.Empty(sample.Children);
    }

    [Theory]
    [InlineData("<r8>1,5</r8>", "a number with a decimal point and no thousands separator")]
    [InlineData("<date>03/02/2001</date>", "YYYY-MM-DD")]
    public void A_local_spelling_is_refused_with_the_form_that_is_expected(string child, string form) =>
        Assert.Contains(form, Assert.Throws<InvalidDocumentException>(() => Sample.Parse($"<sample>{child}</sample>")).Message);

    [Fact]
    public void A_boolean_keeps_the_files_own_words()
    {
        var sample = Sample.Parse("<sample><boolean>true</boolean></sample>");

        sample.Boolean = false;

        Assert.Equal("<sample><boolean>false</boolean></sample>", sample.Saved());
    }

    private static Gen<object> Boxed<T>(Gen<T> values) => values.Select(value => (object)value);
}
