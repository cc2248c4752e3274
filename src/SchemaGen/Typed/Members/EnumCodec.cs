using System.Runtime.CompilerServices;
using SchemaGen.Syntax;
using SchemaGen.Values;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>A generated enum, whose members are numbered in the order of the schema's values.</summary>
internal sealed class EnumCodec<T>(ValueRule rule) : ValueCodec<T>
{
    private readonly ValueRule _rule = Enum.GetUnderlyingType(typeof(T)) == typeof(int)
        ? rule
        : throw new ArgumentException($"{typeof(T).Name} is not a generated enum.");

    public override bool TryParse(string text, out T value)
    {
        int index = _rule.IndexOf(XmlChars.Trim(text.AsSpan()));
        value = Unsafe.As<int, T>(ref index);
        return index >= 0;
    }

    public override string Format(T value)
    {
        int index = Unsafe.As<T, int>(ref value);
        return (uint)index < (uint)_rule.Values.Count
            ? _rule.Values[index]
            : throw new ArgumentException(
                $"{index} is not a member of {typeof(T).Name}: expected {Suggestions.OneOf(_rule.Values)}.");
    }
}
