using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>One thing wrong with a document, and where it is.</summary>
public sealed class ParseError
{
    internal ParseError(Problem problem, string? documentUrl, string sourceLine = "")
    {
        ErrorCode = unchecked((int)problem.Code);
        Id = problem.Kind.Id;
        Reason = problem.Message;
        Url = problem.Url ?? documentUrl ?? "";
        (Line, LinePos) = problem.Range.Start;
        SrcText = sourceLine;
        IsWarning = problem.Kind.IsWarning;
    }

    private ParseError() => Id = Reason = Url = SrcText = "";

    /// <summary>
    /// MSXML's number, such as <c>0xC00CE014</c>; <c>E_FAIL</c> where that is not known, and 0 when all is well.
    /// </summary>
    public int ErrorCode { get; }

    /// <summary>The diagnostic ID that the compiler and the command line give this problem, such as <c>XDR0407</c>.</summary>
    public string Id { get; }

    /// <summary>What was found, and what would be right.</summary>
    public string Reason { get; }

    /// <summary>The file; empty for a document from text or a stream.</summary>
    public string Url { get; private set; }

    /// <summary>The line, counting from 1; 0 for a node that was made in code.</summary>
    public int Line { get; }

    /// <summary>The column, counting from 1.</summary>
    public int LinePos { get; }

    /// <summary>
    /// The text of the line, cut to 1,000 characters around the column; empty if the source cannot be read again.
    /// </summary>
    public string SrcText { get; }

    /// <summary>True if it only says that something could not be checked, or is probably a slip.</summary>
    public bool IsWarning { get; }

    internal static ParseError None { get; } = new();

    /// <summary>The error as a compiler prints one: <c>path(line,column): error XDR0407: reason</c>.</summary>
    public override string ToString()
    {
        string place = Line > 0 ? $"{Url}({Line},{LinePos})" : Url;
        string severity = IsWarning ? "warning" : "error";
        return ErrorCode == 0 ? "No error." : $"{place}{(place.Length > 0 ? ": " : "")}{severity} {Id}: {Reason}";
    }

    /// <summary>The same error, in a file if it names none.</summary>
    internal ParseError In(string url)
    {
        var copy = (ParseError)MemberwiseClone();
        copy.Url = Url.Length > 0 ? Url : url;
        return copy;
    }
}
