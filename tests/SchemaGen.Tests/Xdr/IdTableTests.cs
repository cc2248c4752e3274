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
            (int range, Random random) = (sample.Item1, new(sample.Item2));
            var document = new DomDocument();
            var table = new IdTable();
            Dictionary<string, IIdOwner> model = [];
            for (int step = 0; step < range * 4; step++)
            {
                string id = $"id{random.Next(range)}";
                DomElement owner = document.CreateElement("a");
                if (random.Next(range * 4) < step)
                    Assert.Equal(model.Remove(id), table.Remove(id));
                else
                    Assert.Equal(model.TryAdd(id, owner), table.TryAdd(id, owner));
            }

            List<string> ids = [.. Enumerable.Range(0, range).Select(i => $"id{i}")];
            List<IdMatch> matches = [];
            table.FindAll($" {string.Join(" \n", ids)}", matches);
            List<IIdOwner> found = matches.ConvertAll(match => match.Owner);
            Assert.True(ids.Select(model.GetValueOrDefault).SequenceEqual(found));
            Assert.True(ids.Select(id => table.Find(id)).SequenceEqual(found));
        },
        cases: 20);
}
