using Crews;
using CsCheck;

namespace SchemaGen.Typed.Tests;

/// <summary>Random edits on every kind of live list, beside the same edits on <see cref="List{T}"/>.</summary>
public class ListModelTests
{
    private static readonly Gen<Step[]> s_steps =
        Gen.Select(
            Gen.Int[0, 11], Gen.Int[0, 999], Gen.Int[0, 999], Gen.Int[0, 999], (kind, list, a, b) => new Step(kind, list, a, b))
            .Array[1, 40];

    [Fact]
    public void Lists_of_elements_in_two_documents_end_as_Lists_do() =>
        Gen.Select(s_steps, Gen.Bool, Gen.OneOfConst(3, 50)).Check(
        sample =>
        {
            (Step[] steps, bool keepsBlanks, int size) = sample;
            Ship[] ships = [ShipOf("a", size, "\r\n\t", keepsBlanks), ShipOf("b", size, "\n  ", keepsBlanks)];
            IList<Hand>[] lists = [ships[0].Crew, ships[0].Officers, ships[1].Crew, ships[1].Officers];
            var model = new ElementModel(lists);

            foreach (Step step in steps)
                model.Apply(step);

            Ship[] reloaded = [.. ships.Select(ship => Ship.Parse(ship.Saved()))];
            IList<Hand>[] saved = [reloaded[0].Crew, reloaded[0].Officers, reloaded[1].Crew, reloaded[1].Officers];
            Assert.Equal(model.Ids, saved.Select(list => list.Select(hand => hand.Id).ToList()));
            Assert.Equal(4 * size, ships.Sum(ship => ship.Node.SelectNodes(".//comment()").Length));
        },
        cases: 150);

    [Theory]
    [InlineData("values")]
    [InlineData("reference elements")]
    [InlineData("IDREFS")]
    public void Lists_of_values_and_references_end_as_Lists_do(string kind) => s_steps.Check(
        steps =>
        {
            Ship ship = ShipOf("a", 4, "\n ", keepsBlanks: false);
            if (kind == "values")
                Compare(ship, steps, each => each.Skill, ["w", "x", "y", "z"], value => value);
            else
                Compare(ship, steps, each => kind == "IDREFS" ? each.Watch : each.Mate, [.. ship.Crew], hand => hand.Id);
        },
        cases: 100);

    [Theory]
    [InlineData("swap")]
    [InlineData("shuffle")]
    [InlineData("insertion sort")]
    [InlineData("write back")]
    public void The_usual_algorithms_work_on_every_kind_of_list(string algorithm) => Gen.Int.Check(
        seed =>
        {
            Ship ship = ShipOf("a", 40, "\n ", keepsBlanks: false);
            var stock = new Stock.Rowset();
            ship.Skill.AddRange(Enumerable.Range(0, 40).Select(i => $"s{i * 7 % 13}"));
            ship.Mate.AddRange(Enumerable.Range(0, 40).Select(i => ship.Crew[i * 7 % 13]));
            ship.Watch.AddRange(ship.Mate);
            stock.Rows.AddRange(Enumerable.Range(0, 40).Select(i => new Stock.Row { Bin = i * 7 % 40 }));

            Run(algorithm, seed, ship.Crew, hand => hand.Id);
            Run(algorithm, seed, ship.Crew.Children, child => child.Node.Xml);
            Run(algorithm, seed, ship.Officers, hand => hand.Id);
            Run(algorithm, seed, ship.Skill, skill => skill);
            Run(algorithm, seed, ship.Mate, hand => hand.Id);
            Run(algorithm, seed, ship.Watch, hand => hand.Id);
            Run(algorithm, seed, stock.Rows, row => $"{row.Bin}");
            Assert.Equal(ship.Crew.Select(hand => hand.Id), Ship.Parse(ship.Saved()).Crew.Select(hand => hand.Id));
        },
        cases: 4);

    private static void Run<T>(string algorithm, int seed, IList<T> live, Func<T, string> key)
    {
        List<T> model = [.. live];
        foreach (IList<T> list in new[] { model, live })
        {
            var random = new Random(seed);
            List<T> sorted = [.. list.OrderByDescending(key, StringComparer.Ordinal)];
            for (int i = 0; i < list.Count; i++)
            {
                int other = algorithm == "swap" ? list.Count - 1 : random.Next(i + 1);
                if (algorithm == "write back")
                    list[i] = sorted[i];
                else if (algorithm == "insertion sort")
                    Sink(list, i, key);
                else
                    (list[i], list[other]) = (list[other], list[i]);
            }
        }

        Assert.Equal(model, live.ToList());
    }

    private static void Sink<T>(IList<T> list, int index, Func<T, string> key)
    {
        T item = list[index];
        for (; index > 0 && string.CompareOrdinal(key(list[index - 1]), key(item)) > 0; index--)
            list[index] = list[index - 1];
        list[index] = item;
    }

