namespace SchemaGen.Xdr;

/// <summary>A content model as a nondeterministic automaton, linear in the model's size.</summary>
internal sealed class ContentGraph
{
    /// <summary>The node at which content is complete.</summary>
    public const int End = 0;

    private readonly List<Node> _nodes = [new(-1, [])];

    public ContentGraph(Particle? model) => Start = model is null ? End : Add(model, End);

    public int Start { get; }

    public IReadOnlyList<Node> Nodes => _nodes;

    /// <summary>The element nodes, and <see cref="End"/>, that can be reached from some nodes without reading a child.</summary>
    public List<int> Reach(int[] from)
    {
        List<int> reached = [];
        List<int> pending = [];
        HashSet<int> seen = [];
        foreach (int index in from)
        {
            seen.Add(index);
            pending.Add(index);
        }

        while (pending.Count > 0)
        {
            int index = pending[pending.Count - 1];
            pending.RemoveAt(pending.Count - 1);
            Node node = _nodes[index];
            if (node.Symbol >= 0 || index == End)
            {
                reached.Add(index);
                continue;
            }

            foreach (int next in node.Next)
            {
                if (seen.Add(next))
                    pending.Add(next);
            }
        }

        return reached;
    }

    // Builds backwards: returns the node that enters the particle, given the one that follows it.
    private int Add(Particle particle, int next)
    {
        if (!particle.Repeats)
            return particle.IsOptional ? Add(new Node(-1, [AddOnce(particle, next), next])) : AddOnce(particle, next);

        int[] againOrOn = [End, next];
        int loop = Add(new Node(-1, againOrOn));
        againOrOn[0] = AddOnce(particle, loop);
        return particle.IsOptional ? loop : againOrOn[0];
    }

    private int AddOnce(Particle particle, int next)
    {
        if (particle.Kind == ParticleKind.Element)
            return Add(new Node(particle.Symbol, [next]));

        int[] entries = new int[particle.Items.Count];
        for (int i = entries.Length - 1; i >= 0; i--)
        {
            entries[i] = Add(particle.Items[i], next);
            if (particle.Kind == ParticleKind.Sequence)
                next = entries[i];
        }

        return particle.Kind == ParticleKind.Sequence ? next : Add(new Node(-1, entries));
    }

    private int Add(Node node)
    {
        _nodes.Add(node);
        return _nodes.Count - 1;
    }

    /// <summary>Reads one child and goes to its only successor or, with a negative symbol, forks without reading.</summary>
    public sealed record Node(int Symbol, int[] Next);
}
