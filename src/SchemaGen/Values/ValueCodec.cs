using System.Diagnostics.CodeAnalysis;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Values;

/// <summary>Converts between the text of a datatype and its .NET type.</summary>
internal abstract class ValueCodec
{
    public abstract Type ValueType { get; }

    /// <summary>Whether the .NET type has an empty value, which a required member then reads as.</summary>
    public virtual bool EmptyIsValue => false;

    public static ValueCodec For(DataKind kind) => Codecs.Of(kind);

    public static ValueCodec For(DataType type) => type.Name == "date.tz" ? Codecs.ZonedDate : For(type.Kind);

    /// <summary>Whether text stands for no value. XDR lets any type be empty, and only a string is something then.</summary>
    public virtual bool IsAbsent(string text) => text.Length == 0 || (text[0] <= ' ' && XmlChars.IsBlank(text));

    public abstract bool TryParseBoxed(string text, [NotNullWhen(true)] out object? value);

    /// <summary>The text for a value of <see cref="ValueType"/>.</summary>
    public abstract string FormatBoxed(object value);

    /// <summary>Why text could not be read, as the end of a sentence.</summary>
    public string Refusal(DataType type, string text) =>
        type.Accepts(XmlChars.Trim(text.AsSpan()))
            ? $"it does not fit the type {ValueType.Name}."
            : $"the type {type.Name} expects {type.Form}.";
}

/// <inheritdoc/>
internal abstract class ValueCodec<T> : ValueCodec
{
    public override Type ValueType => typeof(T);

    public abstract bool TryParse(string text, [MaybeNullWhen(false)] out T value);

    /// <exception cref="ArgumentException">The value has no written form.</exception>
    public abstract string Format(T value);

    public override bool TryParseBoxed(string text, [NotNullWhen(true)] out object? value)
    {
        value = TryParse(text, out T? typed) ? typed : null;
        return value is not null;
    }

    public override string FormatBoxed(object value) => Format((T)value);
}
