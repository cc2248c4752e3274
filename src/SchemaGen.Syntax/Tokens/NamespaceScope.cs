namespace SchemaGen.Syntax;

/// <summary>The namespace declarations in force at a point in a document.</summary>
internal sealed class NamespaceScope(long firstVersion = 1)
{
    public const string Xml = "http://www.w3.org/XML/1998/namespace";
    public const string Xmlns = "http://www.w3.org/2000/xmlns/";

    private readonly List<Declared> _declared = [];
    private Dictionary<string, string?>? _prefixes;
    private string _default = "";

    /// <summary>Changes whenever a look-up might give another answer.</summary>
    public long Version { get; private set; } = firstVersion;

    /// <summary>What an undeclared prefix stands for. An entity that is read outside any element may use such prefixes.</summary>
    public string? Unbound { get; set; }

    /// <summary>A bookmark for <see cref="LeaveTo"/>.</summary>
    public int Depth => _declared.Count;

    /// <summary>The prefixes that are bound now, the empty one included if there is a default namespace.</summary>
    public IEnumerable<string> Prefixes => _declared.Select(entry => entry.Prefix).Distinct();

    public string? Lookup(string prefix) => prefix switch
    {
        "" => _default,
        "xml" => Xml,
        "xmlns" => Xmlns,
        _ => _prefixes is not null && _prefixes.TryGetValue(prefix, out string? uri) ? uri : Unbound,
    };

    public void Declare(string prefix, string uri)
    {
        _declared.Add(new(prefix, Lookup(prefix)));
        Bind(prefix, uri);
    }

    public void LeaveTo(int depth)
    {
        for (int i = _declared.Count - 1; i >= depth; i--)
        {
            Bind(_declared[i].Prefix, _declared[i].Hidden);
            _declared.RemoveAt(i);
        }
    }

    /// <summary>Why a declaration breaks the namespace rules, or null.</summary>
    public static string? FaultIn(string prefix, string uri) =>
        prefix == "xmlns" || uri == Xmlns ? "The prefix 'xmlns' and its namespace cannot be declared."
        : prefix == "xml" != (uri == Xml) ? $"The prefix 'xml' and the namespace '{Xml}' belong to each other only."
        : prefix.Length > 0 && uri.Length == 0 ? $"The prefix '{prefix}' cannot be bound to an empty namespace."
        : null;

    private void Bind(string prefix, string? uri)
    {
        Version++;
        if (prefix.Length == 0)
            _default = uri!;
        else if (uri is null)
            _prefixes!.Remove(prefix);
        else
            (_prefixes ??= [])[prefix] = uri;
    }

    private sealed record Declared(string Prefix, string? Hidden);
}
