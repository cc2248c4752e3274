using System.Globalization;
using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Datatypes that read alike. Apart from the string types, each has one .NET type.</summary>
internal enum DataKind
{
    String,
    Boolean,
    Char,
    SByte,
    Int16,
    Int32,
    Int64,
    Byte,
    UInt16,
    UInt32,
    UInt64,
    Single,
    Double,
    Decimal,
    Date,
    DateTime,
    DateTimeOffset,
    Time,
    TimeOffset,
    Hex,
    Base64,
    Guid,
    Enumeration,

    /// <summary>A string with rules, whose surrounding white space does not count.</summary>
    Token,
    TokenList,
    Id,
    IdRef,
    IdRefs,
}

/// <summary>A value of <c>dt:type</c>.</summary>
internal sealed class DataType
{
    private const string NameForm = "an XML name without a colon, which starts with a letter or '_'";
    private const string NamesForm = "XML names separated by spaces";
    private const string RealForm = "a number with a decimal point and no thousands separator, such as -1234.5 or 1.5E3";
    private const string DateTimeForm = "YYYY-MM-DD or YYYY-MM-DDThh:mm:ss";
    private const string ZoneForm = ", then optionally Z or an offset such as +01:00";

    private readonly Lexical _accepts;

    private DataType(string name, DataKind kind, string form, Lexical accepts)
    {
        Name = name;
        Kind = kind;
        Form = form;
        _accepts = accepts;
    }

    private delegate bool Lexical(ReadOnlySpan<char> text);

    public static DataType String { get; } = new("string", DataKind.String, "any text", _ => true);

    /// <summary>ADO writes <c>True</c> and <c>False</c>.</summary>
    public static DataType RowsetBoolean { get; } =
        new("boolean", DataKind.Boolean, "True, False, 1 or 0", text => ScalarText.TryBoolean(text, out _));

    public static IReadOnlyList<DataType> All { get; } =
    [
        String,
        new("boolean", DataKind.Boolean, "1, 0, true or false", text => text is "0" or "1" or "true" or "false"),
        new("char", DataKind.Char, "one character", text => text.Length == 1),
        Integer("i1", DataKind.SByte, sbyte.MinValue, (ulong)sbyte.MaxValue),
        Integer("i2", DataKind.Int16, short.MinValue, (ulong)short.MaxValue),
        Integer("i4", DataKind.Int32, int.MinValue, int.MaxValue),
        Integer("int", DataKind.Int32, int.MinValue, int.MaxValue),
        Integer("i8", DataKind.Int64, long.MinValue, long.MaxValue),
        Integer("ui1", DataKind.Byte, 0, byte.MaxValue),
        Integer("ui2", DataKind.UInt16, 0, ushort.MaxValue),
        Integer("ui4", DataKind.UInt32, 0, uint.MaxValue),
        Integer("ui8", DataKind.UInt64, 0, ulong.MaxValue),
        new("r4", DataKind.Single, RealForm + ", up to 3.4E38", ScalarText.IsSingle),
        new("r8", DataKind.Double, RealForm, ScalarText.IsDouble),
        new("float", DataKind.Double, RealForm, ScalarText.IsDouble),
        new("float.ieee.754.32", DataKind.Single, RealForm + ", up to 3.4E38", ScalarText.IsSingle),
        new("float.ieee.754.64", DataKind.Double, RealForm, ScalarText.IsDouble),
        new("number", DataKind.Decimal, RealForm, ScalarText.IsDouble),
        new("decimal", DataKind.Decimal, "a number with a decimal point and no exponent, such as -1234.5", text =>
            ScalarText.IsFixed(text, 28, int.MaxValue)),
        new(
            "fixed.14.4",
            DataKind.Decimal,
            "a number with at most 14 digits before its decimal point and 4 after, such as -1234.5",
            text => ScalarText.IsFixed(text, 14, 4)),
        new("date", DataKind.Date, "a calendar date written YYYY-MM-DD", text => DateTimeText.TryDate(text, out _)),
        new("date.tz", DataKind.DateTimeOffset, "a calendar date written YYYY-MM-DD" + ZoneForm, text =>
            DateTimeText.TryDate(text, out _)),
        new("dateTime", DataKind.DateTime, DateTimeForm, text => DateTimeText.TryDateTime(text, out _)),
        new("dateTime.tz", DataKind.DateTimeOffset, DateTimeForm + ZoneForm, text =>
            text.IndexOf(' ') < 0 && DateTimeText.TryDateTime(text, out _)),
        new("time", DataKind.Time, "hh:mm:ss", text => DateTimeText.TryTime(text, out _)),
        new("time.tz", DataKind.TimeOffset, "hh:mm:ss" + ZoneForm, text => DateTimeText.TryTime(text, out _)),
        new("bin.hex", DataKind.Hex, "an even number of hexadecimal digits", text => BinaryText.HexLength(text) >= 0),
        new("bin.base64", DataKind.Base64, "padded Base64", text => BinaryText.Base64Length(text) >= 0),
        new("uuid", DataKind.Guid, "32 hexadecimal digits, as in 333C7BC4-460F-11D0-BC04-0080C7055A83", text =>
            ScalarText.TryGuid(text, out _)),
        new("uri", DataKind.Token, "a URI", text =>
            text.IndexOf("##".AsSpan()) < 0 && Uri.TryCreate(text.ToString(), UriKind.RelativeOrAbsolute, out _)),
        new("enumeration", DataKind.Enumeration, "a name token", XmlChars.IsNameToken),
        new("id", DataKind.Id, NameForm, XmlChars.IsLocalName),
        new("idref", DataKind.IdRef, NameForm, XmlChars.IsLocalName),
        new("idrefs", DataKind.IdRefs, NamesForm, XmlChars.AreLocalNames),
        new("nmtoken", DataKind.Token, "one word of letters, digits, '.', '-', '_' or ':'", XmlChars.IsNameToken),
        new("nmtokens", DataKind.TokenList, "words of letters, digits, '.', '-', '_' or ':'", AreNameTokens),
        new("entity", DataKind.Token, NameForm, XmlChars.IsLocalName) { NamesEntities = true },
        new("entities", DataKind.TokenList, NamesForm, XmlChars.AreLocalNames) { NamesEntities = true },
        new("notation", DataKind.Token, NameForm, XmlChars.IsLocalName),
    ];

    private static Dictionary<string, DataType> ByName { get; } =
        All.ToDictionary(type => type.Name, StringComparer.OrdinalIgnoreCase);

    public string Name { get; }

    public DataKind Kind { get; }

    /// <summary>What a value looks like, in words that follow "expected".</summary>
    public string Form { get; }

    /// <summary>Whether values must name unparsed entities of the DTD.</summary>
    public bool NamesEntities { get; private init; }

    public static DataType? Find(string name) => ByName.TryGetValue(name, out DataType? type) ? type : null;

    /// <summary>Whether text that is trimmed and not empty is a value of this type.</summary>
    public bool Accepts(ReadOnlySpan<char> text) => _accepts(text);

    private static DataType Integer(string name, DataKind kind, long min, ulong max) =>
        new(name, kind, $"a whole number from {min.ToString(CultureInfo.InvariantCulture)} to {max}", text =>
            ScalarText.TryInteger(text, min, max, out _));

    private static bool AreNameTokens(ReadOnlySpan<char> text)
    {
        foreach (ReadOnlySpan<char> token in new BlankSeparated(text))
        {
            if (!XmlChars.IsNameToken(token))
                return false;
        }

        return true;
    }
}
