using SchemaGen.Dom;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Rows;

/// <summary>Keeps what was worked out for a tag, for the elements that are written alike.</summary>
internal sealed class PlanCache<T>
    where T : class
{
    // Rows with many nulls can have ever new sets of attributes.
    private const int MostKept = 1024;

    private readonly Dictionary<TagPlan, T> _known = [];
    private TagPlan? _lastPlan;
    private T? _last;

    public T? Find(DomElement element)
    {
        if (element.BareValues is null || element.Shape.Plan is not { } plan)
            return null;
        if (plan != _lastPlan && !_known.TryGetValue(plan, out _last))
        {
            _lastPlan = null;
            return null;
        }

        _lastPlan = plan;
        return _last;
    }

    public T Add(DomElement element, T value)
    {
        if (_known.Count == MostKept)
            _known.Clear();
        if (element.BareValues is not null)
            _known[element.Shape.Plan!] = value;
        return value;
    }
}
