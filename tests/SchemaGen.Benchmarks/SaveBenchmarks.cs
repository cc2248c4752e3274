using System.Xml.Linq;
using BenchmarkDotNet.Attributes;

namespace SchemaGen.Benchmarks;

/// <summary>Saving after one edit. The typed save validates the whole document first; the other two do not.</summary>
public class Save
{
    private XdrElement _typed;
    private Action _edit;
    private XDocument _linq;
    private int _edits;

    [Params("Schedule", "Units")]
    public string Document { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        byte[] bytes = Document == "Schedule" ? Documents.Schedule() : Documents.Units();
        _linq = XDocument.Load(bytes.Open());
        _typed = Document == "Schedule" ? Campus.Schedule.Load(bytes.Open()) : Game.UnitInfos.Load(bytes.Open());
        _edit = _typed is Campus.Schedule schedule
            ? () => schedule.Students[5].Credits = _edits++
            : () => ((Game.UnitInfos)_typed)[5].ICityCost = _edits++;
    }

    [Benchmark]
    public void Typed()
    {
        _edit();
        _typed.Save(Stream.Null);
    }

    [Benchmark]
    public void Dom() => _typed.Node.OwnerDocument.Save(Stream.Null);

    [Benchmark(Baseline = true)]
    public void Linq() => _linq.Save(Stream.Null);
}
