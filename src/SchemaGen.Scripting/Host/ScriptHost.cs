using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.XPath;
using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Jint.Runtime.Descriptors;
using Jint.Runtime.Interop;
using SchemaGen.Dom;
using SchemaGen.Xsl;

namespace SchemaGen.Scripting;

/// <summary>Carries values and calls between one engine and the DOM.</summary>
internal sealed class ScriptHost
{
    /// <summary>
    /// A function called with no receiver gets the global object for <c>this</c>, where a stylesheet expects the current node.
    /// So each <c>this</c> is followed by this property, which gives the current node for the global object, and any other object
    /// itself.
    /// </summary>
    public const string SelfProperty = "__self";

    // E_FAIL, the number of most of MSXML's errors.
    private const int FailureNumber = unchecked((int)0x80004005);

    // One object for each node, so that == tells whether two are the same node.
    private readonly ConditionalWeakTable<DomNode, NodeObject> _nodes = [];
    private readonly Dictionary<HostMember, ClrFunction> _methods = [];
    private readonly ConditionalWeakTable<DomDocument, object?> _madeDocuments = [];
    private readonly ObjectInstance _nodePrototype;

    public ScriptHost(Engine engine, CultureInfo culture)
    {
        Engine = engine;
        Culture = culture;
        Dates = new(engine);
        _nodePrototype = new JsObject(engine);
        _nodePrototype.DefineMethod("toString", (self, _) => (Unwrap(self) as DomNode)?.Text ?? "");

        var self = new ClrFunction(
            engine, SelfProperty, (self, _) => ReferenceEquals(self, engine.Global) ? Wrap(Current) : self);
        engine.PrototypeOf("Object").DefineOwnProperty(
            SelfProperty, new GetSetPropertyDescriptor(self, null, enumerable: false, configurable: false));
        engine.Global.Prototype = new CurrentNodeScope(this);
    }

    public Engine Engine { get; }

    public CultureInfo Culture { get; }

    public ScriptDates Dates { get; }

    public SiblingNumbers Siblings { get; } = new();

    public DomNode Current { get; set; } = null!;

    public IEnumerable<NodeObject> NodeObjects => _nodes.Select(entry => entry.Value);

    /// <summary>Notes a node that a script has made. A document among them counts towards the script's memory.</summary>
    public DomNode Made(DomNode node)
    {
        if (node is DomDocument document)
            _madeDocuments.Add(document, null);
        return node;
    }

    public bool HasMade(DomDocument document) => _madeDocuments.TryGetValue(document, out _);

    public static HostMember? Find(object target, JsValue name) =>
        name is JsString ? DomMembers.Table.Find(target, name.ToString()) : null;

    /// <summary>A property's value or a method's function; null if the target has no such member.</summary>
    public JsValue? Read(object target, JsValue name) => Find(target, name) switch
    {
        null => null,
        { Get: not null } property => Invoke(property, target, []),
        var method =>
            _methods.TryGetValue(method, out ClrFunction? function) ? function : _methods[method] = Bind(method, name.ToString()),
    };

    public bool Write(object target, JsValue name, JsValue value)
    {
        if (Find(target, name) is not { } member)
            return false;
        try
        {
            (member.Set ?? throw Error($"'{name}' is read-only."))(target, new(this, [value]));
            return true;
        }
        catch (Exception exception) when (IsScriptsFault(exception))
        {
            throw Error(exception.Message);
        }
    }

    public JsValue Invoke(HostMember member, object target, JsValue[] arguments)
    {
        try
        {
            return Wrap(member.Get is null ? member.Call!(target, new(this, arguments)) : member.Get(target));
        }
        catch (Exception exception) when (IsScriptsFault(exception))
        {
            throw Error(exception.Message);
        }
    }

    public JsValue Wrap(object? value) => value switch
    {
        null => JsValue.Null,
        JsValue script => script,
        string text => text,
        bool flag => flag,
        int number => number,
        DomNode node => _nodes.GetOrAdd(node, static (node, host) => new(host, node) { Prototype = host._nodePrototype }, this),
        DomNodeList list => new ListObject(this, new NodeCursor(list)),
        DomNamedNodeMap map => new ListObject(this, new MapCursor(map)),
        DateTime clock => Dates.FromClock(clock),
        DateOnly date => Dates.FromClock(date.ToDateTime(default)),
        TimeOnly time => Dates.FromClock(ScriptDates.DayZero.ToDateTime(time)),
        TimeOnlyOffset time => Dates.Create(ScriptDates.DayZero.ToDateTime(time.Time), time.Offset),
        DateTimeOffset instant => Dates.Create(instant.DateTime, instant.Offset),
        float number => double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
        char character => (int)character,
        IConvertible number => number.ToDouble(CultureInfo.InvariantCulture),
        IEnumerable items => new JsArray(Engine, [.. items.Cast<object>().Select(Wrap)]),
        _ => value.ToString(),
    };

    public object? Unwrap(JsValue value) => value switch
    {
        NodeObject node => node.Node,
        ListObject list => list.Cursor,
        _ => value.IsUndefined() || ReferenceEquals(value, Engine.Global) ? Current : null,
    };

    public JavaScriptException Error(string message) => Engine.NumberedError(FailureNumber, message);

    private static bool IsScriptsFault(Exception exception) =>
        exception is DomException or XmlException or XPathException or StylesheetException
            or ArgumentException or FormatException or OverflowException;

    private ClrFunction Bind(HostMember method, string name) => new(Engine, name, (self, arguments) =>
        Unwrap(self) is { } target && method.AppliesTo(target)
            ? Invoke(method, target, arguments)
            : throw Error($"This object has no method '{name}'."));
}
