using System.Runtime.CompilerServices;
using SchemaGen.Syntax;

namespace SchemaGen.Typed;

/// <summary>Finds the tokens of a list. A long one is split once and remembered for as long as its text lives.</summary>
internal static class TokenRanges
{
    private const int LongestScanned = 256;

    private static readonly ConditionalWeakTable<string, List<Range>> s_long = [];

    public static Range After(string text, int from)
    {
        int start = XmlChars.SkipBlanks(text, from);
        int end = start;
        while (end < text.Length && text[end] > ' ')
            end++;
        return start..Math.Max(end, Math.Min(start + 1, text.Length));
    }

    public static int Count(string text)
    {
        if (text.Length > LongestScanned)
            return s_long.GetValue(text, Split).Count;

        int count = 0;
        for (Range range = After(text, 0); range.Start.Value < text.Length; range = After(text, range.End.Value))
            count++;
        return count;
    }

    public static Range? At(string text, int index)
    {
        if (text.Length > LongestScanned)
            return s_long.GetValue(text, Split) is var all && (uint)index < (uint)all.Count ? all[index] : null;

        for (Range range = After(text, 0); range.Start.Value < text.Length; range = After(text, range.End.Value))
        {
            if (index-- == 0)
                return range;
        }

        return null;
    }

    private static List<Range> Split(string text)
    {
        List<Range> ranges = [];
        for (Range range = After(text, 0); range.Start.Value < text.Length; range = After(text, range.End.Value))
            ranges.Add(range);
        return ranges;
    }
}
