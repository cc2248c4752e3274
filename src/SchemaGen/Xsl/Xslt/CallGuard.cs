using System.Runtime.CompilerServices;
using System.Xml.XPath;
using System.Xml.Xsl;
using SchemaGen.Dom;
using SchemaGen.XPath;

namespace SchemaGen.Xsl;

/// <summary>
/// Counts the nesting of XSLT templates. The stylesheet reads the string value of two
/// parameters, on entering and on leaving a call;
/// an extension object would do the same through reflection, which is slow and unsafe to trim.
/// </summary>
internal sealed class CallGuard
{
    public const string Enter = "schemagen.enter";
    public const string Leave = "schemagen.leave";

    /// <summary>Starts the message that ends a transform, and is followed by the number of the call.</summary>
    public const string Marker = "schemagen.too-deep:";

    private int _depth = 1;

    public static XsltArgumentList Arguments(DomNode anyNode, int maxDepth)
    {
        var guard = new CallGuard();
        var arguments = new XsltArgumentList();
        arguments.AddParam(Enter, "", new Signal(anyNode, () => guard.Step(1) > maxDepth));
        arguments.AddParam(Leave, "", new Signal(anyNode, () => guard.Step(-1) < 0));
        return arguments;
    }

    private int Step(int change)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return _depth += change;
    }

    private sealed class Signal(DomNode node, Func<bool> read) : DomNavigator(node)
    {
        public override string Value => read() ? "true" : "";

        public override XPathNavigator Clone() => this;
    }
}
