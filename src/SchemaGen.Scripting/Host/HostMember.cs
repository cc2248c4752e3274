using Jint.Native;

namespace SchemaGen.Scripting;

/// <summary>
/// A property or a method of a host object. Scripts reach only what these name: nothing is found by reflection.
/// </summary>
internal sealed class HostMember
{
    public required Func<object, bool> AppliesTo { get; init; }

    public Func<object, object?>? Get { get; init; }

    public Action<object, Arguments>? Set { get; init; }

    public Func<object, Arguments, object?>? Call { get; init; }

    /// <summary>What a method gives when it gives nothing.</summary>
    public static JsValue Nothing => JsValue.Undefined;
}

/// <summary>Members by name. As in COM, letter case does not matter.</summary>
internal sealed class MemberTable
{
    private readonly Dictionary<string, List<HostMember>> _members = new(StringComparer.OrdinalIgnoreCase);

    public HostMember? Find(object target, string name)
    {
        if (!_members.TryGetValue(name, out List<HostMember>? members))
            return null;
        foreach (HostMember member in members)
        {
            if (member.AppliesTo(target))
                return member;
        }

        return null;
    }

    public void Property<T>(string name, Func<T, object?> get, Action<T, Arguments>? set = null) => Add(name, new()
    {
        AppliesTo = target => target is T,
        Get = target => get((T)target),
        Set = set is null ? null : (target, value) => set((T)target, value),
    });

    public void Method<T>(string name, Func<T, Arguments, object?> call) =>
        Add(name, new() { AppliesTo = target => target is T, Call = (target, arguments) => call((T)target, arguments) });

    public void Command<T>(string name, Action<T, Arguments> call) => Method<T>(name, (target, arguments) =>
    {
        call(target, arguments);
        return HostMember.Nothing;
    });

    private void Add(string name, HostMember member) => _members[name] = [.. _members.GetValueOrDefault(name, []), member];
}
