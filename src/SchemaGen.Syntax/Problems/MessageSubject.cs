namespace SchemaGen.Syntax;

/// <summary>How a message begins that is about the value of an element or an attribute.</summary>
internal static class MessageSubject
{
    public static string Of(XmlName element, XmlName? attribute) =>
        attribute is null ? $"The element '{element}'" : $"The attribute '{attribute}' of '{element}'";
}
