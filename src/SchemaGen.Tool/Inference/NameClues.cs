using System.Text.RegularExpressions;

namespace SchemaGen.Tool.Inference;

/// <summary>What the names of elements and attributes say where the values leave a choice.</summary>
internal static partial class NameClues
{
    private static readonly string[] s_keyWords =
        ["id", "key", "code", "no", "nr", "num", "number", "sku", "uid", "guid", "uuid"];
    private static readonly string[] s_referenceWords = ["ref", "idref", "reference"];

    /// <summary>Whether a column is named as keys are: <c>id</c>, or <c>partNumber</c> in a <c>part</c>.</summary>
    public static bool NamesOwnKey(ValueColumn column)
    {
        string[] words = WordsOf(column.Name);
        return words.Any(s_keyWords.Contains) && !words.Except(s_keyWords).Except(WordsOf(column.Group.Name)).Any();
    }

    /// <summary>
    /// Whether a column is named after the records of a key, as <c>mainPart</c>, <c>partId</c> and <c>part/@ref</c> are
    /// after <c>part</c>, and <c>partCount</c> is not.
    /// </summary>
    public static bool NamesRecordsOf(ValueColumn column, ValueColumn key)
    {
        string? subject = SubjectOf(column.Name) ?? SubjectOf(column.Group.Name);
        return subject is not null && WordsOf(key.Group.Name).Contains(subject);
    }

    /// <summary>Whether a column's name says that it refers to something.</summary>
    public static bool NamesReference(ValueColumn column) => WordsOf(column.Name).Any(s_referenceWords.Contains);

    private static string? SubjectOf(string name) =>
        WordsOf(name).LastOrDefault(word => !s_keyWords.Contains(word) && !s_referenceWords.Contains(word));

    private static string[] WordsOf(string name) => [.. Word().Matches(name).Select(match => match.Value.ToLowerInvariant())];

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+")]
    private static partial Regex Word();
}
