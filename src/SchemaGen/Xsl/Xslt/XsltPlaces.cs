namespace SchemaGen.Xsl;

/// <summary>The places, in all the files of a stylesheet, that an error at run time may have to name.</summary>
internal sealed class XsltPlaces
{
    /// <summary>The calls that the <see cref="CallGuard"/> numbers.</summary>
    public List<StylesheetPlace> Calls { get; } = [];

    /// <summary>The instructions that an <see cref="InstructionTrace"/> numbers.</summary>
    public List<StylesheetPlace> Instructions { get; } = [];

    public DocumentCalls Documents { get; } = new();
}
