using Acornima.Ast;
using Jint;
using Jint.Native;

namespace SchemaGen.Scripting;

/// <summary>
/// The names that a stylesheet's scripts mention, so that a transform prepares only the built-ins they can reach.
/// </summary>
internal sealed class UsedNames
{
    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);
    private bool _mayUseAny;

    public void Add(Node node)
    {
        switch (node)
        {
            // These run code, or a method, whose name need not be written anywhere.
            case Identifier { Name: "eval" or "Function" or "constructor" or "call" or "apply" or "bind" }:
            case CallExpression { Callee: MemberExpression { Computed: true } }:
            case MemberExpression { Computed: true, Object: ThisExpression or Identifier { Name: "globalThis" } }:
                _mayUseAny = true;
                break;
            case Identifier identifier:
                _names.Add(identifier.Name);
                break;
            case StringLiteral text:
                _names.Add(text.Value);
                break;
            case RegExpLiteral:
                _names.Add("RegExp");
                break;
            case ArrayExpression:
                _names.Add("Array");
                break;
        }
    }

    public bool HasAny(params ReadOnlySpan<string> names)
    {
        foreach (string name in names)
        {
            if (_mayUseAny || _names.Contains(name))
                return true;
        }

        return false;
    }

    /// <summary>
    /// Wraps a method of a built-in type, as <see cref="BuiltIns.WrapMethod"/> does, if the scripts mention it.
    /// </summary>
    public void Wrap(Engine engine, string type, string method, Func<JsValue, JsValue, JsValue[], JsValue> body)
    {
        if (HasAny(method))
            engine.PrototypeOf(type).WrapMethod(method, body);
    }
}
