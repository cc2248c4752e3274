using SchemaGen.Xdr;

namespace SchemaGen.Tool.Inference;

/// <summary>A position, which is a leaf or attribute of the elements of one name, and the kinds whose keys it holds.</summary>
/// <param name="Columns">Its columns that are no keys themselves.</param>
/// <param name="Targets">The kinds, the likeliest first.</param>
/// <param name="Hits">Its distinct values that are keys of those.</param>
/// <param name="Misses">Its other distinct values, less the none words.</param>
internal sealed record InferredReference(
    IReadOnlyList<ValueColumn> Columns, IReadOnlyList<InferredKind> Targets, List<string> Hits, List<string> Misses)
{
    public string Owner => Columns[0].Group.Name;

    public ValueStep Step => Columns[0].Step;

    public int Values => Hits.Count + Misses.Count;

    /// <summary>Why the rule is commented out; null if it is not.</summary>
    public string? Doubt { get; init; }

    /// <summary>Whether the position is named after its first kind.</summary>
    public bool NamesTarget => Targets[0].IsNamedBy(Columns[0]);

    /// <summary>The misses that are spelt like keys of its kinds.</summary>
    public IEnumerable<string> KeylikeMisses => Misses.Where(value => Targets.Any(kind => kind.Resembles(value)));

    public int UsesOf(IEnumerable<string> values) =>
        values.Sum(value => Columns.Sum(column => column.OwnUses.GetValueOrDefault(value)));

    /// <summary>As <c>from</c> spells it.</summary>
    public override string ToString() => $"{Owner}/{Step}";
}
