using System.Net;
using System.Xml.Linq;

namespace SchemaGen.EndToEnd.Tests;

public sealed class ServerTests : IDisposable
{
    private static readonly string s_schedule = Sample.Read("Schedule/autumn.xml");

    private readonly TempFolder _folder = new();

    private string WorkingCopy => _folder.PathOf("working copy.xml");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_chunk_holds_one_class_and_its_people()
    {
        using Viewer viewer = await Viewer.Start(WorkingCopy);

        Assert.Equal(
            """
            <class code="BOTA115" title="Mosses, Ferns &amp; Other Quiet Plants" units="2">
              <teachers>
                <teacher id="T2" name="Tomás Oyelaran" position="Lecturer" />
              </teachers>
              <students>
                <student id="S2" name="Bashir Lindqvist" year="Freshman" status="full-time" />
                <student id="S5" name="Esme Varga" year="Junior" status="full-time" />
                <student id="S7" name="Greta Anand" year="Freshman" status="part-time" />
              </students>
            </class>
            """,
            XElement.Parse(await viewer.Client.GetStringAsync("/classes/BOTA115")).ToString().ReplaceLineEndings("\n"));
    }

    [Fact]
    public async Task A_change_rewrites_one_value_and_outlives_the_server()
    {
        using (Viewer first = await Viewer.Start(WorkingCopy))
            Assert.Equal(HttpStatusCode.NoContent, (await first.PutUnits("BOTA115", ".5")).StatusCode);
        using Viewer second = await Viewer.Start(WorkingCopy);

        Assert.Equal(s_schedule.Replace("units=\"2\"", "units=\".5\""), File.ReadAllText(WorkingCopy));
        Assert.Equal(".5", await second.UnitsOf("BOTA115"));
    }

    [Fact]
    public async Task An_unknown_code_is_404_and_a_bad_value_400_with_the_reason()
    {
        using Viewer viewer = await Viewer.Start(WorkingCopy);

        foreach (string code in new[] { "NONE", "T1" })
        {
            string reason = $"No class has the code '{code}'.";
            await AssertRefused(viewer.Client.GetAsync($"/classes/{code}"), HttpStatusCode.NotFound, reason);
            await AssertRefused(viewer.Client.GetAsync($"/classes/{code}/unit-choices"), HttpStatusCode.NotFound, reason);
            await AssertRefused(viewer.PutUnits(code, "1"), HttpStatusCode.NotFound, reason);
        }

        foreach (string units in new[] { "7", "0.5", "Point5", "" })
        {
            string reason = $"'{units}' is not a number of units. The schema allows .5, 1, 2, 3, 4.";
            await AssertRefused(viewer.PutUnits("BOTA115", units), HttpStatusCode.BadRequest, reason);
        }

        Assert.Equal(s_schedule, File.ReadAllText(WorkingCopy));
    }

    [Fact]
    public async Task A_change_that_cannot_be_saved_is_taken_back()
    {
        using Viewer viewer = await Viewer.Start(_folder.Write("gone/copy.xml", s_schedule));
        Directory.Delete(_folder.PathOf("gone"), recursive: true);

        await AssertRefused(viewer.PutUnits("BOTA115", "4"), HttpStatusCode.InternalServerError, "The change was not saved: ");
        Assert.Equal("2", await viewer.UnitsOf("BOTA115"));
    }

    [Fact]
    public void An_invalid_working_copy_is_reported_and_kept()
    {
        string invalid = s_schedule.Replace("units=\"2\"", "units=\"9\"");
        File.WriteAllText(WorkingCopy, invalid);

        Outcome outcome = Sample.Run("ClassViewer", "--schedule", WorkingCopy);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("working copy.xml(5,", Assert.Single(outcome.ErrorLines));
        Assert.Equal(invalid, File.ReadAllText(WorkingCopy));
    }

    [Fact]
    public async Task Ten_thousand_chunks_for_sixteen_clients_are_whole_while_another_edits()
    {
        using Viewer viewer = await Viewer.Start(WorkingCopy);
        XElement[] classes = [.. XElement.Parse(s_schedule).Elements().First().Elements()];
        string[] choices = [".5", "1", "2", "3", "4"];

        Task<string[][]> reading = Task.WhenAll(Enumerable.Range(0, 16).Select(async reader =>
        {
            using HttpClient client = viewer.NewClient();
            var units = new string[625];
            for (int i = 0; i < units.Length; i++)
                units[i] = await ReadWholeChunk(client, classes[(reader + i) % classes.Length]);
            return units;
        }));

        // No class starts with 1 unit, and the first edit gives one that.
        for (int edit = 0; !reading.IsCompleted && edit < 10_000; edit++)
        {
            string code = classes[edit % classes.Length].Attribute("code").Value;
            using HttpResponseMessage answer = await viewer.PutUnits(code, choices[((edit / classes.Length) + 1) % choices.Length]);
            Assert.Equal(HttpStatusCode.NoContent, answer.StatusCode);
        }

        string[] seen = [.. (await reading).SelectMany(units => units)];
        Assert.Equal(10_000, seen.Length);
        Assert.Equal(choices, seen.Distinct().Order(StringComparer.Ordinal));
        foreach (XElement saved in XElement.Load(WorkingCopy).Elements().First().Elements())
            Assert.Equal(saved.Attribute("units").Value, await viewer.UnitsOf(saved.Attribute("code").Value));
    }

    /// <summary>Returns the chunk's units, the only part of it that may change.</summary>
    private static async Task<string> ReadWholeChunk(HttpClient client, XElement source)
    {
        XElement chunk = XElement.Parse(await client.GetStringAsync($"/classes/{source.Attribute("code").Value}"));
        string IdsOf(string person) => string.Join(' ', chunk.Descendants(person).Attributes("id").Select(id => id.Value));

        Assert.Equal(source.Attribute("title").Value, chunk.Attribute("title").Value);
        Assert.Equal(source.Attribute("taughtBy").Value, IdsOf("teacher"));
        Assert.Equal(source.Attribute("attendedBy")?.Value ?? "", IdsOf("student"));
        return chunk.Attribute("units").Value;
    }

    private static async Task AssertRefused(Task<HttpResponseMessage> request, HttpStatusCode status, string reason)
    {
        using HttpResponseMessage answer = await request;
        Assert.Equal((status, "text/plain"), (answer.StatusCode, answer.Content.Headers.ContentType.MediaType));
        Assert.StartsWith(reason, await answer.Content.ReadAsStringAsync());
    }
}
