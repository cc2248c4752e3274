using System.Globalization;
using Jint;
using Jint.Native;
using Jint.Native.Function;
using Jint.Native.Object;
using Jint.Runtime;
using Jint.Runtime.Interop;
using SchemaGen.Xsl;

namespace SchemaGen.Scripting;

/// <summary>Makes an engine that can reach nothing outside itself, and that the budget can always stop.</summary>
internal static class Sandbox
{
    private static readonly TimeSpan LongestRegexTimeout = TimeSpan.FromDays(1);

    // JScript had none of these, and they can block, or take any amount of memory, within one statement.
    private static readonly string[] LaterGlobals =
    [
        "ArrayBuffer", "SharedArrayBuffer", "DataView", "Atomics", "Int8Array", "Uint8Array", "Uint8ClampedArray", "Int16Array",
        "Uint16Array", "Int32Array", "Uint32Array", "Float16Array", "Float32Array", "Float64Array", "BigInt64Array",
        "BigUint64Array", "BigInt", "Promise", "Proxy", "Reflect", "ShadowRealm", "FinalizationRegistry", "WeakRef", "Intl",
        "Temporal",
    ];

    private static readonly string[] LaterStringMethods = ["repeat", "padStart", "padEnd", "replaceAll"];

    public static Engine CreateEngine(ScriptBudget budget, Constraint deadline, CultureInfo culture)
    {
        var engine = new Engine(options =>
        {
            options.Culture = culture;
            options.AgentCanSuspend = false;
            options.Constraint(deadline).LimitMemory(budget.MaxMemory);
            options.Constraints.StackOverflowGuard = true;
            options.Constraints.RegexTimeout = budget.TimeLeft < LongestRegexTimeout ? budget.TimeLeft : LongestRegexTimeout;
            options.Constraints.MaxArraySize = (uint)Math.Min(budget.MaxMemory / IntPtr.Size, uint.MaxValue);
        });
        foreach (string name in LaterGlobals)
            engine.Global.Delete(name);

        ObjectInstance strings = engine.Global.Get("String").Get("prototype").AsObject();
        foreach (string name in LaterStringMethods)
            strings.Delete(name);
        BoundReplace(engine, strings, budget.MaxMemory / sizeof(char));
        return engine;
    }

    /// <summary>
    /// Memory is checked between statements, but one <c>replace</c> can square a string's length. This refuses it beforehand.
    /// </summary>
    private static void BoundReplace(Engine engine, ObjectInstance strings, long longest)
    {
        JsValue replace = strings.Get("replace");
        strings.Set("replace", new ClrFunction(engine, "replace", (self, arguments) =>
        {
            if (arguments is not [var pattern, var replacement, ..] || replacement is Function)
                return replace.Call(self, arguments);

            string text = TypeConverter.ToString(self);
            string with = TypeConverter.ToString(replacement);
            long inEachMatch = with.Length + ((long)text.Length * (with.AsSpan().Count("$'") + with.AsSpan().Count("$`")));
            long inAll = (long)text.Length * with.AsSpan().Count('$');
            if (inAll + ((double)inEachMatch * (text.Length + 1)) > longest)
            {
                // The worst case is too long, so count the matches that there really are.
                var count = new ClrFunction(
                    engine, "count", (_, _) => (inAll += inEachMatch) > longest ? throw new InsufficientMemoryException() : "");
                replace.Call(text, [pattern, count]);
            }

            return replace.Call(text, [pattern, with]);
        }));
    }
}
