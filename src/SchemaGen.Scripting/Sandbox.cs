using System.Globalization;
using Jint;
using SchemaGen.Xsl;

namespace SchemaGen.Scripting;

/// <summary>Makes an engine that can reach nothing outside itself, and that the budget can always stop.</summary>
internal static class Sandbox
{
    private static readonly TimeSpan LongestRegexTimeout = TimeSpan.FromDays(1);

    // JScript had none of these, and they can block, or take any amount of memory, within one statement.
    private static readonly string[] LaterGlobals =
    [
        "ArrayBuffer", "SharedArrayBuffer", "DataView", "Atomics", "Int8Array", "Uint8Array", "Uint8ClampedArray", "Int16Array", "Uint16Array",
        "Int32Array", "Uint32Array", "Float16Array", "Float32Array", "Float64Array", "BigInt64Array", "BigUint64Array", "BigInt", "Promise",
        "Proxy", "Reflect", "ShadowRealm", "FinalizationRegistry", "WeakRef", "Intl", "Temporal",
    ];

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
        return engine;
    }
}
