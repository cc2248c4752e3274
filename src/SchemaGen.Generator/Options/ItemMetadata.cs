namespace SchemaGen.Generator.Options;

/// <summary>The options on an <c>AdditionalFiles</c> item. Empty means not set.</summary>
internal sealed record ItemMetadata
{
    public string RootNamespace { get; init; } = "";

    /// <summary>Where the project is, for writing paths as its file would.</summary>
    public string ProjectFolder { get; init; } = "";

    public string Namespace { get; init; } = "";

    public string Names { get; init; } = "";

    public string References { get; init; } = "";

    public string Inverses { get; init; } = "";

    public string Types { get; init; } = "";

    public string Visibility { get; init; } = "";

    public string XmlNamespace { get; init; } = "";

    public string Base { get; init; } = "";

    /// <summary>Whether the file is of a set's base folder.</summary>
    public bool IsBase => Base.Trim().Equals("true", StringComparison.OrdinalIgnoreCase);

    /// <summary>The options that shape a schema's types, each asked for by its name.</summary>
    public static ItemMetadata From(Func<string, string> valueOf) => new()
    {
        Namespace = valueOf(nameof(Namespace)),
        Names = valueOf(nameof(Names)),
        References = valueOf(nameof(References)),
        Inverses = valueOf(nameof(Inverses)),
        Types = valueOf(nameof(Types)),
        Visibility = valueOf(nameof(Visibility)),
        XmlNamespace = valueOf(nameof(XmlNamespace)),
    };
}
