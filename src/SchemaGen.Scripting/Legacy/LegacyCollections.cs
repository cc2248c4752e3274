using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;

namespace SchemaGen.Scripting;

/// <summary><c>Enumerator</c> and <c>VBArray</c>, through which JScript read COM's collections and arrays.</summary>
internal static class LegacyCollections
{
    public static void FillEnumerator(ObjectInstance enumerator, JsValue source)
    {
        ObjectInstance items = source switch
        {
            ListObject or JsArray => (ObjectInstance)source,
            NodeObject => source.Get("childNodes").AsObject(),
            JsUndefined => new JsArray(enumerator.Engine),
            _ => throw enumerator.Engine.NumberedError(LegacyErrors.NotACollection, "The object is not a collection."),
        };
        int index = 0;
        enumerator.DefineMethod("atEnd", (_, _) => index >= LengthOf(items));
        enumerator.DefineMethod("item", (_, _) => index < LengthOf(items) ? items.Get(index) : JsValue.Undefined);
        enumerator.DefineMethod("moveFirst", (_, _) =>
        {
            index = 0;
            return JsValue.Undefined;
        });
        enumerator.DefineMethod("moveNext", (_, _) =>
        {
            if (index < LengthOf(items))
                index++;
            return JsValue.Undefined;
        });
    }

    /// <summary>The only arrays that the DOM gives are typed values, which have one dimension.</summary>
    public static void FillVBArray(ObjectInstance array, JsValue source)
    {
        Engine engine = array.Engine;
        if (source is not JsArray items)
            throw engine.NumberedError(LegacyErrors.VBArrayExpected, "VBArray needs an array.");

        array.DefineMethod("dimensions", (_, _) => 1);
        array.DefineMethod("lbound", (_, _) => 0);
        array.DefineMethod("ubound", (_, _) => LengthOf(items) - 1);
        array.DefineMethod("toArray", (_, _) => items.Get("slice").Call(items, []));
        array.DefineMethod("getItem", (_, arguments) =>
        {
            double index = TypeConverter.ToInteger(arguments.At(0));
            return index >= 0 && index < LengthOf(items)
                ? items.Get(index)
                : throw engine.NumberedError(LegacyErrors.SubscriptOutOfRange, "The subscript is out of range.");
        });
    }

    private static double LengthOf(ObjectInstance items) => TypeConverter.ToNumber(items.Get("length"));
}
