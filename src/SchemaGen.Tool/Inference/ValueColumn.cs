using SchemaGen.Xdr;

namespace SchemaGen.Tool.Inference;

/// <summary>The values that the elements of one group have in one leaf, one attribute or their own text.</summary>
/// <param name="group">The elements.</param>
/// <param name="step">Where they hold the values.</param>
/// <param name="order">How many columns of the group were met before this one.</param>
internal sealed class ValueColumn(ElementGroup group, ValueStep step, int order)
{
    private readonly Dictionary<string, int> _lastLayers = [];
    private long _lastHolder = -1;

    public ElementGroup Group { get; } = group;

    public ValueStep Step { get; } = step;

    public int Order { get; } = order;

    /// <summary>The name of the leaf or attribute, which for own text is the element's.</summary>
    public string Name => Step.Source == ValueSource.OwnText ? Group.Name : Step.Name;

    /// <summary>The distinct values of all layers.</summary>
    public IReadOnlyCollection<string> Values => _lastLayers.Keys;

    /// <summary>How often each value stands in the set's own folder.</summary>
    public Dictionary<string, int> OwnUses { get; } = [];

    /// <summary>How many values there are, equal or not.</summary>
    public int Count { get; private set; }

    /// <summary>How many values repeat one of the same layer. A value that hides one of a base folder is no duplicate.</summary>
    public int Duplicates { get; private set; }

    /// <summary>Whether some element has several values.</summary>
    public bool IsList { get; private set; }

    public bool Has(string value) => _lastLayers.ContainsKey(value);

    /// <summary>Takes a value. Layers must come in order, and <paramref name="holder"/> numbers its element.</summary>
    public void Add(string value, int layer, long holder)
    {
        Count++;
        IsList |= holder == _lastHolder;
        _lastHolder = holder;
        if (_lastLayers.GetValueOrDefault(value, -1) == layer)
            Duplicates++;
        _lastLayers[value] = layer;
        if (layer == 0)
            OwnUses[value] = OwnUses.GetValueOrDefault(value) + 1;
    }
}
