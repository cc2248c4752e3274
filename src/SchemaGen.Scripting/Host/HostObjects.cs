using System.Globalization;
using Jint;
using Jint.Native;
using Jint.Native.Object;
using SchemaGen.Dom;

namespace SchemaGen.Scripting;

/// <summary>A node, as a script sees it.</summary>
internal sealed class NodeObject(ScriptHost host, DomNode node) : ObjectInstance(host.Engine)
{
    public DomNode Node => node;

    /// <summary>Whether a script has given the node properties of its own.</summary>
    public bool HasExpandos => GetOwnPropertyKeys().Count > 0;

    public override JsValue Get(JsValue property, JsValue receiver) => host.Read(node, property) ?? base.Get(property, receiver);

    public override bool HasProperty(JsValue property) =>
        ScriptHost.Find(node, property) is not null || base.HasProperty(property);

    public override bool Set(JsValue property, JsValue value, JsValue receiver) =>
        host.Write(node, property, value) || base.Set(property, value, receiver);
}

/// <summary>
/// A node list or an attribute map. As in COM it can be called, so <c>childNodes(0)</c> is <c>childNodes.item(0)</c>.
/// </summary>
internal sealed class ListObject(ScriptHost host, NodeCursor cursor) : Constructor(host.Engine, "NodeList")
{
    public NodeCursor Cursor => cursor;

    public override JsValue Get(JsValue property, JsValue receiver) =>
        !property.IsSymbol() && int.TryParse(property.ToString(), NumberStyles.None, CultureInfo.InvariantCulture, out int index)
            ? host.Wrap(cursor.Item(index))
            : host.Read(cursor, property) ?? base.Get(property, receiver);

    public override ObjectInstance Construct(JsValue[] arguments, JsValue newTarget) =>
        throw host.Error("A node list is not a constructor.");

    protected override JsValue Call(JsValue thisObject, JsValue[] arguments) =>
        host.Invoke(DomMembers.Table.Find(cursor, "item")!, cursor, arguments);
}

/// <summary>
/// The prototype of the global object. It makes the current node's members global names, but only for reading: <c>text = 1</c>
/// makes a global.
/// </summary>
internal sealed class CurrentNodeScope(ScriptHost host) : ObjectInstance(host.Engine)
{
    public override JsValue Get(JsValue property, JsValue receiver) =>
        host.Read(host.Current, property) ?? base.Get(property, receiver);

    public override bool HasProperty(JsValue property) =>
        ScriptHost.Find(host.Current, property) is not null || base.HasProperty(property);
}
