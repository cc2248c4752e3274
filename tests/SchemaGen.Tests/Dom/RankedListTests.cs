using CsCheck;
using SchemaGen.Dom;

namespace SchemaGen.Tests.Dom;

public class RankedListTests
{
    [Fact]
    public void It_agrees_with_a_List_as_it_grows_and_empties() => Gen.Select(Gen.Int, Gen.Int[0, 600], Gen.Bool).Check(
        sample =>
        {
            (int seed, int initial, bool editsOnlyTheEnd) = sample;
            var random = new Random(seed);
            List<object> model = [.. Enumerable.Range(0, initial).Select(_ => new object())];
            RankedList<object> list = [.. model];
            for (int step = 0; step < 3000; step++)
            {
                bool inserts = model.Count == 0 || random.Next(10) < (step < 1000 ? 8 : 2);
                int last = inserts ? model.Count : model.Count - 1;
                int index = editsOnlyTheEnd && step < 1500 ? last : random.Next(last + 1);
                object item = inserts ? new object() : model[index];
                if (inserts)
                {
                    model.Insert(index, item);
                    list.Insert(index, item);
                    Assert.Same(item, list[index]);
                }
                else
                {
                    model.RemoveAt(index);
                    list.RemoveAt(index);
                }

                Assert.Equal(inserts ? index : -1, list.IndexOf(item));
                if (step % 250 == 0)
                    Assert.Equal(model, Enumerable.Range(0, list.Count).Select(i => list[i]));
            }
        },
        cases: 30);
}
