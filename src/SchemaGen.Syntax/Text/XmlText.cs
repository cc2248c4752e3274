namespace SchemaGen.Syntax;

/// <summary>
/// Character data, with the way the source spelt it where writing the value afresh might differ
/// (references, line ends). It is one reference wide, because documents hold millions.
/// </summary>
internal readonly struct XmlText
{
    public XmlText(string value) => Packed = value;

    public XmlText(string value, string? spelling) => Packed = spelling is null ? value : new Spelt(value, spelling, null);

    private XmlText(object packed) => Packed = packed;

    /// <summary>The single object that stands for this text; null for the default value.</summary>
    public object Packed { get; }

    public string Value => Packed as string ?? ((Spelt)Packed).Value;

    public string? Spelling => (Packed as Spelt)?.Spelling;

    /// <summary>The text as it stands in the source.</summary>
    public string Source => Packed as string ?? ((Spelt)Packed).Spelling;

    /// <summary>
    /// Text that was spelt with <c>&amp;amp;</c>, <c>&amp;lt;</c> and <c>&amp;gt;</c>, no other reference and one kind of line
    /// end. Its spelling can be worked out, so it is not kept.
    /// </summary>
    public static XmlText SpeltRegularly(string value, string lineEnd) => new(new Spelt(value, null, lineEnd));

    public static bool IsPacked(object? candidate) => candidate is string or Spelt or LazyText;

    public static XmlText Unpack(object packed) => packed is LazyText lazy ? lazy.Source.Text : new(packed);

    private sealed record Spelt(string Value, string? KeptSpelling, string? LineEnd)
    {
        public string Spelling =>
            KeptSpelling ?? Value.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\n", LineEnd);
    }
}
