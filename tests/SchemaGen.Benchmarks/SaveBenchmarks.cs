using System.Xml.Linq;
using BenchmarkDotNet.Attributes;

namespace SchemaGen.Benchmarks;

/// <summary>
/// Saving after a value is set, after a record is added, and with the whole validation that some edits bring.
/// </summary>
public class Save
{
    private XdrElement _typed;
    private Action _edit;
    private Action _add;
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
        _add = _typed is Campus.Schedule campus
            ? () => campus.Students.Add(new() { Id = $"N{_edits++}", Name = "N", Year = 0, Credits = 0, Enrolled = default })
            : () => ((Game.UnitInfos)_typed).Add(
                new() { Type = "N", Description = "N", Icon = "N", Prereq = "N", Flavors = new() });
    }

    [Benchmark]
    public void Typed()
    {
        _edit();
        _typed.Save(Stream.Null);
    }

    [Benchmark]
    public void TypedAfterAdding()
    {
        _add();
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
