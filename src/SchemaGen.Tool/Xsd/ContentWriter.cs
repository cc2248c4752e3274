using System.Xml.Linq;
using SchemaGen.Xdr;
using static SchemaGen.Tool.Xsd.Xs;

namespace SchemaGen.Tool.Xsd;

/// <summary>Writes the children of one element type, with as much of its open model as XSD can hold.</summary>
internal sealed class ContentWriter(ElementType type, Scope scope, Differences differences)
{
    public static string TypeOfNestedRow(string name) => $"row.{name}";

    /// <summary>A wildcard lists its namespaces with blanks between them, so it cannot name one that holds a blank.</summary>
    public static bool HasBlank(string namespaceUri) => namespaceUri.Any(char.IsWhiteSpace);

    public XElement? Write()
    {
        if (type.Model is null)
            return type.IsOpen ? AnyElements() : null;

        Particle model = Determinism.Enforce(WithSharedWildcards(type.Model), out bool isWider);
        if (isWider)
            differences.Add(Difference.AmbiguousModel, type);

        XElement content = Write(model);
        if (!type.IsOpen)
            return content;

        // Extra elements may come only where the model is complete, so only children that can come there compete with them.
        List<ChildKind> rivals = [.. Determinism.SymbolsAfterCompletion(model).Select(symbol => type.Children[symbol])];
        if (rivals.Count == 0)
            return Append(content, model, AnyElements());

        differences.Add(Difference.OpenModel, type);
        if (rivals.Exists(rival => NamespaceOf(rival) != scope.Namespace && NamespaceOf(rival) != ""))
            return content;
        if (model is not { Kind: ParticleKind.Choice, IsOptional: true, Repeats: true })
            return Append(content, model, Occurring(Any("##other"), isOptional: true, repeats: true));

        content.Add(Any("##other"));
        return content;
    }

    private static XElement Append(XElement content, Particle model, XElement tail)
    {
        XElement sequence = model is { Kind: ParticleKind.Sequence, IsOptional: false, Repeats: false }
            ? content
            : Element("sequence", content);
        sequence.Add(tail);
        return sequence;
    }

    private static XElement Occurring(XElement particle, bool isOptional, bool repeats)
    {
        particle.Add(With("minOccurs", isOptional ? 0 : null), With("maxOccurs", repeats ? "unbounded" : null));
        return particle;
    }

    private XElement AnyElements()
    {
        XElement?[] wildcards =
            [Any("##targetNamespace", "strict"), Any("##other"), scope.Namespace is "" ? null : Any("##local")];
        string group = scope.Helper("xdr.open", () => Element("group", Element("choice", wildcards)));
        return Occurring(Element("group", With("ref", group)), isOptional: true, repeats: true);
    }

    private string NamespaceOf(ChildKind child) => child.Name.Namespace ?? scope.Namespace;

    private bool IsWildcard(ChildKind child) => child.Type is null && scope.SchemaOf(NamespaceOf(child)) is null;

    private string WildcardOf(ChildKind child) =>
        type.Children.Any(other => IsWildcard(other) && HasBlank(NamespaceOf(other))) ? "##other" : NamespaceOf(child);

    // Children that XSD sees as one wildcard, or as one element, must count as one symbol when ambiguity is looked for.
    private Particle WithSharedWildcards(Particle model)
    {
        Dictionary<(string, string?), int> symbols = [];
        return Renumber(model);

        Particle Renumber(Particle particle)
        {
            if (particle.Kind != ParticleKind.Element)
                return particle with { Items = [.. particle.Items.Select(Renumber)] };

            ChildKind child = type.Children[particle.Symbol];
            (string, string?) key = IsWildcard(child) ? (WildcardOf(child), null) : (NamespaceOf(child), child.Name.Local);
            symbols.TryAdd(key, particle.Symbol);
            return particle with { Symbol = symbols[key] };
        }
    }

    private XElement Write(Particle particle) => Occurring(
        particle.Kind == ParticleKind.Element
            ? Child(type.Children[particle.Symbol])
            : Element(particle.Kind == ParticleKind.Choice ? "choice" : "sequence", particle.Items.Select(Write)),
        particle.IsOptional,
        particle.Repeats);

    private XElement Child(ChildKind child)
    {
        if (child.Type is { IsNestedRow: true } row)
        {
            return Element(
                "element", With("name", row.Name), With("form", "unqualified"), With("type", TypeOfNestedRow(row.Name)));
        }

        if (!IsWildcard(child))
            return Element("element", With("ref", scope.Qualify(NamespaceOf(child), child.Name.Local)));

        differences.Add(Difference.OtherSchema, type);
        return Any(WildcardOf(child));
    }
}
