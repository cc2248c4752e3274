using System.Text.RegularExpressions;
using SchemaGen.Dom;

namespace SchemaGen.Xsl;

/// <summary>
/// Where a stylesheet calls <c>document()</c>. A variable is worked out when it is first used, so the instruction that was
/// running when a file failed to load need not be the one that names the file.
/// </summary>
internal sealed partial class DocumentCalls
{
    private readonly List<DocumentCall> _calls = [];

    public bool IsEmpty => _calls.Count == 0;

    public void AddThoseIn(string attributeValue, DomElement element)
    {
        if (!attributeValue.Contains("document", StringComparison.Ordinal))
            return;
        foreach (Match match in Call().Matches(attributeValue))
        {
            Group literal = match.Groups["literal"];
            _calls.Add(new(StylesheetPlace.Of(element), literal.Success ? literal.Value : null));
        }
    }

    /// <summary>The call that failed to load a file: one that spells its name, or else one that computes a name.</summary>
    public StylesheetPlace PlaceOf(string message, StylesheetPlace running)
    {
        List<DocumentCall> likely =
            _calls.FindAll(call => call.Literal is not null && message.Contains($"'{call.Literal}'", StringComparison.Ordinal));
        if (likely.Count == 0)
            likely = _calls.FindAll(call => call.Literal is null);
        return likely.Count == 0 || likely.Exists(call => call.Place == running) ? running : likely[0].Place;
    }

    [GeneratedRegex("""document\s*\(\s*('(?<literal>[^']*)'|"(?<literal>[^"]*)")?""")]
    private static partial Regex Call();

    private sealed record DocumentCall(StylesheetPlace Place, string? Literal);
}
