using System.Globalization;
using Jint;
using Jint.Constraints;
using Jint.Native.Object;

namespace SchemaGen.Scripting;

/// <summary>Makes an engine that can reach nothing outside itself, and that the budget can always stop.</summary>
internal static class Sandbox
{
    // JScript had none of these, and they can block, or take any amount of memory, within one statement.
    private static readonly string[] LaterGlobals =
    [
        "ArrayBuffer", "SharedArrayBuffer", "DataView", "Atomics", "Int8Array", "Uint8Array", "Uint8ClampedArray", "Int16Array",
        "Uint16Array", "Int32Array", "Uint32Array", "Float16Array", "Float32Array", "Float64Array", "BigInt64Array",
        "BigUint64Array", "BigInt", "Promise", "Proxy", "Reflect", "ShadowRealm", "FinalizationRegistry", "WeakRef", "Intl",
        "Temporal",
    ];

    private static readonly string[] LaterStringMethods = ["repeat", "padStart", "padEnd", "replaceAll"];

    public static Engine CreateEngine(ScriptGuard guard, UsedNames used, CultureInfo culture)
    {
        var engine = new Engine(options =>
        {
            options.Culture = culture;
            options.TimeSystem = new LegacyDateParser(culture);
            options.AgentCanSuspend = false;
            guard.Configure(options);
        });
        guard.StepLimit = engine.Constraints.Find<MemoryLimitConstraint>();
        foreach (string name in LaterGlobals)
            engine.Global.Delete(name);

        ObjectInstance strings = engine.PrototypeOf("String");
        foreach (string name in LaterStringMethods)
            strings.Delete(name);

        LegacyGlobals.Install(engine, used);
        if (used.HasAny("Error", "number", "description"))
            LegacyErrors.Install(engine);
        if (used.HasAny("Date", "nodeTypedValue", "toLocaleString"))
            LegacyDates.Install(engine, culture);
        if (used.HasAny("RegExp", "match", "matchAll", "search", "replace"))
            new LegacyRegExps(engine, guard).Install(used);
        new StringBounds(guard).Install(engine, used);
        new ArrayBounds(engine, guard).Install(used);
        return engine;
    }
}
