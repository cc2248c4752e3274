using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Checks a schema's references into other schemas.</summary>
internal static class SchemaLinker
{
    /// <summary>The problem with a reference, given the schema that its namespace has, or null if it is sound.</summary>
    public static Problem? Check(ForeignReference reference, XdrSchema? other)
    {
        (string? uri, string name) = reference.Name;
        string declaration = reference.IsAttribute ? "global AttributeType" : "ElementType";
        ProblemKind kind = reference.IsAttribute ? Catalogue.UnknownAttributeType : Catalogue.UnknownElementType;
        if (other is null)
        {
            return kind.At(
                reference.Range, $"The {declaration} '{name}' is looked for in the namespace '{uri}', which has no schema.");
        }

        ICollection<string> declared = reference.IsAttribute ? other.GlobalAttributes.Keys : other.ElementsByName.Keys;
        return declared.Contains(name)
            ? null
            : kind.At(
                reference.Range,
                $"The schema of '{uri}' has no {declaration} '{name}'.{Suggestions.DidYouMean(name, declared)}");
    }
}
