using System.Xml;
using System.Xml.Linq;
using System.Xml.Serialization;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;

namespace SchemaGen.Benchmarks;

public class LoadSchedule
{
    private readonly byte[] _document = Documents.Schedule();
    private readonly XmlSerializer _serializer = new(typeof(SerializedSchedule));
    private readonly Func<byte[], XmlDocument> _validating = Peers.Validating(Documents.ScheduleNamespace, "schedule.xdr");

    [Benchmark]
    public object Typed() => Campus.Schedule.Load(_document.Open());

    [Benchmark]
    public long Stream() => Campus.Student.Stream(_document.Open()).LongCount();

    [Benchmark]
    public long Floor() => Peers.ReadEveryValue(_document);

    [Benchmark]
    public object Serializer() => _serializer.Deserialize(XmlReader.Create(_document.Open()));

    [Benchmark(Baseline = true)]
    public object Linq() => XDocument.Load(_document.Open());

    [Benchmark]
    public object Dom() => Peers.LoadXmlDocument(_document);

    [Benchmark]
    public object ValidatingDom() => _validating(_document);
}

public class LoadUnits
{
    private readonly byte[] _document = Documents.Units();
    private readonly Func<byte[], XmlDocument> _validating = Peers.Validating(Documents.UnitsNamespace, "units.xdr");

    [Benchmark]
    public object Typed() => Game.UnitInfos.Load(_document.Open());

    [Benchmark]
    public long Stream() => Game.UnitInfo.Stream(_document.Open()).LongCount();

    [Benchmark]
    public long Floor() => Peers.ReadEveryValue(_document);

    [Benchmark(Baseline = true)]
    public object Linq() => XDocument.Load(_document.Open());

    [Benchmark]
    public object ValidatingDom() => _validating(_document);
}

/// <summary>A typed load makes no nodes for plain leaves. This pays for them all, by visiting each element.</summary>
public class LoadAndVisit
{
    private byte[] _document;

    [Params("Schedule", "Units")]
    public string Document { get; set; }

    [GlobalSetup]
    public void Prepare() => _document = Document == "Schedule" ? Documents.Schedule() : Documents.Units();

    [Benchmark]
    public int Typed() =>
        (Document == "Schedule" ? Campus.Schedule.Load(_document.Open()).Node : Game.UnitInfos.Load(_document.Open()).Node)
            .SelectNodes(".//*").Length;

    [Benchmark(Baseline = true)]
    public int Linq() => XDocument.Load(_document.Open()).Root.Descendants().ToList().Count;
}

/// <summary>Documents of 2 KB, with the schema already compiled.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class LoadSmall
{
    private readonly byte[] _schedule = Documents.Schedule(12);
    private readonly byte[] _unit = Documents.Units(1);

    [Benchmark, BenchmarkCategory("Schedule")]
    public object TypedSchedule() => Campus.Schedule.Load(_schedule.Open());

    [Benchmark(Baseline = true), BenchmarkCategory("Schedule")]
    public object LinqSchedule() => XDocument.Load(_schedule.Open());

    [Benchmark, BenchmarkCategory("Unit")]
    public object TypedUnit() => Game.UnitInfos.Load(_unit.Open());

    [Benchmark(Baseline = true), BenchmarkCategory("Unit")]
    public object LinqUnit() => XDocument.Load(_unit.Open());
}
