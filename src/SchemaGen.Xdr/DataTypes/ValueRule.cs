using System.Globalization;
using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>A datatype with its facets.</summary>
internal sealed class ValueRule
{
    private const int MostCompared = 8;

    private readonly bool _acceptsAnything;
    private readonly string[]? _fewValues;
    private SpanMap<int>? _valueIndexes;

    public ValueRule(DataType? declaredType, IReadOnlyList<string>? values = null, int? minLength = null, int? maxLength = null)
    {
        DeclaredType = declaredType;
        Type = declaredType ?? DataType.String;
        Kind = Type.Kind;
        Values = values ?? [];
        _fewValues = Values.Count <= MostCompared ? [.. Values] : null;
        NamesOthers = IsIdentity || Type.NamesEntities;
        MinLength = minLength;
        MaxLength = maxLength;
        _acceptsAnything = Kind == DataKind.String && minLength is null && maxLength is null;
    }

    public static ValueRule Untyped { get; } = new(null);

    /// <summary>Null if the schema names no type.</summary>
    public DataType? DeclaredType { get; }

    public DataType Type { get; }

    public DataKind Kind { get; }

    /// <summary>The distinct values of an enumeration, in the schema's order.</summary>
    public IReadOnlyList<string> Values { get; }

    public int? MinLength { get; }

    public int? MaxLength { get; }

    public bool IsReference => Kind is DataKind.IdRef or DataKind.IdRefs;

    /// <summary>Whether values take part in ID look-up, as an ID or as references.</summary>
    public bool IsIdentity => Kind >= DataKind.Id;

    /// <summary>Whether a value's validity depends on the rest of the document: its IDs or its entities.</summary>
    public bool NamesOthers { get; }

    /// <summary>The place of a value in <see cref="Values"/>, or -1.</summary>
    public int IndexOf(ReadOnlySpan<char> value)
    {
        if (_fewValues is { } few)
        {
            int at = few.Length - 1;
            while (at >= 0 && !value.SequenceEqual(few[at].AsSpan()))
                at--;
            return at;
        }

        // Some vendors' schemas list 20,000 values, of which a document uses a few.
        SpanMap<int> indexes = _valueIndexes ?? IndexValues();
        return indexes.TryFind(value, out int index) ? index : -1;
    }

    /// <summary>Why a value is not allowed, as the end of a sentence, or null. An empty value always is.</summary>
    public string? Check(string value) => Check(value.AsSpan());

    /// <inheritdoc cref="Check(string)"/>
    public string? Check(ReadOnlySpan<char> value)
    {
        if (_acceptsAnything)
            return null;

        ReadOnlySpan<char> text = Significant(value);
        if (text.IsEmpty)
            return null;
        if (Kind == DataKind.Enumeration ? IndexOf(text) < 0 && Values.Count > 0 : !Type.Accepts(text))
            return Refusal(text);
        return MinLength is null && MaxLength is null ? null : CheckLength(text);
    }

    /// <summary>Whether a valid value is empty or means the same as <paramref name="expected"/>.</summary>
    public bool Matches(string value, string expected)
    {
        ReadOnlySpan<char> text = Significant(value.AsSpan());
        ReadOnlySpan<char> other = Significant(expected.AsSpan());
        return text.IsEmpty || text.SequenceEqual(other) || (Meaning(text) is { } meaning && meaning.Equals(Meaning(other)));
    }

    private string Refusal(ReadOnlySpan<char> text) => Kind == DataKind.Enumeration
        ? $"expected {Suggestions.OneOf(Values)}.{Suggestions.DidYouMean(text.ToString(), Values)}"
        : $"the type {Type.Name} expects {Type.Form}.";

    private ReadOnlySpan<char> Significant(ReadOnlySpan<char> value) => Kind == DataKind.String ? value : XmlChars.Trim(value);

    private static long Instant(Moment moment) => moment.Ticks - (moment.Offset?.Ticks ?? 0);

    private object? Meaning(ReadOnlySpan<char> text) => Kind switch
    {
        DataKind.Boolean when ScalarText.TryBoolean(text, out bool truth) => truth,
        (>= DataKind.SByte and <= DataKind.UInt64) or DataKind.Decimal
            when decimal.TryParse(text.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal exact) => exact,
        DataKind.Single or DataKind.Double
            when double.TryParse(text.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out double real) =>
            Kind == DataKind.Single ? (float)real : real,
        DataKind.Date or DataKind.DateTime or DataKind.DateTimeOffset
            when DateTimeText.TryDateTime(text, out Moment moment) => Instant(moment),
        DataKind.Time or DataKind.TimeOffset when DateTimeText.TryTime(text, out Moment moment) => Instant(moment),
        DataKind.Guid when ScalarText.TryGuid(text, out Guid guid) => guid,
        DataKind.Hex => string.Concat(BlankSeparated.Split(text.ToString())).ToUpperInvariant(),
        DataKind.Base64 => string.Concat(BlankSeparated.Split(text.ToString())),
        DataKind.TokenList or DataKind.IdRefs => string.Join(" ", BlankSeparated.Split(text.ToString())),
        _ => null,
    };

    private string? CheckLength(ReadOnlySpan<char> text)
    {
        (int length, string unit) = Kind switch
        {
            DataKind.Hex => (BinaryText.HexLength(text), "bytes"),
            DataKind.Base64 => (BinaryText.Base64Length(text), "bytes"),
            _ => (text.Length, "characters"),
        };
        return length < MinLength ? $"the schema asks for at least {MinLength} {unit}, and it has {length}."
            : length > MaxLength ? $"the schema allows at most {MaxLength} {unit}, and it has {length}."
            : null;
    }

    private SpanMap<int> IndexValues()
    {
        SpanMap<int> indexes = [];
        for (int i = 0; i < Values.Count; i++)
            indexes[Values[i]] = i;
        Volatile.Write(ref _valueIndexes, indexes);
        return indexes;
    }
}
