using CsCheck;

namespace SchemaGen.Tests.Patterns;

/// <summary>Random documents, and random queries written both as an XSL Pattern and in XPath.</summary>
internal static class Samples
{
    private static readonly Gen<string> Name = Gen.OneOfConst("a", "b", "c");

    public static Gen<string> Document { get; } = Element(4);

    public static Gen<(string Pattern, string XPath)> Query { get; } = Gen.Frequency(
        (4, Path(2)),
        (1, Gen.Select(Path(1), Path(1), (x, y) => Join("{0} | {1}", x, y))),
        (1, FilteredUnion()));

    private static Gen<string> Element(int depth)
    {
        Gen<string> leaf = Gen.OneOfConst("<a>1</a>", "<b>2</b>", "<c/>", "<b x='2'>10</b>", "<!--n-->7<!--n-->", "<?p i?>");
        Gen<string> child = depth == 0 ? leaf : Gen.Frequency((1, leaf), (2, Element(depth - 1)));
        return Gen.Select(
            Name,
            Gen.OneOfConst("", " x='1'", " y='2'", " y='1' x='2'"),
            child.Array[1, 3],
            (name, attributes, children) => $"<{name}{attributes}>{string.Concat(children)}</{name}>");
    }

    private static Gen<(string, string)> FilteredUnion() =>
        Gen.Select(Path(1), Path(1), Filter(1), Step(1), (x, y, filter, step) =>
            Join("({0} | {1})[{2}]/{3}", x, y, filter, step));

    private static Gen<(string, string)> Path(int depth) => Gen.Select(
        Same("", "/", "//", "//", ".//"),
        Step(depth),
        Gen.Select(
            Same("/", "/", "//"),
            Gen.Frequency((6, Step(depth)), (1, Same("..", "."))),
            (slash, step) => Join("{0}{1}", slash, step)).Array[0, 3],
        Same("", "", "", "/@x", "/@*", "//@y"),
        (start, first, rest, end) => rest.Append(end)
            .Aggregate(Join("{0}{1}", start, first), (path, more) => Join("{0}{1}", path, more)));

    private static Gen<(string, string)> Step(int depth)
    {
        Gen<(string, string)> test = Gen.Frequency(
            (8, Same("a", "b", "c", "*", "*", "node()", "text()", "comment()")),
            (1, Gen.Const(("pi()", "processing-instruction()"))));
        if (depth == 0)
            return test;

        Gen<(string, string)> filtered =
            Gen.Select(
                test, Filter(depth).Array[1, 2], (step, filters) => filters.Aggregate(step, (x, y) => Join("{0}[{1}]", x, y)));
        return Gen.Frequency((2, test), (1, filtered));
    }

    private static Gen<(string, string)> Filter(int depth)
    {
        Gen<(string, string)> simple = Gen.OneOf(
            Path(depth - 1),
            Same("@x", "@x = '1'", "@* != '2'", "a = '1'", "b = '2'", "@y < 2", "*/@x >= 2"),
            Gen.OneOfConst(
                ("end()", "position() = last()"), ("index() $gt$ 0", "position() > 1"), ("nodeName() = 'a'", "name() = 'a'")));
        return Gen.OneOf(
            simple,
            Gen.Int[0, 2].Select(index => ($"{index}", $"{index + 1}")),
            simple.Select(x => Join("not({0})", x)),
            Gen.Select(simple, Same("and", "or"), simple, (x, word, y) => Join("({0}) {1} ({2})", x, word, y)));
    }

    private static Gen<(string, string)> Same(params string[] texts) => Gen.OneOfConst(texts).Select(text => (text, text));

    private static (string, string) Join(string format, params (string Pattern, string XPath)[] parts) =>
        (
            string.Format(null, format, [.. parts.Select(part => part.Pattern)]),
            string.Format(null, format, [.. parts.Select(part => part.XPath)]));
}
