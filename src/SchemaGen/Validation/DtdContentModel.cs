using System.Runtime.CompilerServices;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Validation;

/// <summary>The automaton of an element that a DTD declares to hold elements only.</summary>
internal sealed class DtdContentModel
{
    private static readonly ConditionalWeakTable<DtdElement, DtdContentModel> s_models = [];

    private readonly OrderedDictionary<string, int> _symbols = [];

    private DtdContentModel(DtdParticle model) => Automaton = new(Convert(model), _symbols.Count);

    public ContentAutomaton Automaton { get; }

    public static DtdContentModel Of(DtdElement element) => s_models.GetValue(element, declared => new(declared.Model!));

    public ContentState? Next(ContentState state, string name) => Automaton.Next(state, _symbols.GetValueOrDefault(name, -1));

    public List<string> Expected(ContentState state) =>
        [.. Automaton.Expected(state).Select(symbol => _symbols.GetAt(symbol).Key)];

    private Particle Convert(DtdParticle particle)
    {
        if (particle.Name is not { } name)
        {
            return Particle.Group(particle.IsChoice ? ParticleKind.Choice : ParticleKind.Sequence,
                [.. particle.Items.Select(Convert)], particle.IsOptional, particle.Repeats);
        }

        _symbols.TryAdd(name, _symbols.Count);
        return Particle.Element(_symbols[name], particle.IsOptional, particle.Repeats);
    }
}
