using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text.Json;
using SchemaGen.CodeGen;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>A class's members as JSON has them: its attributes, then its children, then its text, then their order.</summary>
internal sealed class JsonShape
{
    private static readonly ConditionalWeakTable<JsonSerializerOptions, ConcurrentDictionary<ElementBinding, JsonShape>> s_known =
        [];

    private readonly HashSet<int> _repeating;

    private JsonShape(ElementBinding binding, JsonSerializerOptions options)
    {
        if (binding.PropertyNames is null)
            throw new NotSupportedException($"The class of '{binding.Type.Name}' has no JSON names. Build its project again.");

        Binding = binding;
        _repeating = Type.Model?.RepeatingSymbols() ?? [];
        Names = new([.. binding.PropertyNames.Split(' ', StringSplitOptions.RemoveEmptyEntries), "$order"], options);
        Attributes = [.. Type.Attributes.Select(use => binding.Attribute(use.Name.Local, use.Name.Namespace).Place)];
        IsArray = binding.IsEnumerable && Attributes.Length == 0 && Type.Children.Count == 1 && _repeating.Count == 1;
    }

    public ElementBinding Binding { get; }

    public ElementType Type => Binding.Type;

    public JsonNames Names { get; }

    public ValuePlace[] Attributes { get; }

    /// <summary>Whether the class is a list and has no attribute.</summary>
    public bool IsArray { get; }

    public bool HasText => Type.Content is ContentKind.TextOnly or ContentKind.Mixed;

    public int TextIndex => Attributes.Length + Type.Children.Count;

    public int OrderIndex => HasText ? TextIndex + 1 : TextIndex;

    public static JsonShape Of(ElementBinding binding, JsonSerializerOptions options) =>
        s_known.GetValue(options, _ => new()).GetOrAdd(binding, static (key, given) => new(key, given), options);

    public static ValueRule RuleOf(ChildSlot slot) => slot.Type?.Rule ?? ValueRule.Untyped;

    /// <summary>The class of a child; null if it is only a value.</summary>
    public static ElementBinding? ClassOf(ChildSlot slot)
    {
        if (slot.Type is not { IsLeaf: false } type)
            return null;

        SchemaBinding own = slot.Owner.Schema;
        return (slot.Kind.Type is null ? own.Imports[slot.Kind.Name.Namespace ?? ""] : own).ClassNamed(type.Name);
    }

    public int IndexOf(ChildSlot slot) => Attributes.Length + slot.Kind.Slot;

    public bool Repeats(ChildSlot slot) => _repeating.Contains(slot.Kind.Slot);
}
