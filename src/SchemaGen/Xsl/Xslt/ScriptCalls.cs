using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Xml.XPath;
using System.Xml.Xsl;
using SchemaGen.Dom;
using SchemaGen.XPath;

namespace SchemaGen.Xsl;

/// <summary>
/// The scripts of one XSLT transform, as the extension object that <see cref="ScriptCallRewriter"/> makes the stylesheet call.
/// </summary>
internal sealed class ScriptCalls(XsltScripts scripts, DomNode start, SpaceRules? spaces) : IDisposable
{
    private readonly Dictionary<string, IScriptSession> _sessions = [];
    private readonly Dictionary<double, PendingCall> _pending = [];
    private double _lastHandle;

    /// <summary>Runs the blocks, and offers their functions to the stylesheet.</summary>
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicMethods, typeof(ScriptCalls))]
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The methods that are called are kept.")]
    public void Start(XsltArgumentList arguments, StylesheetOptions options)
    {
        var budget = new ScriptBudget(options);
        foreach ((string namespaceUri, IScriptProgram program) in scripts.Programs)
        {
            IScriptSession session = program.Start(budget, options.Culture ?? CultureInfo.CurrentCulture);
            _sessions[namespaceUri] = session;
            for (int block = 0; block < scripts.BlockCount(namespaceUri); block++)
                session.Run(block, start);
            arguments.RemoveExtensionObject(namespaceUri);
            arguments.AddExtensionObject(namespaceUri, this);
        }
    }

    public double Begin(double site)
    {
        _lastHandle++;
        _pending[_lastHandle] = new((int)site, []);
        return _lastHandle;
    }

    public double Add(double handle, object argument)
    {
        _pending[handle].Arguments.Add(argument switch
        {
            XPathNodeIterator nodes => ScriptNodes.From(nodes.Cast<XPathNavigator>()),
            XPathNavigator fragment => ScriptNodes.From([fragment]),
            _ => argument,
        });
        return handle;
    }

    public object Call(double handle)
    {
        PendingCall call = _pending[handle];
        _pending.Remove(handle);
        ScriptSite site = scripts.Sites[call.Site];
        string namespaceUri = site.Prefixes[site.Prefix];
        IScriptSession session = _sessions[namespaceUri];
        if (!session.HasFunction(site.Function))
        {
            throw site.Place.Error(
                $"No script defines the function '{site.Prefix}:{site.Function}'.{scripts.OtherLanguageOf(namespaceUri)}");
        }

        object result = session.Call(scripts.BlockCount(namespaceUri) + call.Site, start, site.Function, call.Arguments);
        return result is IEnumerable<DomNode> nodes ? DomNavigator.Over(nodes, spaces) : result;
    }

    /// <summary>Answers <c>function-available</c>, which gave <paramref name="otherwise"/> without the scripts.</summary>
    public bool Has(double site, string name, bool otherwise) =>
        name.Split(':') is [var prefix, var function] && scripts.Sites[(int)site].Prefixes.TryGetValue(prefix, out string? uri)
            ? _sessions[uri].HasFunction(function)
            : otherwise;

    public void Dispose()
    {
        foreach (IScriptSession session in _sessions.Values)
            session.Dispose();
    }

    private sealed record PendingCall(int Site, List<object> Arguments);
}
