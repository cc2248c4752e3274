using SchemaGen.Xdr;

namespace SchemaGen.Generator.Binding;

/// <summary>A schema that is compiled into a set.</summary>
/// <param name="Schema">The schema.</param>
/// <param name="Path">What the runtime knows its file by.</param>
/// <param name="Imports">The listed schemas that it refers to, by namespace.</param>
internal sealed record SetSchema(NamedSchema Schema, string Path, IReadOnlyDictionary<string, NamedSchema> Imports);

/// <summary>A <c>...Target</c> or <c>...Targets</c> property to generate.</summary>
internal sealed record TargetProperty
{
    /// <summary>The schema of the class that gets it.</summary>
    public required NamedSchema Home { get; init; }

    public required ClassModel Owner { get; init; }

    public required ReferenceRule Rule { get; init; }

    public required NameRequest Request { get; init; }

    /// <summary>The name of the property that has the key as text.</summary>
    public required string TextName { get; init; }

    /// <summary>The class of the records, in full.</summary>
    public required string RecordType { get; init; }

    public required bool IsList { get; init; }

    /// <summary>True where the records' class is internal, which a public property could not show.</summary>
    public required bool IsInternal { get; init; }

    public string Type => IsList ? $"global::SchemaGen.XdrList<{RecordType}>" : $"{RecordType}?";
}
