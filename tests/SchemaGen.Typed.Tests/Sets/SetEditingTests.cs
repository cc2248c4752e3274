using System.Xml.Linq;
using CsCheck;
using Gardening;
using Gardening.Flora;
using Gardening.Layout;

namespace SchemaGen.Typed.Tests;

public sealed class SetEditingTests : IDisposable
{
    private static readonly Dictionary<string, (Action<Garden> Edit, string Reason)> s_refused = new()
    {
        ["a key that is taken"] = (garden => garden.Rename(Corn(garden), "bean"), "already has the key 'bean'"),
        ["a key that a base file has"] = (garden => garden.Rename(Corn(garden), "mint"), "already has the key 'mint'"),
        ["a key that would catch another's references"] = (garden => garden.Rename(Corn(garden), "north"), "A 'bed' in"),
        ["a word for none"] = (garden => garden.Rename(Corn(garden), "-"), "cannot be a key"),
        ["a key that is too long"] = (garden => garden.Rename(Corn(garden), "a-very-long-name"), "at most 12"),
        ["a base record"] = (garden => garden.Rename(garden.Find<Plant>("mint"), "x"), "base file"),
        ["no record"] = (garden => garden.Rename(garden.All<Row>()[0], "x"), "no key here"),
        ["a clone"] = (garden => garden.Rename(Corn(garden).Clone(), "x"), "in no document of the set"),
        ["a target of another kind"] = (garden => garden.All<Bed>()[0].EdgeTarget = garden.All<Row>()[0], "not to this 'row'"),
        ["a target without a key"] = (garden => Corn(garden).CompanionTarget = new(), "no key yet"),
    };

    private readonly GardenFolders _folders = new();

    public static TheoryData<string> Refused => [.. s_refused.Keys];

    public void Dispose() => _folders.Dispose();

    [Fact]
    public void Renaming_changes_the_key_and_every_reference_and_nothing_else()
    {
        Garden garden = _folders.Load();

        garden.Rename(Corn(garden), "maize");
        garden.Rename(garden.Find<Bed>("north"), "upper");

        Assert.Equal(["phrases.xml", "beds.xml", "plants.xml"], garden.Save().Select(Path.GetFileName));
        Assert.Equal(GardenFolders.Plants.Replace("corn", "maize"), _folders.Read("own/plants.xml"));
        Assert.Equal(GardenFolders.Beds.Replace("corn", "maize").Replace("north", "upper"), _folders.Read("own/plan/beds.xml"));
        Assert.Equal(GardenFolders.Phrases.Replace("corn", "maize"), _folders.Read("own/phrases.xml"));
        Assert.Equal(1, Corn(garden).Height);
        Assert.Empty(garden.Save());
    }

    [Theory]
    [MemberData(nameof(Refused))]
    public void A_refused_edit_says_why_and_changes_nothing(string name)
    {
        Garden garden = _folders.Load();

        Assert.Contains(s_refused[name].Reason, Assert.Throws<ArgumentException>(() => s_refused[name].Edit(garden)).Message);
        Assert.Empty(garden.Save());
    }

    [Fact]
    public void A_key_that_one_reference_cannot_hold_is_refused_with_its_place()
    {
        _folders.Write("own/plan/beds.xml", GardenFolders.Beds.Replace("'mint'", "'corn'"));
        Garden garden = _folders.Load();

        Assert.Contains("beds.xml(2,27)", Assert.Throws<ArgumentException>(() => garden.Rename(Corn(garden), "sweet corn"))
            .Message);
        Assert.Empty(garden.Save());
    }

    [Fact]
    public void A_clone_with_a_key_of_its_own_leaves_the_references_alone()
    {
        Garden garden = _folders.Load();
        Plant corn = Corn(garden);

        Plant clone = corn.Clone();
        corn.Ancestor<Plants>().Plant.Add(clone);
        clone.Code = "popcorn";
        clone.CompanionTarget = corn;

        Assert.Equal(clone, garden.Find<Plant>("popcorn"));
        Assert.Equal(["bean", "popcorn"], corn.ReferencedBy<Plant>().Select(plant => plant.Code));
        Assert.Equal([_folders.PathOf("own/plants.xml")], garden.Save());
    }

    [Fact]
    public void Assigning_writes_the_key_and_null_the_first_word_for_none()
    {
        Garden garden = _folders.Load();
        Row row = garden.All<Row>()[0];

        garden.Find<Plant>("bean").CompanionTarget = null;
        row.SownTargets.Insert(1, garden.Find<Plant>("mint"));
        row.SownTargets.Remove(Corn(garden));
        row.SownTargets.Sort((a, b) => string.CompareOrdinal(a.Code, b.Code));
        row.SownTargets.Add(Corn(garden));

        Assert.Equal("NONE", garden.Find<Plant>("bean").Companion);
        Assert.Equal(["-", "bean", "mint", "corn"], row.Sown);
    }

    [Theory]
    [InlineData("reference", "XDR0409")]
    [InlineData("removal", "XDR0409")]
    [InlineData("last of a kind", "XDR0409")]
    [InlineData("duplicate", "XDR0408")]
    [InlineData("invalid", "XDR0403")]
    public void Saving_refuses_a_problem_that_an_edit_brought(string edit, string id)
    {
        Garden garden = _folders.Load();
        List<string> before = _folders.Snapshot();
        Plant bean = garden.Find<Plant>("bean");
        garden.Find<Bed>("south").Edge = "corn";
        Action change = edit switch
        {
            "reference" => () => bean.Companion = "cron",
            "removal" => bean.Remove,
            "last of a kind" => garden.Find<XdrElement>("welcome").Remove,
            "duplicate" => () => bean.Ancestor<Plants>().Plant.Add(bean.Clone()),
            _ => () => bean.Ancestor<Plants>().Plant.Add(new()),
        };

        change();

        ParseError error = Assert.Single(Assert.Throws<InvalidDocumentException>(garden.Save).Errors);
        Assert.Equal(id, error.Id);
        Assert.StartsWith(_folders.Own, error.Url);
        Assert.Equal(before, _folders.Snapshot());
    }

