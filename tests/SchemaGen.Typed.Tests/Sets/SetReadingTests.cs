using Gardening;
using Gardening.Flora;
using Gardening.Layout;

namespace SchemaGen.Typed.Tests;

public sealed class SetReadingTests : IDisposable
{
    private readonly GardenFolders _folders = new();

    public void Dispose() => _folders.Dispose();

    [Fact]
    public void An_earlier_folder_hides_files_and_keys_of_a_later_one()
    {
        Garden garden = Garden.Load(_folders.Own, _folders.Base);

        Assert.Equal(["bean", "corn", "mint"], garden.All<Plant>().Select(plant => plant.Code));
        Assert.Equal(200, garden.Find<Plant>("corn").Height);
        Assert.Null(garden.Find<Plant>("hidden"));
        Assert.Equal(2, garden.All<Row>().Count);
        Assert.Empty(garden.Validate());
        Assert.Contains("has no key", Assert.Throws<InvalidOperationException>(() => garden.Find<Row>("x")).Message);
    }

    [Fact]
    public void References_lead_across_files_schemas_and_documents_without_one()
    {
        Garden garden = _folders.Load();
        Bed north = garden.Find<Bed>("north");

        Assert.Equal("corn", garden.Find<Plant>("bean").CompanionTarget.Code);
        Assert.Null(garden.Find<Plant>("corn").CompanionTarget);
        Assert.Equal("<soil xmlns=\"x-schema:plants.xdr\">loam</soil>", garden.Find<Plant>("bean").SoilTarget.ToString());
        Assert.Equal(["corn", "bean"], north.Row[0].SownTargets.Select(plant => plant.Code));
        Assert.IsType<Plant>(north.EdgeTarget);
        Assert.Equal(north, Assert.IsType<Bed>(garden.Find<Bed>("south").EdgeTarget));
        Assert.Equal("Come in", north.SignTarget.Node.Text);
    }

    [Fact]
    public void A_reverse_list_has_the_nearest_enclosing_element_of_each_reference_once()
    {
        Garden garden = _folders.Load();
        Plant corn = garden.Find<Plant>("corn");

        Assert.Equal(["north"], corn.ReferencedBy<Bed>().Select(bed => bed.Name));
        Assert.Equal(["phrase", "row", "row", "plant"], corn.ReferencedBy<XdrElement>().Select(user => user.Node.BaseName));
        Assert.Empty(garden.Find<Plant>("bean").ReferencedBy<Plant>());
        Assert.Equal(["south"], garden.Find<Bed>("north").ReferencedBy<Bed>().Select(bed => bed.Name));
    }

    [Fact]
    public void Bad_references_load_and_are_listed_on_their_lines()
    {
        _folders.Write("own/plan/beds.xml", GardenFolders.Beds.Replace(">bean<", ">baen<").Replace("'mint'", "'clay'"));
        _folders.Write("own/zz.xml", "<plants xmlns='x-schema:plants.xdr'>\n<plant><code>bean</code></plant></plants>");
        File.Delete(_folders.PathOf("own/phrases.xml"));
        Garden garden = _folders.Load();

        Assert.Equal(
            ["beds.xml 2,27 XDR0410", "beds.xml 3,47 XDR0409", "plants.xml 3,11 XDR0408", "garden.set.xml 5,12 XDR0605"],
            garden.Validate().Select(error => $"{Path.GetFileName(error.Url)} {error.Line},{error.LinePos} {error.Id}"));
        Assert.EndsWith("Did you mean 'bean'?", garden.Validate()[1].Reason);
        Assert.True(garden.Validate()[3].IsWarning);
        Assert.Null(garden.Find<Plant>("bean").Soil);
        Assert.Equal(
            garden.Validate()[1].ToString(),
            Assert.Throws<InvalidDocumentException>(() => garden.Find<Bed>("north").Row[0].SownTargets[1]).Message);
    }

