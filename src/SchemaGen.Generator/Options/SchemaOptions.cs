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
internal sealed record OptionChoice(string Value, TextRange Range, string Origin, bool IsMetadata);

/// <summary>One attribute or child of one element type, as the target of an option.</summary>
internal sealed record MemberKey(ElementType Owner, int Slot, bool IsAttribute);

/// <summary>One value of an enumeration, as the target of an option.</summary>
internal sealed record ValueKey(Declaration Enumeration, string Value);

/// <summary>
/// The options of a schema, from annotations and metadata alike. A target is the schema, a declaration or a key.
/// </summary>
internal sealed class SchemaOptions
{
    private readonly Dictionary<(object Target, Option Option), OptionChoice> _choices = [];

    public IEnumerable<(object Target, OptionChoice Choice)> All(Option option) =>
        _choices.Where(pair => pair.Key.Option == option).Select(pair => (pair.Key.Target, pair.Value));

    public void Set(object target, Option option, OptionChoice choice) => _choices[(target, option)] = choice;

    public OptionChoice? Get(object? target, Option option) =>
        _choices.Count > 0 && target is not null && _choices.TryGetValue((target, option), out OptionChoice? choice)
            ? choice
            : null;

    /// <summary>The choice for a member: metadata wins over annotations, and then the member over its declaration.</summary>
    public OptionChoice? Get(MemberKey? member, Declaration? declaration, Option option)
    {
        OptionChoice? own = Get(member, option);
        OptionChoice? declared = Get(declaration, option);
        return own is null || (declared is { IsMetadata: true } && !own.IsMetadata) ? declared : own;
    }
}
