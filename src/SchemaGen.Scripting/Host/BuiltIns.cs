using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Jint.Runtime.Descriptors;
using Jint.Runtime.Interop;

namespace SchemaGen.Scripting;

/// <summary>Adds and replaces members of the engine's own objects.</summary>
internal static class BuiltIns
{
    private const PropertyFlag Hidden = PropertyFlag.Configurable | PropertyFlag.Writable;

    public static ObjectInstance PrototypeOf(this Engine engine, string constructor) =>
        engine.Global.Get(constructor).Get("prototype").AsObject();

    public static void DefineValue(this ObjectInstance target, string name, JsValue value) =>
        target.DefineOwnProperty(name, new PropertyDescriptor(value, Hidden));

    public static void DefineMethod(this ObjectInstance target, string name, Func<JsValue, JsValue[], JsValue> body) =>
        target.DefineValue(name, new ClrFunction(target.Engine, name, body));

    /// <summary>Replaces a method with one that is given the original, the receiver and the arguments.</summary>
    public static void WrapMethod(this ObjectInstance target, string name, Func<JsValue, JsValue, JsValue[], JsValue> body)
    {
        JsValue original = target.Get(name);
        target.DefineMethod(name, (self, arguments) => body(original, self, arguments));
    }

    /// <summary>Defines a computed property. Assigning to it gives the receiver a plain property of that name.</summary>
    public static void DefineGetter(this ObjectInstance target, string name, Func<JsValue, JsValue> read)
    {
        var getter = new ClrFunction(target.Engine, name, (self, _) => read(self));
        var setter = new ClrFunction(target.Engine, name, (self, arguments) =>
        {
            if (self is ObjectInstance receiver && !ReferenceEquals(receiver, target))
                receiver.CreateDataProperty(name, arguments.At(0));
            return JsValue.Undefined;
        });
        target.DefineOwnProperty(name, new GetSetPropertyDescriptor(getter, setter, enumerable: false, configurable: true));
    }

    public static JavaScriptException NumberedError(this Engine engine, int number, string message)
    {
        var exception = new JavaScriptException(engine.Intrinsics.Error, message);
        exception.Error.AsObject().DefineValue("number", number);
        return exception;
    }

    /// <summary>Defines a global that costs nothing until a script reads it.</summary>
    public static void DefineGlobal(this Engine engine, string name, Func<Engine, JsValue> create) =>
        engine.Advanced.AddLazyGlobal(name, create, Hidden);
}
