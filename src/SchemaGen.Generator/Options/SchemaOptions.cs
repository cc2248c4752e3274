using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Options;

internal enum Option
{
    Namespace,
    Visibility,
    XmlNamespace,
    Name,
    References,
    Inverse,
    Type,
}

/// <summary>What a user chose, where, and what to call that place in a message.</summary>
internal sealed record Choice(string Value, TextRange Range, string Origin, bool IsMetadata);

/// <summary>One attribute or child of one element type, as the target of an option.</summary>
internal sealed record MemberKey(ElementType Owner, int Slot, bool IsAttribute);

/// <summary>One value of an enumeration, as the target of an option.</summary>
internal sealed record ValueKey(Declaration Enumeration, string Value);

/// <summary>
/// The options of a schema, from annotations and metadata alike. A target is the schema, a declaration or a key.
/// </summary>
internal sealed class SchemaOptions
{
    private readonly Dictionary<(object Target, Option Option), Choice> _choices = [];

    public IEnumerable<(object Target, Choice Choice)> All(Option option) =>
        _choices.Where(pair => pair.Key.Option == option).Select(pair => (pair.Key.Target, pair.Value));

    public void Set(object target, Option option, Choice choice) => _choices[(target, option)] = choice;

    public Choice? Get(object? target, Option option) =>
        _choices.Count > 0 && target is not null && _choices.TryGetValue((target, option), out Choice? choice) ? choice : null;

    /// <summary>The choice for a member: metadata wins over annotations, and then the member over its declaration.</summary>
    public Choice? Get(MemberKey? member, Declaration? declaration, Option option)
    {
        Choice? own = Get(member, option);
        Choice? declared = Get(declaration, option);
        return own is null || (declared is { IsMetadata: true } && !own.IsMetadata) ? declared : own;
    }
}
