using CsCheck;

namespace SchemaGen.Generator.Tests;

/// <summary>Builds documents for random closed content models, setting the members in random order.</summary>
public class RandomModelTests
{
    private const int ModelsPerSchema = 60;
    private const string Names = "abcdefgh";

    [Fact]
    public void Members_set_in_any_order_give_a_document_that_the_frameworks_validator_accepts() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            Particle[] models = [.. Enumerable.Range(0, ModelsPerSchema)
                .Select(_ => Group(random, new([.. Names.OrderBy(_ => random.Next())]), depth: 0))];
            using var folder = new TempFolder();
            string declarations = string.Concat(Names.Select(name => $"<ElementType name='{name}' dt:type='int'/>"))
                + string.Concat(models.Select((model, i) =>
                    $"<ElementType name='m{i}' content='eltOnly' model='closed'>{model.Xdr}</ElementType>\n"));
            var wrappers =
                new Wrappers(Build.Of(new Listed(folder.Write("Test.xdr", Listed.Schema(declarations).GetText().ToString()))));

            Assert.All(models.Index(), model =>
            {
                var element = (XdrElement)Activator.CreateInstance(wrappers.ClassOf($"m{model.Index}"));
                Fill(
                    element,
                    wrappers.MembersOf(element.GetType()),
                    [.. model.Item.Sentence(random).OrderBy(_ => random.Next())]);
                Assert.True(element.Validate().Count == 0, $"{model.Item.Xdr}\n{element}");
                element.Save(folder.PathOf("Test.xml"));
                Assert.Empty(XdrOracle.Errors(folder.PathOf("Test.xml")));
            });
        },
        cases: 6);

    private static void Fill(XdrElement element, Member[] members, List<char> names)
    {
        foreach ((int value, char name) in names.Index())
        {
            Member member = members.Single(member => member.XmlName == $"{name}");
            if (member.Property.CanWrite)
                member.Set(element, value);
            else
                ((IList<int>)member.Get(element)).Add(value);
        }

        // Nothing is lost, and each list keeps the order that it was given.
        Assert.Equal(
            names.Index().OrderBy(item => item.Item).Select(item => $"{item.Item}{item.Index}"),
            element.Children.OrderBy(child => child.Node.BaseName, StringComparer.Ordinal)
                .Select(child => child.Node.BaseName + child.Node.Text));
    }

    private static Particle Group(Random random, Queue<char> unused, int depth)
    {
        List<Particle> items = [];
        for (int count = random.Next(1, 5); count > 0 && unused.Count > 0; count--)
        {
            items.Add(depth < 2 && random.Next(3) == 0
                ? Group(random, unused, depth + 1)
                : new($"{unused.Dequeue()}", random.Next(3) == 0, random.Next(4) == 0, []));
        }

        string order = random.Next(6) switch { 0 => "many", 1 or 2 => "one", _ => "seq" };
        return new(order, random.Next(4) == 0, order == "many" || random.Next(4) == 0, items);
    }

    /// <summary>An element, or a group whose name is its order.</summary>
    private sealed record Particle(string Name, bool IsOptional, bool Repeats, List<Particle> Items)
    {
        public string Xdr => Items.Count == 0
            ? $"<element type='{Name}' {Bounds}/>"
            : $"<group order='{Name}' {Bounds}>{string.Concat(Items.Select(item => item.Xdr))}</group>";

        private string Bounds => $"minOccurs='{(IsOptional ? 0 : 1)}' maxOccurs='{(Repeats ? "*" : "1")}'";

        public List<char> Sentence(Random random) =>
        [
            .. Enumerable.Range(0, random.Next(IsOptional ? 0 : 1, Repeats ? 4 : 2)).SelectMany(_ =>
                Items.Count == 0 ? [Name[0]]
                : Name == "seq" ? Items.SelectMany(item => item.Sentence(random))
                : Items[random.Next(Items.Count)].Sentence(random)),
        ];
    }
}
