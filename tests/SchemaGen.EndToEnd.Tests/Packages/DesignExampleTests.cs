using System.Xml.Linq;

namespace SchemaGen.EndToEnd.Tests;

[Collection(nameof(Checkout))]
public class DesignExampleTests(Checkout checkout)
{
    private const string Epilogue = """
        Console.WriteLine(string.Join(" ", history.AttendedBy.Select(student => student.Id)));
        File.WriteAllText("edited chunk.xml", chunk);
        var untouched = Schedule.Load("original.xml").FindById<Class>("HIST6010")!;
        File.WriteAllText("chunk.xml", untouched.Node.TransformNode(DomDocument.Open("class.xsl")));
        """;

    [CorpusFact]
    public void The_contracts_example_runs_whole()
    {
        var design = new CodeBlocks(Repository.Shared("DESIGN.md"));
        string listing = design.Next("xml").Split('\n').Single(line => line.Contains("<AdditionalFiles"));
        UserProject project = checkout.ProjectWithPackage($"<ItemGroup>{listing}</ItemGroup>");
        foreach (string file in Directory.GetFiles(Repository.Shared("examples/schedule")))
            File.WriteAllBytes(project.PathOf(Path.GetFileName(file)), File.ReadAllBytes(file));
        File.Copy(project.PathOf("Schedule.xml"), project.PathOf("original.xml"));
        project.Write("Program.cs", design.Next("csharp") + Epilogue);

        string[] printed = project.Run().OutputLines;

        XElement expected = XElement.Load(project.PathOf("HIST6010.expected.xml"));
        string attendedBy = expected.Attribute("attendedBy").Value;
        string teacher = expected.Elements().First().Elements().Single().Attribute("name").Value;
        Assert.Equal([$"{teacher} teaches 2", $"{attendedBy} S1"], printed);
        Assert.Equal(expected.ToString(), XElement.Load(project.PathOf("chunk.xml")).ToString());

        XElement edited = XElement.Load(project.PathOf("edited chunk.xml"));
        Assert.Equal(".5", edited.Attribute("units").Value);
        Assert.Equal("N. N.", edited.Descendants().Last().Attribute("name").Value);

        var changedLines = File.ReadLines(project.PathOf("Schedule.xml")).Except(File.ReadLines(project.PathOf("original.xml")));
        Assert.Equal(
            [
                $"""      units=".5" taughtBy="T72100" attendedBy="{attendedBy} S1"/>""",
                """    <student id="S1" name="N. N." year="Junior"/>""",
            ],
            changedLines);
    }
}
