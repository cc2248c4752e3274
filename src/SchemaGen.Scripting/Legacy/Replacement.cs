using System.Text;
using Jint;
using Jint.Native;
using Jint.Native.Function;
using Jint.Runtime;

namespace SchemaGen.Scripting;

/// <summary>Builds the result of <c>replace</c> match by match, and stops before it outgrows the memory limit.</summary>
internal sealed class Replacement(string text, JsValue with, ScriptGuard guard)
{
    private readonly string? _template = IsCallable(with) ? null : TypeConverter.ToString(with);
    private readonly StringBuilder _result = new();
    private int _copied;

    public void Add(FoundText found)
    {
        Append(text.AsSpan(_copied..found.Index));
        _copied = found.End;
        if (_template is null)
            Append(CallFunction(found));
        else
            Expand(_template, found);
    }

    public string Finish()
    {
        if (_copied == 0 && _result.Length == 0)
            return text;
        Append(text.AsSpan(_copied));
        return _result.ToString();
    }

    private static bool IsCallable(JsValue value) => value is Function or BindFunction;

    private string CallFunction(FoundText found)
    {
        List<JsValue> arguments = [];
        for (int group = 0; group <= found.GroupCount; group++)
            arguments.Add(found[group]);
        arguments.Add(found.Index);
        arguments.Add(text);
        if (!found.NamedGroups.IsUndefined())
            arguments.Add(found.NamedGroups);
        return TypeConverter.ToString(with.Call(JsValue.Undefined, [.. arguments]));
    }

    private void Expand(ReadOnlySpan<char> template, FoundText found)
    {
        for (int dollar = template.IndexOf('$'); dollar >= 0; dollar = template.IndexOf('$'))
        {
            Append(template[..dollar]);
            template = template[(dollar + 1)..];
            template = template[AppendReference(template, found)..];
        }

        Append(template);
    }

    /// <summary>Writes what the characters after a <c>$</c> stand for, and tells how many of them that took.</summary>
    private int AppendReference(ReadOnlySpan<char> rest, FoundText found)
    {
        switch (rest)
        {
            case ['$', ..]:
                Append("$");
                return 1;
            case ['&', ..]:
                Append(found[0]);
                return 1;
            case ['`', ..]:
                Append(text.AsSpan(..found.Index));
                return 1;
            case ['\'', ..]:
                Append(text.AsSpan(found.End..));
                return 1;
            case [>= '0' and <= '9', >= '0' and <= '9', ..] when IsGroup(TwoDigits(rest), found):
                Append(found[TwoDigits(rest)]);
                return 2;
            case [>= '1' and <= '9', ..] when IsGroup(rest[0] - '0', found):
                Append(found[rest[0] - '0']);
                return 1;
            case ['<', ..] when !found.NamedGroups.IsUndefined() && rest.IndexOf('>') is > 0 and int end:
                JsValue group = found.NamedGroups.Get(rest[1..end].ToString());
                Append(group.IsUndefined() ? "" : group.ToString());
                return end + 1;
            default:
                Append("$");
                return 0;
        }
    }

    private static int TwoDigits(ReadOnlySpan<char> digits) => ((digits[0] - '0') * 10) + (digits[1] - '0');

    private static bool IsGroup(int number, FoundText found) => number >= 1 && number <= found.GroupCount;

    private void Append(ReadOnlySpan<char> piece)
    {
        guard.CheckFits((long)_result.Length + piece.Length);
        _result.Append(piece);
    }
}
