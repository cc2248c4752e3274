using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;

namespace SchemaGen.Scripting;

/// <summary>JScript's <c>RegExp</c>: its properties that describe the last match, and the methods that set them.</summary>
internal sealed class LegacyRegExps(Engine engine, ScriptGuard guard)
{
    private readonly RegExpMatcher _matcher = new(engine, guard);

    public void Install(UsedNames used)
    {
        ObjectInstance patterns = engine.PrototypeOf("RegExp");
        patterns.WrapMethod("exec", Exec);
        patterns.WrapMethod("test", (original, self, arguments) => self is JsRegExp pattern
            ? _matcher.Test(pattern, TypeConverter.ToString(arguments.At(0)))
            : original.Call(self, arguments));

        used.Wrap(engine, "String", "match", Match);
        used.Wrap(engine, "String", "split", Split);
        used.Wrap(engine, "String", "replace", Replace);

        JsValue constructor = engine.Global.Get("RegExp");
        engine.DefineGlobal("RegExp", _ => AddLastMatch(constructor.AsObject()));
    }

    private ObjectInstance AddLastMatch(ObjectInstance constructor)
    {
        for (int i = 1; i <= 9; i++)
        {
            int group = i;
            Describe("", last => last[group], $"${group}");
        }

        Describe("", last => last.Input, "input", "$_");
        Describe("", last => last[0], "lastMatch", "$&");
        Describe("", last => last.GroupCount > 0 ? last[last.GroupCount] : "", "lastParen", "$+");
        Describe("", last => last.Input[..last.Index], "leftContext", "$`");
        Describe("", last => last.Input[last.End..], "rightContext", "$'");
        Describe(-1, last => last.Index, "index");
        Describe(-1, last => last.End, "lastIndex");
        return constructor;

        void Describe(JsValue atFirst, Func<FoundText, JsValue> read, params ReadOnlySpan<string> names)
        {
            foreach (string name in names)
                constructor.DefineGetter(name, _ => _matcher.Last is { } last ? read(last) : atFirst);
        }
    }

    private JsValue Exec(JsValue original, JsValue self, JsValue[] arguments)
    {
        if (self is not JsRegExp pattern)
            return original.Call(self, arguments);
        if (_matcher.Exec(pattern, TypeConverter.ToString(arguments.At(0))) is not { } result)
            return JsValue.Null;

        for (int group = 1; group < result.Length; group++)
        {
            if (result[group].IsUndefined())
                result[group] = "";
        }

        result.DefineValue("lastIndex", _matcher.Last!.End);
        return result;
    }

    private JsValue Match(JsValue original, JsValue self, JsValue[] arguments)
    {
        if (arguments is not [JsRegExp { Global: true } pattern, ..])
            return original.Call(self, arguments);

        var all = new JsArray(engine);
        using ScriptGuard.Holding holding = guard.Hold(all);
        foreach (FoundText found in _matcher.Matches(pattern, TypeConverter.ToString(self)))
            all.Push(found[0]);
        return all.Length == 0 ? JsValue.Null : all;
    }

    /// <summary>Splitting at a pattern leaves out the groups, and every empty piece.</summary>
    private JsValue Split(JsValue original, JsValue self, JsValue[] arguments)
    {
        if (arguments is not [JsRegExp pattern, ..])
            return original.Call(self, arguments);

        string text = TypeConverter.ToString(self);
        uint most = arguments.At(1).IsUndefined() ? uint.MaxValue : TypeConverter.ToUint32(arguments[1]);
        var global = new JsRegExp(engine)
        {
            Prototype = pattern.Prototype,
            Source = pattern.Source,
            Flags = pattern.Flags.Replace('y', 'g') + "g",
            Value = pattern.Value,
            ParseResult = pattern.ParseResult,
        };
        global.DefineValue("lastIndex", 0);

        var pieces = new JsArray(engine);
        using ScriptGuard.Holding holding = guard.Hold(pieces);
        int start = 0;
        foreach (FoundText found in _matcher.Matches(global, text))
        {
            AddPiece(found.Index);
            start = found.End;
        }

        AddPiece(text.Length);
        return pieces;

        void AddPiece(int end)
        {
            if (end > start && pieces.Length < most)
                pieces.Push(text[start..end]);
        }
    }

    private JsValue Replace(JsValue original, JsValue self, JsValue[] arguments)
    {
        string text = TypeConverter.ToString(self);
        JsValue with = arguments.At(1);
        if (arguments is not [JsRegExp pattern, ..])
        {
            // One match, but each $ in the replacement can bring in the whole text.
            if (with is JsString)
                guard.CheckFits((long)text.Length * with.ToString().AsSpan().Count('$'));
            return original.Call(text, arguments);
        }

        var replacement = new Replacement(text, with, guard);
        foreach (FoundText found in _matcher.Matches(pattern, text))
            replacement.Add(found);
        return replacement.Finish();
    }
}
