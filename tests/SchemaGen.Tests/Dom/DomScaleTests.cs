using CsCheck;
using SchemaGen.Dom;

namespace SchemaGen.Tests.Dom;

public class DomScaleTests
{
    private static readonly Dictionary<string, Action<DomDocument>> s_loops = new()
    {
        ["children"] = document => EachIndex(() => document.DocumentElement.ChildNodes, _ => { }),
        ["by name"] = document => EachIndex(() => document.GetElementsByTagName("b"), _ => { }),
        ["by name, setting attributes"] = document =>
            EachIndex(() => document.GetElementsByTagName("b"), b => b.SetAttribute("x", "1")),
        ["by name, adding children"] = document =>
            EachIndex(() => document.GetElementsByTagNameNS("*", "b"), b => b.AppendChild(document.CreateElement("c"))),
        ["by name, with an inner list"] = document =>
            EachIndex(() => document.GetElementsByTagName("b"), b => b.RemoveChild(b.GetElementsByTagName("c")[0])),
        ["by name, removing"] = document =>
        {
            for (DomNodeList list = document.GetElementsByTagName("b"); list.Length > 0;)
                document.DocumentElement.RemoveChild(list[0]);
        },
        ["by name, moving to another document"] = document =>
        {
            DomElement other = DomDocument.Parse("<o/>").DocumentElement;
            for (DomNodeList list = document.GetElementsByTagName("b"); list.Length > 0;)
                other.AppendChild(list[0]);
        },
        ["by name, appending"] = document =>
        {
            DomNodeList list = document.GetElementsByTagName("b");
            for (int wanted = 2 * list.Length; list.Length < wanted;)
                document.DocumentElement.AppendChild(document.CreateElement("b"));
        },
        ["attributes"] = document =>
        {
            DomElement root = document.DocumentElement;
            Assert.True(root.CloneNode(deep: true).IsEqualNode(root));
            for (int i = 0, count = root.Attributes.Length; i < count; i++)
                root.SetAttribute($"n{i}", root.GetAttribute(root.Attributes[i].NodeName));
        },
    };

    public static TheoryData<string> Loops => [.. s_loops.Keys];

    [DebugTheory]
    [MemberData(nameof(Loops))]
    public void Ten_times_the_size_takes_about_ten_times_the_steps(string loop) => Steps.AssertNearLinear(size =>
    {
        DomDocument document = DocumentOf(size);
        return () => s_loops[loop](document);
    });

    [Fact]
    public void Lists_that_follow_edits_equal_a_fresh_walk() =>
        Gen.Select(Gen.Int[0, 4], Gen.Int[0, 999], Gen.Int[0, 999]).Array[40].Check(edits =>
    {
        DomDocument document = DomDocument.Parse($"<r>{string.Concat(Enumerable.Repeat("<b><c><b/></c></b><c/>", 25))}</r>");
        DomNodeList all = document.GetElementsByTagName("*");
        DomNodeList named = document.GetElementsByTagName("b");
        foreach ((int kind, int first, int second) in edits)
        {
            DomNode a = all[1 + (first % (all.Length - 1))];
            DomNode b = all[second % all.Length];
            _ = kind switch
            {
                0 when all.Length > 80 => a.ParentNode.RemoveChild(a),
                1 => document.RenameNode(a, null, a.NodeName == "b" ? "c" : "b"),
                2 when a != b && !a.CompareDocumentPosition(b).HasFlag(DomDocumentPosition.ContainedBy) => b.AppendChild(a),
                _ => b.InsertBefore(a.CloneNode(deep: true), b.FirstChild),
            };
            Assert.Equal(document.ElementsInSubtree(), all);
            Assert.Equal(document.ElementsInSubtree().Where(element => element.TagName == "b"), named);
        }
    }, cases: 40);

    private static void EachIndex(Func<DomNodeList> list, Action<DomElement> visit)
    {
        for (int i = 0; i < list().Length; i++)
            visit((DomElement)list()[i]);
    }

    private static DomDocument DocumentOf(int size)
    {
        string attributes = string.Concat(Enumerable.Range(0, size).Select(i => $" a{i}='v'"));
        return DomDocument.Parse($"<r{attributes}>{string.Concat(Enumerable.Repeat("<b><c/></b>", size))}</r>");
    }
}
