using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using SchemaGen.Syntax;
using SchemaGen.Values;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>A type that the user chose with <c>sg:type</c>, read and written in the invariant culture.</summary>
internal sealed class ParsableCodec<T>(ValueRule rule) : ValueCodec<T>
    where T : IParsable<T>
{
    // The framework's own parsers miss XDR's forms (1 for true, an exponent in a decimal), and would read "1,5" as 15.
    private readonly ValueCodec<T>? _builtIn = Codecs.All.OfType<ValueCodec<T>>().FirstOrDefault();

    public override bool EmptyIsValue => _builtIn?.EmptyIsValue ?? false;

    public override bool IsAbsent(string text) => _builtIn?.IsAbsent(text) ?? base.IsAbsent(text);

    public override bool TryParse(string text, [MaybeNullWhen(false)] out T value)
    {
        text = rule.Kind == DataKind.String && typeof(T) == typeof(string) ? text : XmlChars.Trim(text);
        return _builtIn is null ? T.TryParse(text, CultureInfo.InvariantCulture, out value) : _builtIn.TryParse(text, out value);
    }

    public override string Format(T value) =>
        value is DateTime { TimeOfDay.Ticks: 0 } day && rule.Kind == DataKind.Date
            ? day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
        : _builtIn?.Format(value)
            ?? (value as IFormattable)?.ToString(null, CultureInfo.InvariantCulture) ?? value.ToString() ?? "";
}
