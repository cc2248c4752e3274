using System.Runtime.CompilerServices;
using Jint;
using Jint.Native;
using Jint.Native.Function;
using Jint.Runtime;
using Jint.Runtime.Interop;

namespace SchemaGen.Scripting;

/// <summary>Bounds the methods on arrays and objects that could pass a limit between two of the engine's checks.</summary>
internal sealed class ArrayBounds(Engine engine, ScriptGuard guard)
{
    private const int LongestQuickComparison = 1000;
    private const int ItemsBetweenChecks = 4096;

    private static readonly string[] Searches = ["indexOf", "lastIndexOf", "includes"];

    public void Install(UsedNames used)
    {
        // Turning an array into text joins it too.
        if (used.HasAny("join", "Array"))
            engine.PrototypeOf("Array").WrapMethod("join", Join);
        foreach (string name in Searches)
            used.Wrap(engine, "Array", name, Search);
        used.Wrap(engine, "Array", "concat", Concat);
        used.Wrap(engine, "Array", "sort", Sort);
        used.Wrap(engine, "Array", "toSorted", Sort);
        used.Wrap(engine, "Array", "flat", Flat);
        used.Wrap(engine, "Array", "map", Map);
        used.Wrap(engine, "Array", "flatMap", Map);
        if (used.HasAny("stringify"))
            engine.Global.Get("JSON").AsObject().WrapMethod("stringify", Stringify);
    }

    private static uint LengthOf(JsValue value) => value is JsArray array ? array.Length : 0;

    /// <summary>The length of all the strings in an array.</summary>
    private double CharactersIn(JsValue value)
    {
        double characters = 0;
        for (uint i = 0; value is JsArray array && i < array.Length; i++)
        {
            if (i % ItemsBetweenChecks == 0)
                guard.CheckTime();
            characters += array[i] is JsString item ? item.Length : 0;
        }

        return characters;
    }

    private JsValue Join(JsValue original, JsValue self, JsValue[] arguments)
    {
        double separators = (LengthOf(self) - 1.0) * (arguments is [JsString separator, ..] ? separator.Length : 1);
        guard.CheckFits(separators);
        guard.CheckFits(separators + CharactersIn(self));
        return original.Call(self, arguments);
    }

    /// <summary>The engine copies the holes of a sparse array one by one.</summary>
    private JsValue Concat(JsValue original, JsValue self, JsValue[] arguments)
    {
        double items = LengthOf(self);
        foreach (JsValue argument in arguments)
            items += LengthOf(argument);
        guard.CheckFits(items * IntPtr.Size / sizeof(char));
        return original.Call(self, arguments);
    }

    /// <summary>A search for a long string is first tried against the clock.</summary>
    private JsValue Search(JsValue original, JsValue self, JsValue[] arguments)
    {
        if (self is JsArray array && arguments is [JsString { Length: > LongestQuickComparison } sought, ..])
        {
            for (uint i = 0; i < array.Length && !sought.Equals(array[i]); i++)
                guard.CheckTime();
        }

        return original.Call(self, arguments);
    }

    private JsValue Sort(JsValue original, JsValue self, JsValue[] arguments)
    {
        if (!arguments.At(0).IsUndefined() || CharactersIn(self) <= (double)LengthOf(self) * LongestQuickComparison)
            return original.Call(self, arguments);

        var compare = new ClrFunction(engine, "", (_, pair) =>
        {
            guard.CheckTime();
            return string.CompareOrdinal(TypeConverter.ToString(pair[0]), TypeConverter.ToString(pair[1]));
        });
        return original.Call(self, [compare]);
    }

    /// <summary>Arrays that share their items can stand for far more than they hold.</summary>
    private JsValue Flat(JsValue original, JsValue self, JsValue[] arguments)
    {
        double depth = arguments.At(0).IsUndefined() ? 1 : TypeConverter.ToInteger(arguments[0]);
        guard.CheckFits(CountItems(self, depth) * IntPtr.Size / sizeof(char));
        return original.Call(self, arguments);
    }

    private double CountItems(JsValue value, double depth)
    {
        guard.CheckTime();
        if (value is not JsArray array || depth < 0)
            return 1;

        RuntimeHelpers.EnsureSufficientExecutionStack();
        double count = 0;
        for (uint i = 0; i < array.Length; i++)
            count += CountItems(array[i], depth - 1);
        return count;
    }

    private JsValue Stringify(JsValue original, JsValue self, JsValue[] arguments)
    {
        if (arguments.At(1).IsObject())
            return original.Call(self, arguments);

        double characters = 0;
        var watch = new ClrFunction(engine, "", (_, entry) =>
        {
            characters += 2 + (entry[1] is JsString text ? text.Length : 0);
            guard.CheckFits(characters);
            guard.CheckTime();
            return entry[1];
        });
        return original.Call(self, [arguments.At(0), watch, arguments.At(2)]);
    }

    /// <summary>
    /// Lets the memory limit see what a callback has returned, while only the method that called it holds that.
    /// </summary>
    private JsValue Map(JsValue original, JsValue self, JsValue[] arguments)
    {
        if (arguments.At(0) is not Function function)
            return original.Call(self, arguments);

        List<JsValue> results = [];
        using ScriptGuard.Holding holding = guard.Hold(results);
        var watch = new ClrFunction(engine, "", (receiver, values) =>
        {
            results.Add(function.Call(receiver, values));
            return results[^1];
        });
        return original.Call(self, [watch, arguments.At(1)]);
    }
}
