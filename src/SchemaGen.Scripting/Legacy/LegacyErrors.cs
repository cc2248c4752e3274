using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;

namespace SchemaGen.Scripting;

/// <summary>An error's <c>number</c> and <c>description</c>, and <c>new Error(number, description)</c>.</summary>
internal static class LegacyErrors
{
    public const int SubscriptOutOfRange = Facility | 9;
    public const int CannotCreateObject = Facility | 429;
    public const int NotACollection = Facility | 451;
    public const int VBArrayExpected = Facility | 5013;

    private const int Facility = unchecked((int)0x800A0000);

    public static void Install(Engine engine)
    {
        ObjectInstance prototype = engine.PrototypeOf("Error");
        prototype.DefineGetter("description", self => self.Get("message"));
        prototype.DefineGetter("number", NumberOf);

        var constructor = new NumberedErrorConstructor(engine) { Prototype = engine.Intrinsics.Error };
        constructor.DefineValue("prototype", prototype);
        prototype.DefineValue("constructor", constructor);
        engine.Global.DefineValue("Error", constructor);
    }

    /// <summary>The engine tells its errors apart only by kind, so each kind has JScript's commonest number for it.</summary>
    private static JsValue NumberOf(JsValue error) => error.Get("name").ToString() switch
    {
        "RangeError" => Facility | 5,
        "SyntaxError" => Facility | 1002,
        "TypeError" => Facility | 5007,
        "ReferenceError" => Facility | 5009,
        "URIError" => Facility | 5025,
        _ => 0,
    };

    private sealed class NumberedErrorConstructor(Engine engine) : Constructor(engine, "Error")
    {
        public override ObjectInstance Construct(JsValue[] arguments, JsValue newTarget)
        {
            // An object in second place holds the options of later editions.
            bool isNumbered = arguments is [JsNumber] or [_, not (ObjectInstance or JsUndefined), ..];
            if (!isNumbered)
                return Engine.Intrinsics.Error.Construct(arguments, newTarget);

            ObjectInstance error = Engine.Intrinsics.Error.Construct([arguments.At(1)], newTarget);
            error.CreateDataProperty("number", arguments[0]);
            return error;
        }

        protected override JsValue Call(JsValue thisObject, JsValue[] arguments) => Construct(arguments, this);
    }
}
