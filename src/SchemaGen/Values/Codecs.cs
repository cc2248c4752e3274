using System.Globalization;
using System.Numerics;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Values;

/// <summary>The codec of each kind of datatype.</summary>
internal static class Codecs
{
    private static readonly CultureInfo s_invariant = CultureInfo.InvariantCulture;

    private delegate bool Parser<T>(ReadOnlySpan<char> text, out T value);

    public static ValueCodec[] ByKind { get; } = [.. Enum.GetValues<DataKind>().Select(Create)];

    /// <summary>For <c>date.tz</c>, which reads like <c>dateTime.tz</c> but is written without a time.</summary>
    public static ValueCodec ZonedDate { get; } =
        new Codec<DateTimeOffset>(Moments.TryDateTimeOffset, value => value.ToString("yyyy-MM-ddzzz", s_invariant));

    private static ValueCodec Create(DataKind kind) => kind switch
    {
        DataKind.String => new StringCodec(trims: false),
        DataKind.Boolean => new Codec<bool>(ScalarText.TryBoolean, value => value ? "1" : "0"),
        DataKind.Char => new Codec<char>(
            TryChar,
            value => XmlChars.IsBlank(value)
                ? throw new ArgumentException("XDR drops white space around a char, so it cannot be one.")
                : value.ToString()),
        DataKind.SByte => new IntegerCodec<sbyte>(),
        DataKind.Int16 => new IntegerCodec<short>(),
        DataKind.Int32 => new IntegerCodec<int>(),
        DataKind.Int64 => new IntegerCodec<long>(),
        DataKind.Byte => new IntegerCodec<byte>(),
        DataKind.UInt16 => new IntegerCodec<ushort>(),
        DataKind.UInt32 => new IntegerCodec<uint>(),
        DataKind.UInt64 => new IntegerCodec<ulong>(),
        DataKind.Single => new Codec<float>(TryReal, value => value.ToString(s_invariant)),
        DataKind.Double => new Codec<double>(TryReal, value => value.ToString(s_invariant)),
        DataKind.Decimal => new Codec<decimal>(TryDecimal, value => value.ToString(s_invariant)),
        DataKind.Date => new Codec<DateOnly>(Moments.TryDate, value => value.ToString("O", s_invariant)),
        DataKind.DateTime =>
            new Codec<DateTime>(Moments.TryDateTime, value => value.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF", s_invariant)),
        DataKind.DateTimeOffset => new Codec<DateTimeOffset>(Moments.TryDateTimeOffset, value =>
            value.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", s_invariant)),
        DataKind.Time => new Codec<TimeOnly>(Moments.TryTime, value => value.ToString("HH:mm:ss.FFFFFFF", s_invariant)),
        DataKind.TimeOffset => new Codec<TimeOnlyOffset>(Moments.TryTimeOffset, Moments.Format),
        DataKind.Hex => new Codec<byte[]>(TryHex, Convert.ToHexStringLower, emptyIsValue: true),
        DataKind.Base64 => new Codec<byte[]>(TryBase64, Convert.ToBase64String, emptyIsValue: true),
        DataKind.Guid => new Codec<Guid>(ScalarText.TryGuid, value => value.ToString("D").ToUpperInvariant()),
        DataKind.TokenList or DataKind.IdRefs => new Codec<IReadOnlyList<string>>(TryTokens, JoinTokens, emptyIsValue: true),
        _ => new StringCodec(trims: true),
    };

    private static bool TryChar(ReadOnlySpan<char> text, out char value)
    {
        value = text.Length == 1 ? text[0] : default;
        return text.Length == 1;
    }

    private static bool TryReal<T>(ReadOnlySpan<char> text, out T value)
        where T : struct, INumberBase<T> => T.TryParse(text, NumberStyles.Float, s_invariant, out value) && T.IsFinite(value);

    private static bool TryDecimal(ReadOnlySpan<char> text, out decimal value) =>
        TryReal(text, out value) && Decimals.HasEveryDigit(value, text);

    private static bool TryHex(ReadOnlySpan<char> text, out byte[] value)
    {
        int length = BinaryText.HexLength(text);
        value = length < 0
            ? []
            : Convert.FromHexString(length * 2 == text.Length ? text : string.Concat(BlankSeparated.Split(text.ToString())));
        return length >= 0;
    }

    private static bool TryBase64(ReadOnlySpan<char> text, out byte[] value)
    {
        int length = BinaryText.Base64Length(text);
        value = new byte[Math.Max(length, 0)];
        return length >= 0 && Convert.TryFromBase64Chars(text, value, out _);
    }

    private static bool TryTokens(ReadOnlySpan<char> text, out IReadOnlyList<string> value)
    {
        value = BlankSeparated.Split(text.ToString());
        return true;
    }

    private static string JoinTokens(IReadOnlyList<string> tokens) => tokens.All(token => XmlChars.IsNameToken(token))
        ? string.Join(' ', tokens)
        : throw new ArgumentException("Each item must be one word of letters, digits, '.', '-', '_' or ':'.");

    private sealed class Codec<T>(Parser<T> parse, Func<T, string> format, bool emptyIsValue = false) : ValueCodec<T>
    {
        public override bool EmptyIsValue => emptyIsValue;

        public override bool TryParse(string text, out T value) => parse(XmlChars.Trim(text.AsSpan()), out value);

        public override string Format(T value) => format(value);
    }

    private sealed class StringCodec(bool trims) : ValueCodec<string>
    {
        public override bool EmptyIsValue => true;

        public override bool IsAbsent(string text) => false;

        public override bool TryParse(string text, out string value)
        {
            value = trims ? XmlChars.Trim(text) : text;
            return true;
        }

        public override string Format(string value) => value;
    }

    private sealed class IntegerCodec<T> : ValueCodec<T>
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        public override bool TryParse(string text, out T value)
        {
            bool fits = ScalarText.TryInteger(
                XmlChars.Trim(text.AsSpan()),
                long.CreateTruncating(T.MinValue),
                ulong.CreateTruncating(T.MaxValue),
                out ulong bits);
            value = T.CreateTruncating(bits);
            return fits;
        }

        public override string Format(T value) => value.ToString(null, s_invariant);
    }
}
