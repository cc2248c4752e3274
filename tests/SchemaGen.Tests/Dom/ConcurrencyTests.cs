using SchemaGen.Dom;

namespace SchemaGen.Tests.Dom;

public class ConcurrencyTests
{
    private const int Threads = 8;

    private static readonly string s_source =
        "<!DOCTYPE r [<!ENTITY e 'x<i/>'><!ENTITY t 'y'><!ATTLIST b id ID #IMPLIED d CDATA 'z'>]><r>"
        + string.Concat(Enumerable.Range(0, 200).Select(i => $"<b id='k{i}' t='&t;{i}'>{i}</b><c>&e;</c>")) + "</r>";

    [Fact]
    public async Task Eight_readers_of_a_fresh_document_get_the_same_answers_and_the_same_nodes()
    {
        for (int round = 0; round < 10; round++)
        {
            DomDocument document = DomDocument.Parse(s_source);

            List<object>[] seen = await OnAllThreads(_ => Read(document));

            Assert.All(seen, answers => Assert.Equal(Read(document), answers));
        }
    }

    [Fact]
    public async Task Readers_never_see_half_of_a_locked_write()
    {
        DomDocument document = DomDocument.Parse("<r n='0'/>");
        DomElement root = document.DocumentElement;

        int[] tears = await OnAllThreads(thread => Enumerable.Range(0, 300).Count(_ =>
        {
            using (thread % 2 == 0 ? document.WriteLock() : document.ReadLock())
            {
                if (thread % 2 == 0)
                {
                    root.AppendChild(document.CreateElement("b"));
                    Thread.Yield();
                    root.SetAttribute("n", $"{root.ChildNodes.Length}");
                }

                return root.GetAttribute("n") != $"{document.GetElementsByTagName("b").Length}";
            }
        }));

        Assert.Equal((0, "1200"), (tears.Sum(), root.GetAttribute("n")));
    }

    [Fact]
    public void Locks_nest_but_a_reader_cannot_become_a_writer()
    {
        var document = new DomDocument();

        using (document.WriteLock())
        using (document.ReadLock())
            document.WriteLock().Dispose();
        using (document.ReadLock())
            Assert.Throws<LockRecursionException>(document.WriteLock);
    }

    private static List<object> Read(DomDocument document)
    {
        List<object> answers = [.. document.Doctype.Entities, document.Doctype.Entities[0].LastChild];
        DomNodeList list = document.GetElementsByTagName("b");
        for (int i = 0; i < list.Length; i++)
        {
            var b = (DomElement)list[i];
            answers.AddRange([b, b.Text, b.GetAttribute("t"), b.FirstChild, b.CloneNode(deep: true).Xml, .. b.Attributes,
                .. b.GetAttributeNode("t").ChildNodes]);
            answers.AddRange(
                [document.NodeFromId($"k{i}"), document.DocumentElement.ChildNodes[i], b.NextSibling.FirstChild.Definition]);
        }

        return [.. answers, document.Xml];
    }

    private static async Task<T[]> OnAllThreads<T>(Func<int, T> work)
    {
        using var start = new Barrier(Threads);
        return await Task.WhenAll(Enumerable.Range(0, Threads).Select(thread => Task.Factory.StartNew(() =>
        {
            start.SignalAndWait();
            return work(thread);
        }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
    }
}
