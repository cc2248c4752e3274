using System.Xml.Linq;
using BenchmarkDotNet.Attributes;

namespace SchemaGen.Benchmarks;

/// <summary>
/// Saving after a setter has changed one value, and with the validation of the whole document that any other edit brings.
/// </summary>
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
    public void TypedRevalidated()
    {
        _typed.Validate();
        Typed();
    }

    [Benchmark]
    public void Dom() => _typed.Node.OwnerDocument.Save(Stream.Null);

    [Benchmark(Baseline = true)]
    public void Linq() => _linq.Save(Stream.Null);
}
