using System.Collections.Immutable;
using System.Xml;

namespace SchemaGen.Xsl;

/// <summary>The parameters and the extension objects that a caller has given a stylesheet.</summary>
internal sealed record XsltArguments(
    ImmutableDictionary<XmlQualifiedName, object> Parameters, ImmutableDictionary<string, object> Extensions)
{
    public static XsltArguments None { get; } =
        new(ImmutableDictionary<XmlQualifiedName, object>.Empty, ImmutableDictionary<string, object>.Empty);
}
