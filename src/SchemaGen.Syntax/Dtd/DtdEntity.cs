namespace SchemaGen.Syntax;

/// <summary>A general or parameter entity.</summary>
internal sealed class DtdEntity(string name)
{
    public string Name { get; } = name;

    /// <summary>The replacement text of an internal entity; null for an external one.</summary>
    public string? Value { get; init; }

    public string? PublicId { get; init; }

    public string? SystemId { get; init; }

    /// <summary>The notation of an unparsed entity.</summary>
    public string? Notation { get; init; }

    /// <summary>The file that declares it, which <see cref="SystemId"/> is relative to.</summary>
    public string? BaseUrl { get; init; }

    public bool IsDeclaredExternally { get; init; }

    public DtdPlace Place { get; init; }

    /// <summary>The text of an external entity, if the document's content needed it.</summary>
    public ExternalText? External { get; private set; }

    /// <summary>Reads an external entity, once. Faults are reported at the start of <paramref name="referrer"/>.</summary>
    public ExternalText? ReadExternal(IExternalReader? reader, InputBuffer referrer, bool holdsDeclarations) =>
        External ??= reader?.Read(SystemId!, BaseUrl, referrer, holdsDeclarations);
}
