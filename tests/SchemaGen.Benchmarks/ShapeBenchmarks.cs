using System.Xml.Linq;
using BenchmarkDotNet.Attributes;

namespace SchemaGen.Benchmarks;

/// <summary>A load, and a sum over the whole document that both sides must agree on.</summary>
public abstract class ShapeBenchmark
{
    [GlobalSetup]
    public void RequireAgreement()
    {
        if (Typed() != Linq())
            throw new InvalidOperationException($"The two sums of {GetType().Name} differ.");
    }

    [Benchmark]
    public long Typed() => SumTyped(Document.Open());

    [Benchmark(Baseline = true)]
    public long Linq()
    {
        XElement root = XDocument.Load(Document.Open()).Root;
        return SumLinq(root, root.Name.Namespace);
    }

    protected abstract byte[] Document { get; }

    protected abstract long SumTyped(Stream document);

    protected abstract long SumLinq(XElement root, XNamespace own);
}

public class DeepShape : ShapeBenchmark
{
    protected override byte[] Document { get; } = Shapes.Deep();

    protected override long SumTyped(Stream document) => Sum(Outlines.Outline.Load(document));

    protected override long SumLinq(XElement root, XNamespace own) => Sum(root, own + "section", own + "title", "weight");

    private static long Sum(IEnumerable<Outlines.Section> sections)
    {
        long sum = 0;
        foreach (Outlines.Section section in sections)
            sum += section.Weight + section.Title.Length + Sum(section.SectionElement);
        return sum;
    }

    private static long Sum(XElement parent, XName sectionName, XName title, XName weight)
    {
        long sum = 0;
        foreach (XElement section in parent.Elements(sectionName))
        {
            sum += (int)section.Attribute(weight) + section.Element(title).Value.Length;
            sum += Sum(section, sectionName, title, weight);
        }

        return sum;
    }
}

public class AttributeShape : ShapeBenchmark
{
    protected override byte[] Document { get; } = Shapes.Attributes();

    protected override long SumTyped(Stream document) => Surveys.Survey.Load(document)
        .Sum(reading => reading.Count3.Value + (long)reading.Level2.Value + reading.Site.Length + (reading.Note4?.Length ?? 0));

    protected override long SumLinq(XElement root, XNamespace own)
    {
        XName count = "count3";
        XName level = "level2";
        XName site = "site";
        XName note = "note4";
        return root.Elements().Sum(reading => (int)reading.Attribute(count) + (long)(double)reading.Attribute(level)
            + reading.Attribute(site).Value.Length + (reading.Attribute(note)?.Value.Length ?? 0));
    }
}

public class TextShape : ShapeBenchmark
{
    protected override byte[] Document { get; } = Shapes.Text();

    protected override long SumTyped(Stream document) => Journals.Journal.Load(document)
        .Sum(article => article.Heading.Length + article.Paragraph.Sum(paragraph => paragraph.Length));

    protected override long SumLinq(XElement root, XNamespace own)
    {
        XName heading = own + "heading";
        XName paragraph = own + "paragraph";
        return root.Elements()
            .Sum(article => article.Element(heading).Value.Length + article.Elements(paragraph).Sum(each => each.Value.Length));
    }
}

/// <summary>Follows every reference. The peer does so through a dictionary.</summary>
public class ReferenceShape : ShapeBenchmark
{
    protected override byte[] Document { get; } = Shapes.References();

    protected override long SumTyped(Stream document) =>
        Networks.Network.Load(document).Sum(station => (long)station.Hub.Height + station.Links.Sum(link => link.Height));

    protected override long SumLinq(XElement root, XNamespace own)
    {
        XName id = "id";
        XName height = "height";
        XName hub = "hub";
        XName links = "links";
        Dictionary<string, XElement> byId = root.Elements().ToDictionary(station => station.Attribute(id).Value);
        return root.Elements().Sum(station =>
            (long)HeightOf(station.Attribute(hub).Value) + station.Attribute(links).Value.Split(' ').Sum(HeightOf));

        int HeightOf(string target) => (int)byId[target].Attribute(height);
    }
}
