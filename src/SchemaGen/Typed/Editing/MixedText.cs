using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Typed;

/// <summary>The own text of an element, as the runs that its child elements cut it into.</summary>
internal sealed class MixedText
{
    private readonly DomNode _holder;
    private readonly List<Run> _runs = [];

    public MixedText(DomNode holder)
    {
        _holder = holder;
        List<DomNode> nodes = [];
        for (DomNode? child = holder.FirstBuiltChild; child is not null; child = child.Next)
        {
            if (child is DomText or DomEntityReference)
                nodes.Add(child);
            if (nodes.Count > 0 && child.Next is null or DomElement)
            {
                _runs.Add(new(nodes, string.Concat(nodes.Select(node => (node as DomText)?.Data ?? NodeText.Own(node)))));
                nodes = [];
            }
        }
    }

    /// <summary>What each run must become for the whole to be <paramref name="text"/>, with no word passing an element.</summary>
    /// <exception cref="ArgumentException">That cannot be told.</exception>
    public List<Run> ChangedTo(string text)
    {
        if (_runs.Count == 0)
            return [new([], text)];
        if (OnlyChangedRun(text) is { } changed)
            return [changed];

        Run kept = _runs.Find(run => !XmlChars.IsBlank(run.Text)) ?? _runs[0];
        List<Run> others = _runs.FindAll(run => !ReferenceEquals(run, kept));
        var words = new HashSet<string>(BlankSeparated.Split(text), StringComparer.OrdinalIgnoreCase);
        if (others.Exists(run => BlankSeparated.Split(run.Text).Exists(words.Contains)))
        {
            throw new ArgumentException(
                $"The text of '{_holder.NodeName}' stands on both sides of a child element, and the new text changes more "
                    + "than one side, so words could land on the wrong one. Change one side at a time, or edit through Node.");
        }

        return [.. others.Select(run => run with { Text = "" }), kept with { Text = text }];
    }

    private Run? OnlyChangedRun(string text)
    {
        string old = string.Concat(_runs.Select(run => run.Text));
        int samePrefix = old.AsSpan().CommonPrefixLength(text);
        int sameSuffix = 0;
        while (sameSuffix < Math.Min(old.Length, text.Length) && old[^(sameSuffix + 1)] == text[^(sameSuffix + 1)])
            sameSuffix++;

        int before = 0;
        foreach (Run run in _runs)
        {
            int after = old.Length - before - run.Text.Length;
            if (before <= samePrefix && after <= sameSuffix && before + after <= text.Length)
                return run with { Text = text[before..^after] };
            before += run.Text.Length;
        }

        return null;
    }

    /// <summary>The text nodes and entity references between two elements, and their text.</summary>
    public sealed record Run(List<DomNode> Nodes, string Text);
}
