using System.Diagnostics;
using System.Xml.Linq;
using Campus;

namespace SchemaGen.Benchmarks;

/// <summary>How time and allocated memory grow with ten times the input: the best of several runs at each size.</summary>
internal static class ScalingReport
{
    public static void Print()
    {
        Compare("Load", 100_000, size => With(Documents.Schedule(size), bytes => Schedule.Load(bytes.Open())));
        Compare("Load with XDocument, for comparison", 100_000, size =>
            With(Documents.Schedule(size), bytes => XDocument.Load(bytes.Open())));
        Compare("Stream", 100_000, size => With(Documents.Schedule(size), bytes => Student.Stream(bytes.Open()).Count()));
        Compare("Indexing a list in a loop", 100_000, size =>
            With(Loaded(size), schedule => Enumerable.Range(0, size).Sum(i => schedule.Students[i].Credits)));
        Compare("Adding children one by one", 100_000, size => () => AddStudents(size));
        Compare("Reverse lists", 100_000, size =>
            With(Loaded(size), schedule => schedule.Students.Sum(student => student.Attends.Count)));
        Compare(
            "One element's attributes",
            10_000,
            size => With($"<a {string.Join(' ', Enumerable.Range(0, size).Select(i => $"a{i}='{i}'"))}/>", text =>
                ReadAttributes(text, size)));
    }

    private static Schedule Loaded(int size) => Schedule.Load(Documents.Schedule(size).Open());

    private static Func<object> With<T>(T input, Func<T, object> work) => () => work(input);

    private static Schedule AddStudents(int count)
    {
        Schedule schedule = Loaded(1);
        for (int i = 0; i < count; i++)
        {
            schedule.Students.Add(
                new() { Id = $"N{i}", Name = "New", Year = Year.Junior, Credits = i, Enrolled = DateOnly.MinValue });
        }

        return schedule;
    }

    private static DomDocument ReadAttributes(string text, int count)
    {
        var document = DomDocument.Parse(text);
        for (int i = 0; i < count; i++)
            document.DocumentElement.SetAttribute($"b{i}", document.DocumentElement.GetAttribute($"a{i}"));
        return document;
    }

    // A tenth of the size fits in the processor's cache and needs no collection, so a second step shows the trend beyond that.
    private static void Compare(string name, int size, Func<int, Func<object>> prepare)
    {
        // The smallest goes last, so that it meets compiled code.
        Cost middle = Measure(prepare(size), runs: 7);
        Cost large = Measure(prepare(size * 10), runs: 3);
        Cost small = Measure(prepare(size / 10), runs: 7);
        Console.WriteLine($"{name}: {middle.Milliseconds:F1} ms at {size:N0}");
        Console.WriteLine($"  from a tenth: {middle.Over(small)}");
        Console.WriteLine($"  to ten times: {large.Over(middle)}");
    }

    private static Cost Measure(Func<object> work, int runs) =>
        Enumerable.Range(0, runs).Select(_ => Measure(work)).MinBy(cost => cost.Milliseconds);

    private static Cost Measure(Func<object> work)
    {
        GC.Collect();
        TimeSpan paused = GC.GetTotalPauseDuration();
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        long start = Stopwatch.GetTimestamp();
        work();
        return new(
            Stopwatch.GetElapsedTime(start).TotalMilliseconds,
            (GC.GetTotalPauseDuration() - paused).TotalMilliseconds,
            GC.GetAllocatedBytesForCurrentThread() - allocated);
    }

    private readonly record struct Cost(double Milliseconds, double Paused, long Allocated)
    {
        public string Over(Cost smaller) =>
            $"{Milliseconds / smaller.Milliseconds:F1} times the time "
                + $"({(Milliseconds - Paused) / (smaller.Milliseconds - smaller.Paused):F1} without the collector's pauses), "
                + $"{(double)Allocated / smaller.Allocated:F1} times the memory";
    }
}
