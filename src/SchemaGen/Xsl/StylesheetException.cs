using System.Xml.Xsl;

namespace SchemaGen.Xsl;

/// <summary>A stylesheet is wrong, or failed while it ran. The position is in the stylesheet.</summary>
public sealed class StylesheetException : XsltException
{
    private readonly StylesheetPlace _place;

    internal StylesheetException(string reason, StylesheetPlace place, Exception? innerException = null)
        : base(reason, innerException)
    {
        Reason = reason;
        _place = place;
    }

    /// <summary>What is wrong, without the position.</summary>
    public string Reason { get; }

    /// <summary>Where the stylesheet was loaded from, or null if it came from text or a stream.</summary>
    public override string? SourceUri => _place.Url;

    /// <summary>The line of the instruction at fault, counted from 1; 0 in a stylesheet built in code.</summary>
    public override int LineNumber => _place.Line;

    /// <summary>The column of the instruction at fault, counted from 1; 0 if it is not known.</summary>
    public override int LinePosition => _place.Column;

    /// <inheritdoc/>
    public override string Message =>
        $"{SourceUri ?? "stylesheet"}{(LineNumber > 0 ? $"({LineNumber},{LinePosition})" : "")}: {Reason}";
}
