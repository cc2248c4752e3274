using CsCheck;

namespace SchemaGen.Typed.Tests;

public sealed class DocumentOrderTests
{
    [Theory]
    [InlineData(SelectionLanguage.XPath)]
    [InlineData(SelectionLanguage.XslPattern)]
    public void Unions_and_comparisons_agree_with_a_walk_while_siblings_move(SelectionLanguage language) => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            var document = DomDocument.Parse($"<r>{Networks.Repeat(200, i => $"<a n='{i}'><b n='{i}'/></a><!---->")}</r>");
            document.SelectionLanguage = language;
            DomElement root = document.DocumentElement;
            for (int step = 0; step < 10; step++)
            {
                root.InsertBefore(root.ChildNodes[random.Next(200, 400)], root.ChildNodes[random.Next(200)]);
                string[] paths = [RandomPath(random), RandomPath(random), RandomPath(random)];
                DomNode[] nodes = [.. paths.Select(path => root.SelectSingleNode(path))];
                List<DomNode> walked = [.. root.SelectNodes(".//*")];

                Assert.Equal(walked.Where(nodes.Contains), root.SelectNodes(string.Join("|", paths)));
                Assert.Equal(
                    walked.IndexOf(nodes[0]) < walked.IndexOf(nodes[1]),
                    nodes[0].CompareDocumentPosition(nodes[1]).HasFlag(DomDocumentPosition.Following));
            }
        },
        cases: 20);

    private static string RandomPath(Random random) => $"a[@n='{random.Next(200)}']{(random.Next(2) == 0 ? "/b" : "")}";
}
