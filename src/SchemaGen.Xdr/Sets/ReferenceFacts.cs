using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>A reference's value, trimmed, and where it stands.</summary>
internal readonly record struct ReferenceFact(ReferenceRule Rule, string Key, TextPosition Position);

/// <summary>
/// The references of one file. They are kept until every file has been read, so their characters lie in one array: a string
/// for each would make the collector's work the greater part of a check.
/// </summary>
internal sealed class ReferenceFacts
{
    private StoredReference[] _references = [];
    private char[] _keys = [];
    private int _keysEnd;

    public int Count { get; private set; }

    public ReferenceFact this[int index] => new(RuleAt(index), KeyAt(index).ToString(), _references[index].Position);

    public ReferenceRule RuleAt(int index) => _references[index].Rule;

    public ReadOnlySpan<char> KeyAt(int index)
    {
        int start = index == 0 ? 0 : _references[index - 1].KeyEnd;
        return new(_keys, start, _references[index].KeyEnd - start);
    }

    public void Add(ReferenceRule rule, string key, TextPosition position)
    {
        if (Count == _references.Length)
            Array.Resize(ref _references, Math.Max(Count * 2, 32));
        if (_keysEnd + key.Length > _keys.Length)
            Array.Resize(ref _keys, Math.Max((_keysEnd + key.Length) * 2, 512));

        key.CopyTo(0, _keys, _keysEnd, key.Length);
        _keysEnd += key.Length;
        _references[Count++] = new(rule, _keysEnd, position);
    }

    public void Clear()
    {
        Count = 0;
        _keysEnd = 0;
    }

    private readonly record struct StoredReference(ReferenceRule Rule, int KeyEnd, TextPosition Position);
}
