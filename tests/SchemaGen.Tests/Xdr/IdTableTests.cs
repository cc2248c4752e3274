using CsCheck;
using SchemaGen.Dom;
using SchemaGen.Xdr;

namespace SchemaGen.Tests.Xdr;

public class IdTableTests
{
    [Fact]
    public void It_behaves_as_a_dictionary_does() => Gen.Select(Gen.Int[1, 6000], Gen.Int).Check(
        sample =>
        {
            int range = sample.Item1;
            Random random = new(sample.Item2);
            var document = new DomDocument();
            var table = new IdTable();
            Dictionary<string, IIdOwner> model = [];
            for (int step = 0; step < range * 4; step++)
            {
                string id = IdNumber(random.Next(range));
                DomElement owner = document.CreateElement("a");
                if (random.Next(range * 4) < step)
                    Assert.Equal(model.Remove(id), table.Remove(id));
                else
                    Assert.Equal(model.TryAdd(id, owner), table.TryAdd(id, owner));
            }

            List<string> ids = [.. Enumerable.Range(0, range).Select(IdNumber)];
            List<IdMatch> matches = [];
            table.FindAll($" {string.Join(" \n", ids)}", matches);
            List<IIdOwner> found = matches.ConvertAll(match => match.Owner);
            Assert.True(ids.Select(model.GetValueOrDefault).SequenceEqual(found));
            Assert.True(ids.Select(id => table.Find(id)).SequenceEqual(found));
        },
        cases: 20);

    [Fact]
    public void A_key_equals_only_that_of_the_same_ID()
    {
        Gen<string> id = Gen.String[Gen.OneOfConst('\0', '\u0001', 'a', '\u007f', '\u0080', 'á'), 0, 11];
        Gen.Select(id, id, Gen.Int[0, 11]).Check(sample =>
        {
            string first = sample.Item1;
            string other = sample.Item2;
            string second = other[..Math.Min(sample.Item3, other.Length)] + first;
            var table = new IdTable();
            DomElement owner = new DomDocument().CreateElement("a");

            table.TryAdd(first, owner);

            Assert.Equal(first, table.IdOf(1));
            Assert.Equal(first == second, table.Find(second) == owner);
        });
    }

    // Short, at the longest that fits a key, long, and outside ASCII.
    private static string IdNumber(int number) => (number % 4) switch
    {
        0 => $"id{number}",
        1 => $"i{number:D8}",
        2 => $"an-id-of-some-length-{number}",
        _ => $"é{number}",
    };
}
