using CsCheck;

namespace SchemaGen.Tests.Saving;

/// <summary>Well-formed files that use every freedom of spelling that XML gives.</summary>
internal static class RandomXml
{
    private static readonly Gen<string> s_blank = Gen.OneOfConst(" ", "  ", "\t", "\n", "\r\n", "\r", "\n\n  ");
    private static readonly Gen<string> s_gap = Gen.OneOf(Gen.Const(""), s_blank);
    private static readonly Gen<string> s_literal = Run(Gen.OneOf(s_blank, Gen.OneOfConst("x", "§", ">", "'", "\"")));

    private static readonly Gen<string> s_text =
        Run(Gen.OneOf(s_literal, Gen.OneOfConst("&lt;", "&amp;", "&gt;", "&apos;", "&#32;", "&#10;", "&#xD;", "&#x1F600;")));

    private static readonly Gen<string> s_aside = Gen.OneOf(
        s_blank, s_literal.Select(text => $"<!--{text}-->"),
        Gen.Select(s_blank, s_literal, (blank, text) => $"<?go{blank}{text}?>"));

    private static readonly Gen<string> s_assignment = Gen.Select(s_gap, s_gap, Gen.OneOfConst("'", "\""), s_text,
        (before, after, quote, value) => $"{before}={after}{quote}{value.Replace(quote, "&quot;")}{quote}");

    private static readonly Gen<string> s_attributes =
        from names in Gen.Shuffle(new[] { "a", "b", "long-name", "xml:lang" })
        from parts in Gen.Select(s_blank, s_assignment).Array[0, 4]
        select string.Concat(parts.Select((part, i) => part.Item1 + names[i] + part.Item2));

    private static readonly Gen<(string Name, bool HasMark)> s_encoding = Gen.OneOfConst(
        ("UTF-8", false), ("utf-8", true), ("UTF-16", true), ("UTF-16", false), ("UTF-16BE", true), ("UTF-32", true),
        ("windows-1252", false), ("windows-1251", false), ("Shift_JIS", false), ("iso-2022-jp", false));

    public static Gen<byte[]> File { get; } = Gen.Select(s_encoding, s_gap, Run(s_aside), Element(depth: 3), Run(s_aside),
        (encoding, gap, before, root, after) => Encodings.Bytes(
            $"<?xml version=\"1.0\" encoding='{encoding.Name}'{gap}?>{before}{root}{after}", encoding.Name, encoding.HasMark));

    private static Gen<string> Element(int depth)
    {
        Gen<string> leaf = Gen.OneOf(s_text, s_aside, s_literal.Select(text => $"<![CDATA[{text}]]>"));
        Gen<string> content = Run(depth == 0 ? leaf : Gen.OneOf(leaf, Element(depth - 1)));
        return Gen.Select(Gen.OneOfConst("e", "el", "f"), s_attributes, s_gap, content, s_gap, Gen.Bool,
            (name, attributes, gap, inside, endGap, isShort) =>
                isShort && inside.Length == 0
                    ? $"<{name}{attributes}{gap}/>"
                    : $"<{name}{attributes}{gap}>{inside}</{name}{endGap}>");
    }

    private static Gen<string> Run(Gen<string> piece) => piece.Array[0, 4].Select(string.Concat);
}
