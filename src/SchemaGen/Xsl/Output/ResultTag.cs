namespace SchemaGen.Xsl;

/// <summary>The attributes of the start tag being written, and the namespaces in scope in the result.</summary>
internal sealed class ResultTag(CharBuffer buffer)
{
    private const int LongestScanned = 16;

    private readonly List<(string Name, int Start)> _attributes = [];
    private HashSet<string>? _manyNames;
    private List<OutputName>? _needed;
    private List<(string Prefix, string Uri, int Depth)>? _declared;
    private int _depth;

    public void Open(in OutputName name)
    {
        _depth++;
        _attributes.Clear();
        _manyNames = null;
        Need(name);
    }

    /// <summary>Writes an attribute up to its opening quote. It replaces an earlier one of the same name.</summary>
    public void StartAttribute(in OutputName name)
    {
        if (_attributes.Count == LongestScanned)
            _manyNames ??= [.. _attributes.Select(attribute => attribute.Name)];
        if (_manyNames?.Add(name.Qualified) != true)
            Remove(name.Qualified);

        _attributes.Add((name.Qualified, buffer.Length));
        buffer.Append(' ');
        buffer.Append(name.Qualified);
        buffer.Append("=\"");
        Need(name);
    }

    public void EndAttribute()
    {
        (string name, int start) = _attributes[^1];
        if (name is "xmlns" or ['x', 'm', 'l', 'n', 's', ':', ..])
        {
            (_declared ??= []).Add(
                (name == "xmlns" ? "" : name[6..], new string(buffer.Span[(start + name.Length + 3)..]), _depth));
        }

        buffer.Append('"');
    }

    /// <summary>Declares the prefixes that the tag uses and the stylesheet did not declare itself.</summary>
    public void Finish()
    {
        if (_needed is not { Count: > 0 })
            return;

        foreach (OutputName name in _needed)
        {
            if (IsDeclared(name))
                continue;
            StartAttribute(new(name.Prefix == "" ? "xmlns" : $"xmlns:{name.Prefix}", "", null));
            Escaping.AppendAttributeValue(buffer, name.Namespace);
            EndAttribute();
        }

        _needed.Clear();
    }

    public void CloseElement()
    {
        while (_declared is [.., var last] && last.Depth == _depth)
            _declared.RemoveAt(_declared.Count - 1);
        _depth--;
    }

    private void Need(in OutputName name)
    {
        if (name.Namespace is not null)
            (_needed ??= []).Add(name);
    }

    private bool IsDeclared(in OutputName name)
    {
        for (int i = (_declared?.Count ?? 0) - 1; i >= 0; i--)
        {
            if (_declared![i].Prefix == name.Prefix)
                return _declared[i].Depth == _depth || _declared[i].Uri == name.Namespace;
        }

        return false;
    }

    private void Remove(string name)
    {
        int index = _attributes.Count - 1;
        while (index >= 0 && _attributes[index].Name != name)
            index--;
        if (index < 0)
            return;

        int start = _attributes[index].Start;
        _attributes.RemoveAt(index);
        int length = (index < _attributes.Count ? _attributes[index].Start : buffer.Length) - start;
        buffer.Remove(start, length);
        for (int i = index; i < _attributes.Count; i++)
            _attributes[i] = (_attributes[i].Name, _attributes[i].Start - length);
    }
}
