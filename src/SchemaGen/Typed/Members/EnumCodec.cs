using System.Runtime.CompilerServices;
using SchemaGen.Syntax;
using SchemaGen.Values;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>A generated enum, whose members are numbered in the order of the schema's values.</summary>
internal sealed class EnumCodec<T>(ValueRule rule) : ValueCodec<T>
    where T : struct, Enum
{
    public override bool TryParse(string text, out T value)
    {
        int index = rule.IndexOf(XmlChars.Trim(text.AsSpan()));
        value = Unsafe.BitCast<int, T>(index);
        return index >= 0;
    }

    public override string Format(T value) => Unsafe.BitCast<T, int>(value) is var index && (uint)index < (uint)rule.Values.Count
        ? rule.Values[index]
        : throw new ArgumentException($"{index} is not a member of {typeof(T).Name}: expected {Suggestions.OneOf(rule.Values)}.");
}
