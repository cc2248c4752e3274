using System.Globalization;
using System.Text;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Inference;

/// <summary>
/// Writes inferred rules for a person to review: the keys, then the references under the kind that they lead to.
/// </summary>
internal sealed class SetFileWriter(InferredSet set, SchemaChooser schemas)
{
    private const int LongestExample = 60;

    private readonly StringBuilder _text = new();

    public string Write(string? className)
    {
        string none = Attribute("none", set.NoneWords.Count == 0 ? null : string.Join(' ', set.NoneWords));
        Line("<?xml version=\"1.0\" encoding=\"utf-8\"?>");
        Line("<!-- Inferred from the data: review it. To use a doubtful rule, remove the comment marks around it. -->");
        Line($"<set xmlns=\"{XdrNamespaces.Options}\"{Attribute("class", className)}{none}>");

        Heading("Keys");
        foreach (InferredKind kind in set.Kinds.OrderBy(kind => kind.ToString(), StringComparer.Ordinal))
            WriteKey(kind);

        IEnumerable<InferredReference> references = set.References
            .OrderBy(reference => reference.Targets[0].ToString(), StringComparer.Ordinal)
            .ThenBy(reference => reference.Doubt is not null).ThenBy(reference => reference.ToString(), StringComparer.Ordinal);
        foreach (IGrouping<InferredKind, InferredReference> group in references.GroupBy(reference => reference.Targets[0]))
        {
            Heading($"References to {group.Key}");
            foreach (InferredReference reference in group)
                WriteReference(reference);
        }

        Line("</set>");
        return _text.ToString();
    }

    private static string Attribute(string name, string? value)
    {
        if (value is null)
            return "";

        using var escaped = new StringWriter();
        XmlEscaping.WriteAttribute(escaped, value, '"');
        return $" {name}=\"{escaped}\"";
    }

    // A comment cannot hold two hyphens in a row, and should hold nothing that breaks or reorders its line.
    private static string Comment(string text)
    {
        var safe = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool isUnseen = !XmlChars.IsLegal(rune.Value) || Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control
                or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
            bool isSecondHyphen = rune.Value == '-' && safe.Length > 0 && safe[^1] == '-';
            safe.Append(isUnseen || isSecondHyphen ? $"&#{rune.Value};" : rune.ToString());
        }

        return $"<!-- {safe} -->";
    }

    private static string Counted(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    private static string HitRateOf(InferredReference reference)
    {
        int hits = reference.UsesOf(reference.Hits);
        int all = hits + reference.UsesOf(reference.Misses);
        string rate = $"{100L * hits / all}%: {hits} of {all} found, {reference.Hits.Count} of {reference.Values} distinct";
        if (reference.Misses.Count == 0)
            return rate;

        IEnumerable<string> examples = reference.Misses.Take(Thresholds.Several)
            .Select(value => value.Length > LongestExample ? $"'{value[..LongestExample]}...'" : $"'{value}'");
        return $"{rate}; not {string.Join(", ", examples)}{(reference.Misses.Count > Thresholds.Several ? ", ..." : "")}";
    }

    private void WriteKey(InferredKind kind)
    {
        string files = kind.Files.Count() == 1 ? kind.Files.First().Place.RelativePath : Counted(kind.Files.Count(), "file");
        string duplicates = kind.Duplicates == 0 ? "all unique" : Counted(kind.Duplicates, "duplicate");
        string note = $" {Comment($"{Counted(kind.Records, "record")} in {files}, {duplicates}")}";
        foreach (string? schema in schemas.For(kind))
        {
            Line($"  <key of=\"{kind}\" is=\"{kind.Step}\"{Attribute("schema", schema)}/>{note}");
            note = "";
        }
    }

    private void WriteReference(InferredReference reference)
    {
        string targets = string.Join(' ', reference.Targets);
        string rule = $"<reference from=\"{reference}\" to=\"{targets}\"{Attribute("schema", schemas.For(reference))}/>";
        if (reference.Doubt is null)
            Line($"  {rule} {Comment(HitRateOf(reference))}");
        else
            Line($"  {Comment(rule)} {Comment($"Doubtful: {reference.Doubt}. {HitRateOf(reference)}")}");
    }

    private void Heading(string title)
    {
        Line("");
        Line($"  {Comment(title)}");
    }

    private void Line(string line) => _text.Append(line).Append('\n');
}
