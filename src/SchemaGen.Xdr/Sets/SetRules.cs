using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Where an element holds a key or a reference.</summary>
internal enum ValueSource
{
    Child,
    Attribute,
    OwnText,
}

/// <summary>The last step of a rule: <c>Type</c>, <c>@id</c> or <c>.</c>.</summary>
internal readonly record struct ValueStep(ValueSource Source, string Name)
{
    /// <summary>Null if the text is no such step.</summary>
    public static ValueStep? Parse(string text)
    {
        if (text == ".")
            return new(ValueSource.OwnText, "");

        bool isAttribute = text is ['@', ..];
        string name = isAttribute ? text.Substring(1) : text;
        return XmlChars.IsLocalName(name.AsSpan()) ? new(isAttribute ? ValueSource.Attribute : ValueSource.Child, name) : null;
    }

    public override string ToString() => Source switch
    {
        ValueSource.OwnText => ".",
        ValueSource.Attribute => $"@{Name}",
        _ => Name,
    };
}

/// <summary>A <c>schema</c> attribute: the file whose elements alone a rule is about, or the word <c>none</c>.</summary>
internal sealed record SchemaChoice(string Location, TextRange Range)
{
    /// <summary>Says that the rule is for documents without a schema, so that its names are compared with none.</summary>
    public const string NoSchema = "none";

    public bool IsNoSchema => Location == NoSchema;

    /// <summary>
    /// Whether the elements of a schema file are meant. A document that names no file, for which the path is null, counts too.
    /// Either path may have more folders in front than the other.
    /// </summary>
    public bool Admits(string? schemaPath)
    {
        if (IsNoSchema || schemaPath is null)
            return true;

        string[] chosen = StepsOf(Location);
        string[] given = StepsOf(schemaPath);
        return SharedEnding(chosen, given) == Math.Min(chosen.Length, given.Length);
    }

    /// <summary>How many steps two paths have in common at their ends, in any letter case.</summary>
    public static int SharedEnding(string first, string second) => SharedEnding(StepsOf(first), StepsOf(second));

    private static int SharedEnding(string[] first, string[] second) => Enumerable.Reverse(first)
        .Zip(Enumerable.Reverse(second), (a, b) => a.Equals(b, StringComparison.OrdinalIgnoreCase))
        .TakeWhile(isSame => isSame).Count();

    private static string[] StepsOf(string path) => [.. path.Split('/', '\\').Where(step => step is not ("" or "." or ".."))];
}

/// <summary>The elements of one name that have keys, from the <c>key</c> rules that name them.</summary>
/// <param name="Number">Its index in <see cref="SetDefinition.Kinds"/>.</param>
/// <param name="Parent">The name that their parent must have; null for any.</param>
/// <param name="Name">Their local name.</param>
/// <param name="Key">Where each has its key.</param>
internal sealed record RecordKind(int Number, string? Parent, string Name, ValueStep Key)
{
    /// <summary>The <c>of</c> attribute of the first rule.</summary>
    public TextRange NameRange { get; init; }

    /// <summary>The <c>is</c> attribute of the first rule.</summary>
    public TextRange KeyRange { get; init; }

    /// <summary>The schemas that its rules choose, of which the first gives the class; empty for any.</summary>
    public List<SchemaChoice> Schemas { get; } = [];

    public bool Admits(string? schemaPath) => Schemas.Count == 0 || Schemas.Exists(choice => choice.Admits(schemaPath));

    public bool Equals(RecordKind? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Number;

    /// <summary>As <c>of</c> spells it.</summary>
    public override string ToString() => Parent is null ? Name : $"{Parent}/{Name}";
}

/// <summary>A <c>reference</c> rule.</summary>
/// <param name="owner">The local name of the element that has the leaf or attribute.</param>
/// <param name="step">The leaf or attribute.</param>
/// <param name="targets">The kinds whose keys it holds. A key that several have means the first.</param>
internal sealed class ReferenceRule(string owner, ValueStep step, IReadOnlyList<RecordKind> targets)
{
    public string Owner { get; } = owner;

    public ValueStep Step { get; } = step;

    public IReadOnlyList<RecordKind> Targets { get; } = targets;

    public SchemaChoice? Schema { get; init; }

    /// <summary>The <c>from</c> attribute.</summary>
    public TextRange Range { get; init; }

    public bool Admits(string? schemaPath) => Schema?.Admits(schemaPath) ?? true;

    /// <summary>As <c>from</c> spells it.</summary>
    public override string ToString() => $"{Owner}/{Step}";
}
