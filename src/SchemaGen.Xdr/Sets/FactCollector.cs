using System.Text;
using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Picks a file's keys and references from its events, whether a reader or a tree gives them.</summary>
internal sealed class FactCollector(SetDefinition set, FileFacts facts)
{
    private readonly List<OpenValueHolder> _holders = [];
    private readonly List<string> _names = [];

    // For each open element, its kind while it is a record that has yet to show its key.
    private readonly List<RecordKind?> _awaited = [];

    public SetDefinition Set => set;

    /// <summary>Whether the text of the innermost open element is a key or a reference.</summary>
    public bool WantsText => _holders.Count > 0 && _holders[_holders.Count - 1].Depth == _names.Count;

    private string? ParentName => _names.Count == 0 ? null : _names[_names.Count - 1];

    /// <summary>The schema file that an element is of: the one that declares it, else the one that its namespace names.</summary>
    public static string? SchemaPathOf(XmlName name, ElementType? type) =>
        type?.Schema?.Url ?? XdrNamespaces.LocationIn(name.Namespace);

    /// <summary>Takes a start tag. Where the set has rules for its name, follow it with the attributes.</summary>
    public void Start(string localName, ElementRules? rules, string? schemaPath)
    {
        RecordKind? kind = rules?.KindUnder(ParentName, schemaPath);
        if (rules is not null && HolderOf(localName, rules, kind, schemaPath) is { } holder)
            _holders.Add(new(holder, _names.Count + 1));
        _names.Add(localName);
        _awaited.Add(kind);
    }

    /// <summary>Takes an attribute of the element that has just started.</summary>
    public void Attribute(ElementRules rules, string? schemaPath, XmlName name, string value, TextPosition position)
    {
        if (name.DeclaredPrefix is not null)
            return;

        if (_awaited[_awaited.Count - 1] is { Key.Source: ValueSource.Attribute } kind && kind.Key.Name == name.Local)
        {
            _awaited[_awaited.Count - 1] = null;
            Add(new(kind, null, null), value, position);
        }

        foreach (ReferenceRule rule in rules.InAttributes)
        {
            if (rule.Step.Name == name.Local && rule.Admits(schemaPath))
            {
                Add(new(null, null, rule), value, position);
                break;
            }
        }
    }

    /// <summary>A start, text and end in one, for an element without attributes.</summary>
    public void Leaf(string localName, ElementRules rules, string? schemaPath, string text, TextPosition position)
    {
        if (HolderOf(localName, rules, rules.KindUnder(ParentName, schemaPath), schemaPath) is { } holder)
            Add(holder, text, position);
    }

    public void Text(string text, TextPosition position)
    {
        if (!WantsText)
            return;

        OpenValueHolder open = _holders[_holders.Count - 1];
        if (open.Text.Length == 0)
            open.Position = position;
        open.Text.Append(text);
    }

    public void End()
    {
        if (WantsText)
        {
            OpenValueHolder open = _holders[_holders.Count - 1];
            _holders.RemoveAt(_holders.Count - 1);
            Add(open.Role, open.Text.ToString(), open.Position);
        }

        _names.RemoveAt(_names.Count - 1);
        _awaited.RemoveAt(_awaited.Count - 1);
    }

    // What the text of an element that is about to start is; null if it is nothing to the set.
    private ValueRole? HolderOf(string localName, ElementRules rules, RecordKind? kind, string? schemaPath)
    {
        RecordKind? parentKind = null;
        if (rules.IsKeyLeaf && _awaited.Count > 0
            && _awaited[_awaited.Count - 1]?.Key == new ValueStep(ValueSource.Child, localName))
        {
            parentKind = _awaited[_awaited.Count - 1];
            _awaited[_awaited.Count - 1] = null;
        }

        RecordKind? ownKind = kind?.Key.Source == ValueSource.OwnText ? kind : null;
        ReferenceRule? reference = rules.InTextUnder(ParentName, schemaPath);
        return ownKind is null && parentKind is null && reference is null ? null : new(ownKind, parentKind, reference);
    }

    private void Add(ValueRole role, string text, TextPosition position)
    {
        string value = XmlChars.Trim(text);
        if (value.Length == 0)
            return;

        if (value.Length < text.Length)
            position = position.After(text.AsSpan(0, XmlChars.SkipBlanks(text.AsSpan(), 0)));
        if (role.OwnKind is not null)
            facts.Keys.Add(new(role.OwnKind, value, position));
        if (role.ParentKind is not null)
            facts.Keys.Add(new(role.ParentKind, value, position));
        if (role.Reference is not null && facts.Layer == 0 && !set.MeansNone(value))
            facts.References.Add(role.Reference, value, position);
    }

    /// <summary>A value may be its element's key, its parent's key and a reference, all at once.</summary>
    private readonly record struct ValueRole(RecordKind? OwnKind, RecordKind? ParentKind, ReferenceRule? Reference);

    private sealed record OpenValueHolder(ValueRole Role, int Depth)
    {
        public StringBuilder Text { get; } = new();

        public TextPosition Position { get; set; }
    }
}
