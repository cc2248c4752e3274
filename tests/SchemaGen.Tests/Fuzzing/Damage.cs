using System.Text;
using System.Text.RegularExpressions;
using SchemaGen.Dom;
using SchemaGen.Tests.Patterns;

namespace SchemaGen.Tests.Fuzzing;

/// <summary>What the fuzz tests of whole files share.</summary>
internal static partial class Damage
{
    /// <summary>Makes a few small edits, often only one, so that much of a long text stays well-formed.</summary>
    public static string Edit(this Random random, string seed, string[] words)
    {
        var text = new StringBuilder(seed);
        for (int edits = Math.Max(1, random.Next(4)); edits > 0 && text.Length > 0; edits--)
        {
            int at = random.Next(text.Length);
            int length = Math.Min(1 + random.Next(random.Next(2) == 0 ? 3 : 40), text.Length - at);
            Match name = Name().Match(seed, random.Next(seed.Length));
            Match other = Name().Match(text.ToString(), at);
            _ = random.Next(8) switch
            {
                0 => text.Remove(at, length),
                1 or 2 => text.Insert(at, random.Pick(words)),
                3 => text.Remove(at, length).Insert(at, random.Pick(words)),
                4 => text.Insert(random.Next(text.Length), text.ToString(at, length)),
                _ => text.Remove(other.Index, other.Length).Insert(other.Index, name.Value),
            };
        }

        return text.ToString();
    }

    public static void AssertExplained(ParseError error) =>
        Assert.True(error is { ErrorCode: not 0, Line: > 0, LinePos: > 0, Reason.Length: > 0 }, error.ToString());

    [GeneratedRegex(@"\b[a-z0-9]+\b")]
    private static partial Regex Name();
}