    [Fact]
    public void Problems_that_the_files_had_do_not_stop_saving()
    {
        _folders.Write("own/plants.xml", GardenFolders.Plants.Replace(" corn ", "cron").Replace("200", "tall"));
        Garden garden = _folders.Load(new() { Documents = new() { ValidateOnParse = false } });

        garden.Find<Plant>("bean").Height = 3;

        Assert.Single(garden.Save());
        Assert.Equal(["XDR0409", "XDR0407"], garden.Validate().Select(error => error.Id));
    }

    [Fact]
    public void An_edit_to_a_base_file_is_refused_until_it_is_taken_back()
    {
        Garden garden = _folders.Load();
        List<string> before = _folders.Snapshot();
        Corn(garden).Height = 5;
        garden.Find<Plant>("mint").Companion = "corn";

        Assert.Contains("stock.xml", Assert.Throws<InvalidOperationException>(garden.Save).Message);
        Assert.Equal(before, _folders.Snapshot());

        garden.Find<Plant>("mint").Companion = "nettle";
        Assert.Single(garden.Save());
    }

    [Fact]
    public void A_file_that_someone_else_changed_stops_the_whole_save()
    {
        Garden garden = _folders.Load();
        garden.Rename(Corn(garden), "maize");
        _folders.Write("own/plants.xml", GardenFolders.Plants.Replace("200", "201"));
        List<string> before = _folders.Snapshot();

        var refusal = Assert.Throws<DocumentSetSaveException>(garden.Save);

        Assert.Contains("plants.xml' changed on disk", refusal.Message);
        Assert.Equal([0, 3], new[] { refusal.Written.Count, refusal.NotWritten.Count });
        Assert.Equal(before, _folders.Snapshot());
    }

    [Fact]
    public void Look_ups_and_reverse_lists_agree_with_the_text_after_any_edits() =>
        Gen.Select(Gen.Int[0, 9], Gen.Int[0, 99], Gen.Int[0, 99], Gen.Bool).Array[1, 25].Check(steps =>
        {
            Garden garden = Garden.Load(_folders.Own);
            var outside = new Plants();
            foreach ((int kind, int a, int b, bool looks) in steps)
            {
                Edit(garden, outside, kind, a, b);
                if (looks)
                    AssertAgreesWithText(garden);
            }

            AssertAgreesWithText(garden);
        });

    private static Plant Corn(Garden garden) => garden.Find<Plant>("corn");

    private static void Edit(Garden garden, Plants outside, int kind, int a, int b)
    {
        var plants = Plants.Wrap(garden.Documents[2].DocumentElement);
        var rows = Beds.Wrap(garden.Documents[1].DocumentElement)[0].Row;
        Plant plant = plants.Plant.Count == 0 ? new() { Code = "new" } : plants.Plant[a % plants.Plant.Count];
        string key = new[] { "bean", "corn", "pea", "kale" }[b % 4];
        Action edit = kind switch
        {
            0 => () => plants.Plant.Insert(b % (plants.Plant.Count + 1), plant.Clone()),
            1 => () => plant.Code = key,
            2 => () => plant.Node.SelectSingleNode("code").Text = key,
            3 => () => plant.Companion = a % 3 == 0 ? null : key,
            4 => () => outside.Plant.Add(plant),
            5 => () => plants.Plant.AddRange(outside.Plant),
            6 => () => rows.Add(new() { key, "-" }),
            7 => () => rows[a % rows.Count].Clear(),
            8 => () => plants.Plant.Sort((x, y) => string.CompareOrdinal(y.Code, x.Code)),
            _ => () => ToggleName(plant.Node.SelectSingleNode("companion|other")),
        };
        edit();
    }

    private static void ToggleName(DomNode leaf) =>
        leaf?.OwnerDocument.RenameNode(leaf, leaf.NamespaceUri, leaf.BaseName == "other" ? "companion" : "other");

    // The model reads the documents' text with LINQ to XML, and knows nothing of the index.
    private static void AssertAgreesWithText(Garden garden)
    {
        List<XElement> all = [.. garden.Documents.SelectMany(document => XDocument.Parse(document.Xml).Descendants())];
        List<XElement> plants = all.FindAll(element => element.Name.LocalName == "plant");
        List<XElement> visible =
            plants.FindAll(plant => plants.Last(other => Leaf(other, "code") == Leaf(plant, "code")) == plant);
        Assert.Equal(visible.Select(plant => Leaf(plant, "code")), garden.All<Plant>().Select(plant => plant.Code));
        foreach (XElement expected in visible)
        {
            string key = Leaf(expected, "code");
            Plant found = garden.Find<Plant>(key);
            Assert.Equal(plants.IndexOf(expected), found.Ancestor<Plants>().Plant.IndexOf(found));
            Assert.Equal(
                visible.Where(plant => Leaf(plant, "companion") == key).Select(plant => Leaf(plant, "code")),
                found.ReferencedBy<Plant>().Select(plant => plant.Code));
            Assert.Equal(
                all.Count(row => row.Name.LocalName == "row" && row.Elements().Any(sown => sown.Value == key)),
                found.ReferencedBy<Row>().Count);
        }

        Assert.Equal(plants.Count - visible.Count, garden.Validate().Count(error => error.Id == "XDR0408"));
    }

    private static string Leaf(XElement parent, string name) => parent.Element(parent.Name.Namespace + name)?.Value.Trim();
}
