namespace SchemaGen.Xsl;

/// <summary>The name of an element or attribute in the result.</summary>
/// <param name="Qualified">The name as it is written.</param>
/// <param name="Prefix">The prefix that must be declared for it; empty for the default namespace.</param>
/// <param name="Namespace">What the prefix must stand for, or null if nothing need be declared.</param>
internal readonly record struct OutputName(string Qualified, string Prefix, string? Namespace)
{
    /// <summary>A name without a prefix falls into whatever default namespace the result has at that point.</summary>
    public static OutputName Of(string qualified, string prefix, string? uri) =>
        new(qualified, prefix, prefix is "" or "xml" or "xmlns" || string.IsNullOrEmpty(uri) ? null : uri);
}
