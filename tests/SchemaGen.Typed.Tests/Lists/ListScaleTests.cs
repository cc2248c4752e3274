using Crews;

namespace SchemaGen.Typed.Tests;

public class ListScaleTests
{
    private static readonly Dictionary<string, Action<Crew>> s_loops = new()
    {
        ["indexing"] = crew => EachIndex(crew, (index, other) => crew[index].Motto = crew[other].Id),
        ["sorting"] = crew => crew.Sort((a, b) => string.CompareOrdinal(a.Id, b.Id)),
        ["shuffling"] = crew => EachIndex(crew, (index, other) => (crew[index], crew[other]) = (crew[other], crew[index])),
        ["moving"] = crew => EachIndex(crew, crew.Move),
        ["inserting"] = crew => EachIndex(crew, (index, other) => crew.Insert(other, new() { Id = $"new{index}" })),
        ["removing"] = crew => crew.RemoveAll(hand => hand.Id[^1] % 2 == 0),
    };

    public static TheoryData<string> Loops => [.. s_loops.Keys];

    [DebugTheory]
    [MemberData(nameof(Loops))]
    public void Ten_times_the_size_takes_about_ten_times_the_steps(string loop) => Steps.AssertNearLinear(size =>
    {
        IEnumerable<string> hands = Enumerable.Range(0, size).Select(i => $"\n  <hand id='h{Scatter(i, size)}'/>");
        Crew crew = Ship.Parse($"<ship><crew>{string.Concat(hands)}\n</crew></ship>").Crew;
        return () => s_loops[loop](crew);
    });

    private static void EachIndex(Crew crew, Action<int, int> visit)
    {
        int size = crew.Count;
        for (int i = 0; i < size; i++)
            visit(i, Scatter(i, size));
    }

    // The factor is a prime larger than any size, so each index comes up once.
    private static int Scatter(int index, int size) => index * 7919 % size;
}