    private static void Compare<T>(Ship ship, Step[] steps, Func<Ship, XdrList<T>> listOf, T[] pool, Func<T, string> key)
    {
        XdrList<T> live = listOf(ship);
        List<T> model = [];
        foreach (Step step in steps.Where(step => step.Kind < 10))
            Edit(step);

        List<T> before = [.. model];
        List<T> visited = [];
        foreach (T item in live)
        {
            Edit(steps[visited.Count % steps.Length]);
            visited.Add(item);
        }

        Assert.Equal(before, visited);
        Assert.Equal(model.Select(key), listOf(Ship.Parse(ship.Saved())).Select(key));

        void Edit(Step step)
        {
            T item = pool[step.B % pool.Length];
            int index = step.A % Math.Max(model.Count, 1);
            switch (model.Count == 0 ? 0 : step.Kind)
            {
                case 1:
                    live[index] = item;
                    model[index] = item;
                    break;
                case 2:
                    live.RemoveAt(index);
                    model.RemoveAt(index);
                    break;
                case 3:
                    live.Move(index, step.B % model.Count);
                    Move(model, index, step.B % model.Count);
                    break;
                case 4:
                    live.Sort((x, y) => string.CompareOrdinal(key(x), key(y)));
                    model.Sort((x, y) => string.CompareOrdinal(key(x), key(y)));
                    break;
                case 5:
                    Assert.Equal(model.RemoveAll(each => each.Equals(item)), live.RemoveAll(each => each.Equals(item)));
                    break;
                case 6:
                    live.AddRange(live.Skip(index).Take(3));
                    model.AddRange([.. model.Skip(index).Take(3)]);
                    break;
                default:
                    live.Insert(index, item);
                    model.Insert(index, item);
                    break;
            }
        }
    }

    private static void Move<T>(List<T> list, int from, int to)
    {
        T item = list[from];
        list.RemoveAt(from);
        list.Insert(to, item);
    }

    private static Ship ShipOf(string prefix, int size, string line, bool keepsBlanks)
    {
        string crew = string.Concat(Enumerable.Range(0, size).Select(i => $"{line}<!--{i}-->{line}<hand id='{prefix}{i}'/>"));
        string officers = string.Concat(Enumerable.Range(0, size).Select(i => $"{line}<hand id='o{prefix}{i}'/> <!--{i}-->"));
        return Ship.Parse(
            $"<ship>{line}<crew>{crew}{line}</crew>{officers}{line}</ship>", new() { PreserveWhiteSpace = keepsBlanks });
    }

    private sealed record Step(int Kind, int List, int A, int B);

    /// <summary>What lists of elements do: an element is in one place at most, and two in one list trade places.</summary>
    private sealed class ElementModel(IList<Hand>[] lists)
    {
        private readonly List<Hand>[] _models = [.. lists.Select(list => list.ToList())];
        private int _made;

        public IEnumerable<List<string>> Ids => _models.Select(model => model.ConvertAll(hand => hand.Id));

        public void Apply(Step step)
        {
            IList<Hand> live = lists[step.List % lists.Length];
            List<Hand> model = _models[step.List % lists.Length];
            List<Hand> all = [.. _models.SelectMany(each => each), new Hand { Id = $"new{_made++}" }];
            Hand item = all[step.B % all.Count];
            int index = step.A % Math.Max(model.Count, 1);
            XdrList<Hand> members = (live as Crew)?.Hand ?? (XdrList<Hand>)live;
            switch (model.Count == 0 ? 0 : step.Kind)
            {
                case 0 or 1:
                    live.Insert(index, item);
                    Take(item);
                    model.Insert(index, item);
                    break;
                case 2 or 3:
                    live[index] = item;
                    Assign(model, index, item);
                    break;
                case 4:
                    live.Add(item);
                    Take(item);
                    model.Add(item);
                    break;
                case 5:
                    live.RemoveAt(index);
                    model.RemoveAt(index);
                    break;
                case 6:
                    members.Move(index, step.B % model.Count);
                    Move(model, index, step.B % model.Count);
                    break;
                case 7:
                    members.Sort((x, y) => x.Id[^1] - y.Id[^1]);
                    _models[step.List % lists.Length] = [.. model.OrderBy(hand => hand.Id[^1])];
                    break;
                case 8:
                    List<Hand> range = [.. _models[step.B % lists.Length].Take(3)];
                    members.AddRange(lists[step.B % lists.Length].Take(3));
                    range.ForEach(Take);
                    model.AddRange(range);
                    break;
                case 9:
                    Assert.Equal(model.RemoveAll(hand => hand.Id[^1] == '2'), members.RemoveAll(hand => hand.Id[^1] == '2'));
                    break;
                default:
                    EditInsideLoop(live, [.. model], new Random(step.A));
                    break;
            }

            Assert.Equal(_models[step.List % lists.Length].IndexOf(item), live.IndexOf(item));
        }

        private void EditInsideLoop(IList<Hand> live, List<Hand> before, Random random)
        {
            List<Hand> visited = [];
            foreach (Hand hand in live)
            {
                visited.Add(hand);
                if (random.Next(before.Count) < 6)
                    Apply(new(random.Next(10), random.Next(), random.Next(), random.Next()));
            }

            Assert.Equal(before, visited);
        }

        private void Assign(List<Hand> model, int index, Hand item)
        {
            int other = model.IndexOf(item);
            if (other >= 0)
                model[other] = model[index];
            else
                Take(item);
            model[index] = item;
        }

        private void Take(Hand item) => Array.ForEach(_models, model => model.Remove(item));
    }
}
