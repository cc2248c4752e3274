using System.Globalization;
using System.Text;

namespace SchemaGen.Generator.CSharp;

/// <summary>Turns XML names into C# identifiers, the same way in every culture.</summary>
internal static class Identifiers
{
    // Metadata allows 1,023 bytes for a type with its namespace.
    private const int Longest = 200;

    /// <summary><c>full-time</c> is <c>FullTime</c>, <c>1</c> is <c>_1</c>, <c>-12.00</c> is <c>Minus12Point00</c>.</summary>
    public static string PascalCase(string xml)
    {
        var name = new StringBuilder(xml.Length + 1);
        bool startsWord = true;
        for (int i = 0; i < xml.Length && name.Length < Longest; i++)
        {
            char c = xml[i];
            bool beforeDigit = IsDigitAt(xml, i + 1);
            if (IsPart(c) && c != '_')
                name.Append(startsWord ? char.ToUpperInvariant(c) : c);
            else if (c == '-' && i == 0 && (beforeDigit || (xml.Length > 1 && xml[1] == '.' && IsDigitAt(xml, 2))))
                name.Append("Minus");
            else if (c == '.' && beforeDigit && (i == 0 || IsDigitAt(xml, i - 1) || (i == 1 && xml[0] == '-')))
                name.Append("Point");
            else if (beforeDigit && IsDigitAt(xml, i - 1))
                name.Append('_');
            startsWord = !IsPart(c) || c == '_';
        }

        return name.Length > 0 && IsStart(name[0]) ? name.ToString() : $"_{name}";
    }

    public static bool IsValid(string name) => name.Length is > 0 and <= Longest && IsStart(name[0]) && name.All(IsPart);

    /// <summary>A name as source code must have it. Every keyword is in lower-case ASCII, so any such name gets an '@'.</summary>
    public static string InSource(string name) =>
        name.All(c => c is (>= 'a' and <= 'z') or '_') && name != "_" ? $"@{name}" : name;

    /// <summary>A project's root namespace, which MSBuild lets hold characters that C# does not.</summary>
    public static string ValidNamespace(string dotted) => string.Join(".",
        dotted.Split(['.'], StringSplitOptions.RemoveEmptyEntries)
        .Select(part => (IsStart(part[0]) ? "" : "_") + string.Concat(part.Select(c => IsPart(c) ? c : '_'))));

    private static bool IsDigitAt(string text, int index) =>
        index >= 0 && index < text.Length && text[index] is >= '0' and <= '9';

    private static bool IsStart(char c) =>
        char.IsLetter(c) || c == '_' || char.GetUnicodeCategory(c) == UnicodeCategory.LetterNumber;

    private static bool IsPart(char c) =>
        char.IsDigit(c) || IsStart(c)
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
