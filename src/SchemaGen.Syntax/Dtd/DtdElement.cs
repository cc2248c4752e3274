namespace SchemaGen.Syntax;

internal enum DtdContent
{
    Empty,
    Any,
    Mixed,
    Children,
}

/// <summary>An ELEMENT declaration.</summary>
internal sealed class DtdElement(string name, DtdContent content)
{
    public string Name { get; } = name;

    public DtdContent Content { get; } = content;

    /// <summary>The elements that may stand among the text of mixed content.</summary>
    public HashSet<string>? MixedNames { get; init; }

    /// <summary>The content model of an element that holds elements only.</summary>
    public DtdParticle? Model { get; init; }

    public bool IsDeclaredExternally { get; init; }

    public DtdPlace Place { get; init; }
}

/// <summary>A name, a sequence or a choice in a content model.</summary>
/// <param name="Name">The element's name; null for a group.</param>
/// <param name="Items">The members of a group.</param>
/// <param name="IsChoice">True when the members are alternatives.</param>
/// <param name="IsOptional">True after <c>?</c> and <c>*</c>.</param>
/// <param name="Repeats">True after <c>+</c> and <c>*</c>.</param>
internal sealed record DtdParticle(
    string? Name, IReadOnlyList<DtdParticle> Items, bool IsChoice, bool IsOptional = false, bool Repeats = false);
