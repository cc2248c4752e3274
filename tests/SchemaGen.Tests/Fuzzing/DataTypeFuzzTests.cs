using SchemaGen.Dom;
using SchemaGen.Tests.Patterns;
using SchemaGen.Xdr;

namespace SchemaGen.Tests.Fuzzing;

public class DataTypeFuzzTests
{
    private static readonly string[] s_seeds =
    [
        "0", "1", "true", "-128", "255", "+32767", "4294967295", "-9223372036854775808", "18446744073709551615", "1.5", ".5e-3",
        "3.4028235E38", "1.7976931348623157e308", "79228162514264337593543950335", "12345678901234.5678", "2004-02-29",
        "0001-01-01T00:00:00+01:00", "9999-12-31T23:59:59.999999999-14:00", "2001-02-03Z", "23:59:59.5",
        "00:00:00-23:59", "00ff aB",
        "AQID", "AQ==", "{333C7BC4-460F-11D0-BC04-0080C7055A83}", "urn:a/b?c#d", "name", "a-1 b.2",
    ];

    private static readonly string[] s_words =
    [
        "0", "1", "5", "9", "99999999999", "-", "+", ".", ",", "e", "E9", "T", "Z", ":", "=", " ", "\n", "a", "F", "/", "%", "{",
        "NaN", "\u0663", "\u00A0", "\U0001F600", "\uD800", "\0",
    ];

    [Fact]
    public void A_mutated_value_is_refused_or_reads_and_writes_back_as_the_same()
    {
        Dictionary<string, List<DataType>> typesOfSeed = s_seeds.ToDictionary(
            seed => seed, seed => DataType.All.Where(type => type.Accepts(seed)).ToList());
        DataType type = null;
        Mutator.Run(
            random =>
            {
                string seed = random.Pick(s_seeds);
                type = random.Next(4) == 0 ? random.Pick(DataType.All) : random.Pick(typesOfSeed[seed]);
                return random.Edit(seed, s_words);
            },
            (text, _) => Check(type.Name, text));
    }

    private static bool Check(string type, string text)
    {
        DomElement element = new DomDocument().CreateElement("v");
        element.DataType = type;
        Exception refusal = Record.Exception(() => element.NodeTypedValue = text);
        if (refusal is not null)
        {
            Assert.Equal(DomErrorCode.TypeMismatch, Assert.IsType<DomException>(refusal).Code);
            element.Text = text;
            Assert.True(Record.Exception(() => element.NodeTypedValue) is null or InvalidDocumentException, type);
            return false;
        }

        object value = null;
        if (Record.Exception(() => value = element.NodeTypedValue) is { } unread)
        {
            // These types allow more than their .NET types hold.
            Assert.Contains("does not fit", Assert.IsType<InvalidDocumentException>(unread).Message, StringComparison.Ordinal);
            Assert.Contains(type, new[] { "number", "decimal", "dateTime", "dateTime.tz", "date.tz" });
            return true;
        }

        element.NodeTypedValue = value;
        Assert.Equal((type, value is null), (element.DataType, element.NodeTypedValue is null));
        Assert.Equal(value, element.NodeTypedValue);
        return true;
    }
}
