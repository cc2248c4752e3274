using Jint;
using Jint.Native;
using Jint.Native.Function;
using Jint.Runtime;
using SchemaGen.Dom;

namespace SchemaGen.Scripting;

/// <summary>Calls the functions of <c>msxsl:script</c> with XPath's values.</summary>
internal sealed partial class JScriptSession
{
    public bool HasFunction(string name) => FunctionNamed(name) is not null;

    public object Call(int index, DomNode context, string name, IReadOnlyList<object> arguments) =>
        Run(index, context, _ => ToXPath(FunctionNamed(name)!.Call(JsValue.Undefined, [.. arguments.Select(ToScript)])));

    private static object ToXPath(JsValue value) => value switch
    {
        JsBoolean => value.AsBoolean(),
        JsNumber => value.AsNumber(),
        NodeObject node => new[] { node.Node },
        ListObject list => Enumerable.Range(0, list.Cursor.Length).Select(index => list.Cursor.Item(index)!).ToArray(),
        JsArray array when array.All(item => item is NodeObject) => array.Select(item => ((NodeObject)item).Node).ToArray(),
        _ => value.IsUndefined() || value.IsNull() ? "" : TypeConverter.ToString(value),
    };

    private ScriptFunction? FunctionNamed(string name) => _engine.Global.GetOwnProperty(name).Value as ScriptFunction;

    private JsValue ToScript(object value) =>
        value is IReadOnlyList<DomNode> nodes ? new ListObject(_host, new NodeCursor(nodes)) : _host.Wrap(value);
}
