using System.Globalization;
using System.Numerics;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Values;

/// <summary>The codec of each kind of datatype.</summary>
internal static class Codecs
{
    private static readonly CultureInfo s_invariant = CultureInfo.InvariantCulture;

    private static readonly ValueCodec?[] s_byKind = new ValueCodec?[(int)DataKind.IdRefs + 1];

    private delegate bool Parser<T>(ReadOnlySpan<char> text, out T value);

    public static IEnumerable<ValueCodec> All => Enum.GetValues<DataKind>().Select(Of);

    /// <summary>For <c>date.tz</c>, which reads like <c>dateTime.tz</c> but is written without a time.</summary>
    public static ValueCodec ZonedDate =>
        field ??= new Codec<DateTimeOffset>(Moments.TryDateTimeOffset, value => value.ToString("yyyy-MM-ddzzz", s_invariant));

    public static ValueCodec Of(DataKind kind) => s_byKind[(int)kind] ??= Create(kind);

    // Compiling a method loads every type that it names, so the kinds that most schemas do without are apart.
    private static ValueCodec Create(DataKind kind) => kind switch
    {
        DataKind.String => new StringCodec(trims: false),
        DataKind.Token or DataKind.Enumeration or DataKind.Id or DataKind.IdRef => new StringCodec(trims: true),
        DataKind.Boolean => new Codec<bool>(ScalarText.TryBoolean, value => value ? "1" : "0"),
        DataKind.Int32 => new IntegerCodec<int>(int.MinValue, int.MaxValue, bits => (int)bits),
        _ => CreateNumber(kind) ?? CreateMoment(kind) ?? CreateOther(kind),
    };

    private static ValueCodec? CreateNumber(DataKind kind) => kind switch
    {
        DataKind.SByte => new IntegerCodec<sbyte>(sbyte.MinValue, (ulong)sbyte.MaxValue, bits => (sbyte)bits),
        DataKind.Int16 => new IntegerCodec<short>(short.MinValue, (ulong)short.MaxValue, bits => (short)bits),
        DataKind.Int64 => new IntegerCodec<long>(long.MinValue, long.MaxValue, bits => (long)bits),
        DataKind.Byte => new IntegerCodec<byte>(0, byte.MaxValue, bits => (byte)bits),
        DataKind.UInt16 => new IntegerCodec<ushort>(0, ushort.MaxValue, bits => (ushort)bits),
        DataKind.UInt32 => new IntegerCodec<uint>(0, uint.MaxValue, bits => (uint)bits),
        DataKind.UInt64 => new IntegerCodec<ulong>(0, ulong.MaxValue, bits => bits),
        DataKind.Single => new Codec<float>(TryReal, value => value.ToString(s_invariant)),
        DataKind.Double => new Codec<double>(TryReal, value => value.ToString(s_invariant)),
        DataKind.Decimal => new Codec<decimal>(TryDecimal, value => value.ToString(s_invariant)),
        _ => null,
    };

    private static ValueCodec? CreateMoment(DataKind kind) => kind switch
    {
        DataKind.Date => new Codec<DateOnly>(Moments.TryDate, value => value.ToString("O", s_invariant)),
        DataKind.DateTime =>
            new Codec<DateTime>(Moments.TryDateTime, value => value.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF", s_invariant)),
        DataKind.DateTimeOffset => new Codec<DateTimeOffset>(Moments.TryDateTimeOffset, value =>
            value.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", s_invariant)),
        DataKind.Time => new Codec<TimeOnly>(Moments.TryTime, value => value.ToString("HH:mm:ss.FFFFFFF", s_invariant)),
        DataKind.TimeOffset => new Codec<TimeOnlyOffset>(Moments.TryTimeOffset, Moments.Format),
        _ => null,
    };

    private static ValueCodec CreateOther(DataKind kind) => kind switch
    {
        DataKind.Char => new Codec<char>(
            TryChar,
            value => XmlChars.IsBlank(value)
                ? throw new ArgumentException("XDR drops white space around a char, so it cannot be one.")
                : value.ToString()),
        DataKind.Hex => new Codec<byte[]>(TryHex, Convert.ToHexStringLower, emptyIsValue: true),
        DataKind.Base64 => new Codec<byte[]>(TryBase64, Convert.ToBase64String, emptyIsValue: true),
        DataKind.Guid => new Codec<Guid>(ScalarText.TryGuid, value => value.ToString("D").ToUpperInvariant()),
        DataKind.TokenList or DataKind.IdRefs => new Codec<IReadOnlyList<string>>(TryTokens, JoinTokens, emptyIsValue: true),
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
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

    private sealed class IntegerCodec<T>(long min, ulong max, Func<ulong, T> narrow) : ValueCodec<T>
        where T : struct, IFormattable
    {
        public override bool TryParse(string text, out T value)
        {
            bool fits = ScalarText.TryInteger(XmlChars.Trim(text.AsSpan()), min, max, out ulong bits);
            value = narrow(bits);
            return fits;
        }

        public override string Format(T value) => value.ToString(null, s_invariant);
    }
}
