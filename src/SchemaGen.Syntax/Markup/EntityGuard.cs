namespace SchemaGen.Syntax;

/// <summary>Stops entities that refer to themselves, nest too deeply or expand beyond the limit.</summary>
internal sealed class EntityGuard(long maxCharacters)
{
    private const int MaxNesting = 64;

    private readonly List<DtdEntity> _open = [];
    private Dictionary<DtdEntity, long>? _sizes;

    /// <summary>How many characters entities have expanded to so far.</summary>
    public long Expanded { get; set; }

    /// <summary>Call before reading an entity's replacement text, and <see cref="Leave"/> after.</summary>
    public void Enter(DtdEntity entity, string replacement, Dtd? dtd, InputBuffer input, int offset)
    {
        if (_open.Contains(entity))
            throw input.Fail(offset, MsxmlCode.EntityLoop, $"The entity '{entity.Name}' refers to itself.");
        if (_open.Count == MaxNesting)
        {
            throw input.Fail(
                offset, MsxmlCode.Aborted, $"Entities are nested more than {MaxNesting} deep.", Catalogue.LimitExceeded);
        }

        // Sizing the whole expansion first refuses a bomb before any of it is built.
        if (Expanded + SizeOf(entity, replacement, dtd, _open.Count) > maxCharacters)
        {
            throw input.Fail(offset, MsxmlCode.Aborted,
                $"Entities expand to more than {maxCharacters} characters (DomOptions.MaxEntityCharacters).",
                Catalogue.LimitExceeded);
        }

        Expanded += replacement.Length;
        _open.Add(entity);
    }

    public void Leave() => _open.RemoveAt(_open.Count - 1);

    /// <summary>
    /// Defaults multiply a document as entities do, so those beyond what real DTDs and schemas give an element count as
    /// expansion.
    /// </summary>
    public void CountDefaults(int count, long characters, InputBuffer input, int offset)
    {
        const int OrdinaryCount = 32;
        const int OrdinaryCharacters = 4096;
        Expanded += Math.Max(count - OrdinaryCount, 0) + Math.Max(characters - OrdinaryCharacters, 0);
        if (Expanded > maxCharacters)
        {
            string message = $"Default attributes add more than {maxCharacters} characters (DomOptions.MaxEntityCharacters).";
            throw input.Fail(offset, MsxmlCode.Aborted, message, Catalogue.LimitExceeded);
        }
    }

    private long SizeOf(DtdEntity entity, string replacement, Dtd? dtd, int nesting)
    {
        if ((_sizes ??= []).TryGetValue(entity, out long size))
            return size;

        _sizes[entity] = 0;
        size = replacement.Length;
        for (int at = 0; nesting < MaxNesting && (at = replacement.IndexOf('&', at)) >= 0; at++)
        {
            if (Reference.Read(replacement.AsSpan(at)).Entity is { } name && dtd?.FindEntity(name) is { Value: { } text } inner)
                size = Math.Min(size + SizeOf(inner, text, dtd, nesting + 1), long.MaxValue / 4);
        }

        return _sizes[entity] = size;
    }
}
