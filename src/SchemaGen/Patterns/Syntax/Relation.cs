namespace SchemaGen.Patterns;

/// <summary>The outcomes that make a comparison true.</summary>
[Flags]
internal enum Relation
{
    None = 0,
    Less = 1,
    Equal = 2,
    Greater = 4,
    NotEqual = Less | Greater,
    IgnoreCase = 8,
}
