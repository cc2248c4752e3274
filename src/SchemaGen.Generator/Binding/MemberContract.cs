namespace SchemaGen.Generator.Binding;

/// <summary>Adds to a property's doc comment whether it is required, and what it throws.</summary>
internal static class MemberContract
{
    /// <summary>The doc comment of the property that reads a member as a type, by one of the runtime's conversions.</summary>
    public static Documentation Of(PropertySource member, string type, string conversion)
    {
        bool isElement = conversion.StartsWith("AsElement", StringComparison.Ordinal);
        bool isList = member.Occurs == Occurs.List || conversion.StartsWith("AsReferences", StringComparison.Ordinal);
        string? whenNull = member.Occurs == Occurs.Required ? "The value is null." : null;
        string? badValue = isElement || type == "string" ? null : BadValue(conversion);
        return member.Documentation with
        {
            Facts = member.Documentation.Facts + Presence(member, isList),
            ReadFault = ReadFault(canBeMissing: member.IsRequired == true && !isList, badValue),
            WriteFault = isElement ? whenNull : "The new value is not allowed.",
        };
    }

    private static string Presence(PropertySource member, bool isList) => member.IsRequired switch
    {
        null => "",
        true => isList ? " At least one is required." : " Required.",
        false => member.Occurs == Occurs.Optional && !isList ? " Optional; null if absent." : " Optional.",
    };

    private static string BadValue(string conversion) => conversion.StartsWith("AsReference", StringComparison.Ordinal)
        ? "names no element of the right type"
        : "does not fit its type";

    private static string? ReadFault(bool canBeMissing, string? badValue)
    {
        if (badValue is null)
            return canBeMissing ? "It is missing." : null;
        return canBeMissing ? $"It is missing, or its text {badValue}." : $"Its text {badValue}.";
    }
}
