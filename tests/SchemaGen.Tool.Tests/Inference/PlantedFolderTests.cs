using CsCheck;

namespace SchemaGen.Tool.Tests;

public class PlantedFolderTests : InferredFolder
{
    // More missing keys than these may be taken for a sign of an absent base folder.
    private const int MostTypos = 5;

    private static readonly string[] s_names = ["part", "kit", "shelf", "maker"];

    [Fact]
    public void Inferred_rules_find_exactly_the_planted_typos() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            if (Directory.Exists(Data))
                Directory.Delete(Data, recursive: true);

            List<PlantedKind> kinds = [.. s_names.Take(random.Next(2, 5)).Select((name, i) => NewKind(name, i, random))];
            List<string> typos = [];
            kinds.ForEach(kind => Plant(kind, kinds, typos, random));

            string rules = Infer();
            string[] found = Check(rules);
            Assert.True(
                typos.Order(StringComparer.Ordinal).SequenceEqual(found),
                $"Planted {string.Join(", ", typos)}; found {string.Join(", ", found)}; with\n{rules}");
        },
        cases: 100);

    private static PlantedKind NewKind(string name, int number, Random random)
    {
        string[] starts = [$"{name.ToUpperInvariant()}_", $"{name[0]}-", $"{number + 1}0"];
        string start = starts[random.Next(starts.Length)];
        return new(name, [.. Enumerable.Range(10, random.Next(6, 30)).Select(i => $"{start}{i}")]);
    }

    // Writes one record a line. Each has its key, two values that mean nothing, and a reference to one or two kinds.
    private void Plant(PlantedKind kind, List<PlantedKind> kinds, List<string> typos, Random random)
    {
        PlantedKind[] targets = [.. kinds.OrderBy(_ => random.Next()).Take(random.Next(1, 3))];
        string[] keyNames = ["id", "code", "number"];
        string keyName = keyNames[random.Next(keyNames.Length)];
        bool usesAttributes = random.Next(2) == 0;
        List<string> lines = ["<list>"];
        int mostTypos = Math.Min(typos.Count + 2, MostTypos);
        for (int i = 0; i < kind.Keys.Length; i++)
        {
            // The first four are distinct and right, so that the reference shows.
            string[] keys = targets[i % targets.Length].Keys;
            string value = i < 4 ? keys[i + 1] : keys[random.Next(keys.Length)];
            if (i >= 4 && typos.Count < mostTypos && random.Next(6) == 0)
            {
                value += "9";
                typos.Add($"{kind.Name}.xml:{i + 2} XDR0409");
            }
            else if (i >= 4 && random.Next(5) == 0)
            {
                value = "none";
            }

            string fields = Field(keyName, kind.Keys[i]) + Field("count", $"{random.Next(5)}")
                + Field("sold", random.Next(2) == 0 ? "true" : "false") + Field("needs", value);
            lines.Add(usesAttributes ? $"<{kind.Name}{fields}/>" : $"<{kind.Name}>{fields}</{kind.Name}>");
        }

        Write($"{kind.Name}.xml", $"{string.Join('\n', lines)}\n</list>");

        string Field(string name, string value) => usesAttributes ? $" {name}='{value}'" : $"<{name}>{value}</{name}>";
    }

    private sealed record PlantedKind(string Name, string[] Keys);
}
