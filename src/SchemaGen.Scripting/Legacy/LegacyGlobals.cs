using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Jint.Runtime.Interop;

namespace SchemaGen.Scripting;

/// <summary>The global names that only JScript has, and the functions that it defines in its own way.</summary>
internal static class LegacyGlobals
{
    public static void Install(Engine engine, UsedNames used)
    {
        Define("Enumerator", e => new LegacyConstructor(e, "Enumerator", LegacyCollections.FillEnumerator));
        Define("VBArray", e => new LegacyConstructor(e, "VBArray", LegacyCollections.FillVBArray));
        Define("ActiveXObject", e => new LegacyConstructor(e, "ActiveXObject", RefuseActiveX));
        Define("GetObject", e => new LegacyConstructor(e, "GetObject", RefuseActiveX));
        Define("ScriptEngine", e => Constant(e, "JScript"));
        Define("ScriptEngineMajorVersion", e => Constant(e, 5));
        Define("ScriptEngineMinorVersion", e => Constant(e, 8));
        Define("ScriptEngineBuildVersion", e => Constant(e, 0));
        Define("CollectGarbage", e => Constant(e, JsValue.Undefined));
        Define("Debug", CreateDebug);
        if (used.HasAny("parseInt"))
            engine.Global.WrapMethod("parseInt", ParseInt);
        used.Wrap(engine, "String", "substr", Substr);

        void Define(string name, Func<Engine, JsValue> create)
        {
            if (used.HasAny(name))
                engine.DefineGlobal(name, create);
        }
    }

    private static ClrFunction Constant(Engine engine, JsValue value) => new(engine, "", (_, _) => value);

    private static JsObject CreateDebug(Engine engine)
    {
        // With no debugger attached, JScript wrote nothing either.
        var debug = new JsObject(engine);
        debug.DefineValue("write", Constant(engine, JsValue.Undefined));
        debug.DefineValue("writeln", Constant(engine, JsValue.Undefined));
        return debug;
    }

    private static void RefuseActiveX(ObjectInstance instance, JsValue name) => throw instance.Engine.NumberedError(
        LegacyErrors.CannotCreateObject,
        $"Scripts cannot create ActiveX objects, such as '{TypeConverter.ToString(name)}'.");

    /// <summary>With no radix, a leading zero means octal.</summary>
    private static JsValue ParseInt(JsValue original, JsValue self, JsValue[] arguments)
    {
        string text = TypeConverter.ToString(arguments.At(0));
        int radix = TypeConverter.ToInt32(arguments.At(1));
        if (radix == 0 && text.AsSpan().TrimStart().TrimStart("+-") is ['0', >= '0' and <= '9', ..])
            radix = 8;
        return original.Call(self, [text, radix]);
    }

    /// <summary>A negative start counts as 0, not from the end.</summary>
    private static JsValue Substr(JsValue original, JsValue self, JsValue[] arguments)
    {
        double start = TypeConverter.ToInteger(arguments.At(0));
        return original.Call(self, [Math.Max(start, 0), arguments.At(1)]);
    }
}

/// <summary>A constructor of one argument, whose objects get their members from a function.</summary>
internal sealed class LegacyConstructor : Constructor
{
    private readonly Action<ObjectInstance, JsValue> _fill;

    public LegacyConstructor(Engine engine, string name, Action<ObjectInstance, JsValue> fill)
        : base(engine, name)
    {
        _fill = fill;
        var prototype = new JsObject(engine);
        prototype.DefineValue("constructor", this);
        this.DefineValue("prototype", prototype);
    }

    public override ObjectInstance Construct(JsValue[] arguments, JsValue newTarget)
    {
        var instance = new JsObject(Engine) { Prototype = Get("prototype") as ObjectInstance };
        _fill(instance, arguments.At(0));
        return instance;
    }

    protected override JsValue Call(JsValue thisObject, JsValue[] arguments) => Construct(arguments, this);
}
