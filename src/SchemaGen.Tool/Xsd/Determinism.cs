using SchemaGen.Xdr;

namespace SchemaGen.Tool.Xsd;

/// <summary>
/// XSD's rule that a child matches one place in a content model without looking ahead, which XDR does not have.
/// </summary>
internal static class Determinism
{
    /// <summary>
    /// A model that keeps the rule and accepts all that the given one does, widened only around the children that break it.
    /// </summary>
    public static Particle Enforce(Particle model, out bool isWider)
    {
        isWider = false;

        // Each round leaves one more symbol with a single mention, and such a symbol is never ambiguous.
        while (AmbiguousSymbol(model) is int symbol)
            model = Merge(model, symbol, ref isWider);
        return model;
    }

    /// <summary>The symbols that can come at a point where the content could also end.</summary>
    public static IEnumerable<int> SymbolsAfterCompletion(Particle model)
    {
        var graph = new ContentGraph(model);
        return Points(graph).Where(next => next.Contains(ContentGraph.End)).SelectMany(next => Symbols(graph, next)).Distinct();
    }

    private static int? AmbiguousSymbol(Particle model)
    {
        if (Mentions(model).Distinct().Count() == Mentions(model).Count())
            return null;

        var graph = new ContentGraph(model);
        return Points(graph)
            .SelectMany(next => Symbols(graph, next).CountBy(symbol => symbol))
            .Where(count => count.Value > 1)
            .Select(count => (int?)count.Key)
            .FirstOrDefault();
    }

    // What can come next at the start, and after each child.
    private static IEnumerable<int[]> Points(ContentGraph graph) =>
        graph.Nodes.Where(node => node.Symbol >= 0)
            .Select(node => node.Next[0])
            .Prepend(graph.Start)
            .Distinct()
            .Select(point => graph.Reach([point]).ToArray());

    private static IEnumerable<int> Symbols(ContentGraph graph, int[] nodes) =>
        nodes.Select(node => graph.Nodes[node].Symbol).Where(symbol => symbol >= 0);

    private static IEnumerable<int> Mentions(Particle particle) =>
        particle.Kind == ParticleKind.Element ? [particle.Symbol] : particle.Items.SelectMany(Mentions);

    // Replaces the smallest stretch that holds every mention of a symbol by its children in any order and number.
    private static Particle Merge(Particle group, int symbol, ref bool isWider)
    {
        int[] holders = [.. Enumerable.Range(0, group.Items.Count).Where(index => Mentions(group.Items[index]).Contains(symbol))];
        List<Particle> items = [.. group.Items];
        if (holders is [int only])
        {
            items[only] = Merge(items[only], symbol, ref isWider);
            return group with { Items = items };
        }

        List<Particle> merged = group.Kind == ParticleKind.Choice
            ? [.. holders.Select(index => items[index])]
            : items[holders[0]..(holders[^1] + 1)];

        // Under order="many", a child that is listed twice means no more than once.
        bool isListedTwice = group is { Kind: ParticleKind.Choice, IsOptional: true, Repeats: true }
            && merged.TrueForAll(item => item.Kind == ParticleKind.Element);
        isWider |= !isListedTwice;
        Particle[] children = [.. merged.SelectMany(Mentions).Distinct().Select(each => Particle.Element(each))];
        items.RemoveAll(item => merged.Exists(other => ReferenceEquals(item, other)));
        items.Insert(
            holders[0],
            isListedTwice ? children[0] : Particle.Group(ParticleKind.Choice, children, isOptional: true, repeats: true));
        return group with { Items = items };
    }
}
