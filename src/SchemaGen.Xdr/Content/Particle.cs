namespace SchemaGen.Xdr;

internal enum ParticleKind
{
    Element,
    Sequence,
    Choice,
}

/// <summary>
/// A part of a content model. Readers refuse nesting beyond <see cref="MaxNesting"/>, so walking one may recurse.
/// </summary>
/// <param name="Kind">An element or a kind of group.</param>
/// <param name="Symbol">For an element, the number that stands for its name.</param>
/// <param name="Items">For a group, its parts.</param>
/// <param name="IsOptional">Whether it may be left out.</param>
/// <param name="Repeats">Whether it may occur more than once.</param>
internal sealed record Particle(ParticleKind Kind, int Symbol, IReadOnlyList<Particle> Items, bool IsOptional, bool Repeats)
{
    public const int MaxNesting = 256;

    public static Particle Element(int symbol, bool isOptional = false, bool repeats = false) =>
        new(ParticleKind.Element, symbol, [], isOptional, repeats);

    public static Particle Group(
        ParticleKind kind,
        IReadOnlyList<Particle> items,
        bool isOptional = false,
        bool repeats = false) => new(kind, -1, items, isOptional, repeats);

    /// <summary>The symbols that every match holds.</summary>
    public HashSet<int> RequiredSymbols()
    {
        if (IsOptional)
            return [];
        if (Kind == ParticleKind.Element)
            return [Symbol];

        HashSet<int>? required = null;
        foreach (Particle item in Items)
        {
            HashSet<int> inItem = item.RequiredSymbols();
            if (required is null)
                required = inItem;
            else if (Kind == ParticleKind.Sequence)
                required.UnionWith(inItem);
            else
                required.IntersectWith(inItem);
        }

        return required ?? [];
    }

    /// <summary>The symbols that repeat, are in a group that does, or are named twice.</summary>
    public HashSet<int> RepeatingSymbols()
    {
        HashSet<int> seen = [];
        HashSet<int> repeating = [];
        Visit(this, false);
        return repeating;

        void Visit(Particle particle, bool repeats)
        {
            repeats |= particle.Repeats;
            if (particle.Kind == ParticleKind.Element && (!seen.Add(particle.Symbol) || repeats))
                repeating.Add(particle.Symbol);
            foreach (Particle item in particle.Items)
                Visit(item, repeats);
        }
    }
}
