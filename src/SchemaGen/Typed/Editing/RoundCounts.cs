using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Tells from the numbers of an element's children alone when no order of them can be valid.</summary>
internal sealed class RoundCounts(ElementBinding binding, DomElement parent)
{
    private const long Any = int.MaxValue;

    /// <summary>False for three keys and two values in <c>(key, value)*</c>.</summary>
    public bool CanBalance() => TimesReached(binding.Type.Model!) is { Least: <= 1, Most: >= 1 };

    // How often the content must and can come to a particle, to account for the children that it names.
    private Times TimesReached(Particle particle)
    {
        Times matched = TimesMatched(particle);
        if (matched.Least > matched.Most)
            return matched;
        return new(particle.Repeats ? Math.Min(matched.Least, 1) : matched.Least, particle.IsOptional ? Any : matched.Most);
    }

    private Times TimesMatched(Particle particle)
    {
        if (particle.Kind == ParticleKind.Element)
        {
            int count = binding.Slots[particle.Symbol].CountIn(parent);
            return new(binding.Placement.IsNamedTwice(particle.Symbol) ? 0 : count, count);
        }

        Times times = particle.Kind == ParticleKind.Sequence ? new(0, Any) : new(0, 0);
        foreach (Particle item in particle.Items)
        {
            Times part = TimesReached(item);
            if (part.Least > part.Most)
                return part;
            times = particle.Kind == ParticleKind.Sequence
                ? new(Math.Max(times.Least, part.Least), Math.Min(times.Most, part.Most))
                : new(times.Least + part.Least, times.Most + part.Most);
        }

        return times;
    }

    /// <summary>A range of counts, which is empty if <paramref name="Least"/> is the greater.</summary>
    private readonly record struct Times(long Least, long Most);
}
