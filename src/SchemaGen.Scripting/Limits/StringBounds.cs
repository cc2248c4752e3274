using System.Globalization;
using Jint;
using Jint.Native;
using Jint.Runtime;

namespace SchemaGen.Scripting;

/// <summary>
/// Bounds the searches of strings, which can take the product of two lengths between two of the engine's checks.
/// </summary>
internal sealed class StringBounds(ScriptGuard guard)
{
    private const long ComparisonsBetweenChecks = 1L << 28;
    private const int LongestQuickSearch = 64;
    private const int MostMarks = 1000;

    private static readonly string[] ForwardSearches = ["indexOf", "includes", "split", "replace"];

    public void Install(Engine engine, UsedNames used)
    {
        foreach (string name in ForwardSearches)
            used.Wrap(engine, "String", name, Search);
        used.Wrap(engine, "String", "lastIndexOf", LastIndexOf);
        used.Wrap(engine, "String", "normalize", Normalize);
    }

    /// <summary>Putting a run of combining marks in order takes the square of its length.</summary>
    private static JsValue Normalize(JsValue original, JsValue self, JsValue[] arguments)
    {
        string text = TypeConverter.ToString(self);
        int marks = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            bool isMark = CharUnicodeInfo.GetUnicodeCategory(rune.Value)
                is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
            marks = isMark ? marks + 1 : 0;
            if (marks > MostMarks)
            {
                throw new NotSupportedException(
                    $"Text with more than {MostMarks} combining marks in a row cannot be normalized.");
            }
        }

        return original.Call(text, arguments);
    }

    private static bool MayBeLong(JsString text, JsString sought) =>
        sought.Length > LongestQuickSearch && (long)(text.Length - sought.Length) * sought.Length > ComparisonsBetweenChecks;

    private static int PlacesBetweenChecks(int soughtLength) => (int)Math.Max(ComparisonsBetweenChecks / soughtLength, 1);

    /// <summary>A search that may be long is first tried in pieces, against the clock.</summary>
    private JsValue Search(JsValue original, JsValue self, JsValue[] arguments)
    {
        if (self is JsString text && arguments is [JsString sought, ..] && MayBeLong(text, sought))
            Rehearse(text.ToString(), sought.ToString());
        return original.Call(self, arguments);
    }

    private void Rehearse(ReadOnlySpan<char> text, ReadOnlySpan<char> sought)
    {
        int places = PlacesBetweenChecks(sought.Length);
        while (text.Length >= sought.Length)
        {
            guard.CheckTime();
            int found = text[..Math.Min(text.Length, places + sought.Length - 1)].IndexOf(sought);
            text = text[Math.Min(text.Length, found < 0 ? places : found + sought.Length)..];
        }
    }

    private JsValue LastIndexOf(JsValue original, JsValue self, JsValue[] arguments)
    {
        if (self is not JsString text || arguments is not [JsString sought, ..] || !MayBeLong(text, sought))
            return original.Call(self, arguments);

        double from = TypeConverter.ToNumber(arguments.At(1));
        int last = (int)Math.Clamp(double.IsNaN(from) ? text.Length : from, 0, text.Length - sought.Length);
        int places = PlacesBetweenChecks(sought.Length);
        for (; last >= 0; last -= places)
        {
            guard.CheckTime();
            int first = Math.Max(last - places + 1, 0);
            int found = text.ToString().AsSpan(first..(last + sought.Length)).LastIndexOf(sought.ToString());
            if (found >= 0)
                return first + found;
        }

        return -1;
    }
}