    [Fact]
    public void Loading_reports_every_bad_file_unless_told_to_leave_them_out()
    {
        _folders.Write("own/plants.xml", GardenFolders.Plants.Replace("<height>200</height>", "<height>200</heihgt>"));
        _folders.Write("own/more.xml", "<plants xmlns='x-schema:plants.xdr'><plant/></plants>");

        var refusal = Assert.Throws<InvalidDocumentException>(() => _folders.Load());
        Garden garden = _folders.Load(new() { SkipInvalidFiles = true });

        Assert.Equal(["more.xml", "plants.xml"], refusal.Errors.Select(error => Path.GetFileName(error.Url)));
        Assert.Equal(["XDR0403", "XDR0001"], garden.Validate().Select(error => error.Id));
        Assert.Contains(
            "left out", Assert.Throws<InvalidDocumentException>(() => garden.Find<Bed>("north").Row[0].SownTargets[1]).Message);
    }

    [Fact]
    public void A_document_without_a_namespace_takes_the_schema_that_declares_its_root()
    {
        _folders.Write("own/plain.xml", "<beds><bed name='west' edge='corn'/></beds>");
        _folders.Write("own/plants.xdr", "not read");
        _folders.Write("own/garden.xml", File.ReadAllText(Fixtures.SchemaPath("garden.set.xml")));
        Garden garden = _folders.Load();

        Assert.Equal(garden.Find<Plant>("corn"), garden.Find<Bed>("west").EdgeTarget);
        Assert.Equal(5, garden.Documents.Count);
    }

    [Fact]
    public void Outside_a_set_a_target_can_be_set_and_says_why_it_cannot_be_read()
    {
        var plant = new Plant { Code = "pea", CompanionTarget = _folders.Load().Find<Plant>("mint") };

        Assert.Equal("mint", plant.Companion);
        Assert.Contains("not loaded as part of the set", Assert.Throws<InvalidDocumentException>(() => plant.CompanionTarget)
            .Message);
    }

    [Fact]
    public async Task Loading_reports_progress_and_can_be_cancelled()
    {
        var reports = new Reports();
        using var cancellation = new CancellationTokenSource();

        Garden garden = await Garden.LoadAsync(_folders.Own, [_folders.Base], new DocumentSetOptions { Progress = reports });
        await cancellation.CancelAsync();

        Assert.NotNull(garden.Find<Plant>("mint"));
        Assert.Equal([new(1, 4), new(2, 4), new(3, 4), new(4, 4)], reports.All);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Garden.LoadAsync(_folders.Own, cancellation.Token));
    }

    [Theory]
    [InlineData("absent", "There is no such folder")]
    [InlineData("empty", "holds no .xml")]
    [InlineData("own/plants.xml", "This is a file")]
    public void A_folder_without_documents_is_refused(string name, string reason)
    {
        Directory.CreateDirectory(_folders.PathOf("empty"));

        Assert.Contains(reason, Assert.Throws<InvalidDocumentException>(() => Garden.Load(_folders.PathOf(name))).Message);
        Assert.Contains(reason, Assert.Throws<InvalidDocumentException>(() => Garden.Load(_folders.Own, _folders.PathOf(name)))
            .Message);
    }

    [LinuxFact]
    public void Links_and_names_that_differ_in_case_are_reported_and_the_rest_loads()
    {
        Directory.CreateSymbolicLink(_folders.PathOf("own/plan/again"), "..");
        Directory.CreateSymbolicLink(_folders.PathOf("own/alias"), "plan");
        File.CreateSymbolicLink(_folders.PathOf("own/knot.xml"), "knot.xml");
        File.CreateSymbolicLink(_folders.PathOf("own/outside.xml"), "../base/stock.xml");
        _folders.Write("own/phrases.XML", "<other/>");

        var refusal = Assert.Throws<InvalidDocumentException>(() => _folders.Load());

        Assert.Collection(
            refusal.Errors,
            error => Assert.Contains("too many links", error.Reason),
            error => Assert.Contains("out of the folder", error.Reason),
            error => Assert.Contains("in a circle", error.Reason),
            error => Assert.Contains("letter case", error.Reason));
        Assert.Equal(2, _folders.Load(new() { SkipInvalidFiles = true }).All<Bed>().Count);
    }

    private sealed class Reports : IProgress<DocumentSetProgress>
    {
        public List<DocumentSetProgress> All { get; } = [];

        public void Report(DocumentSetProgress value) => All.Add(value);
    }
}
