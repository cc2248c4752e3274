using System.Text.Json.Nodes;

namespace SchemaGen.EndToEnd.Tests;

[Collection(nameof(Checkout))]
public class CloneTests(Checkout checkout)
{
    [GitFact]
    public void One_import_of_a_clone_does_what_the_package_does()
    {
        var project = new UserProject(checkout.Beside("Importer"));
        project.WriteProjectFile("""
            <Import Project="../SchemaGen/src/SchemaGen.props" />
            <ItemGroup><AdditionalFiles Include="term schema.xml" Namespace="School" Names="class=Course" /></ItemGroup>
            """);
        project.Write("term schema.xml", Sample.Read("Schedule/schedule.xdr"));
        project.Write("autumn.xml", Sample.Read("Schedule/autumn.xml"));
        project.Write("Program.cs", """
            var course = School.Schedule.Load("autumn.xml").FindById<School.Course>("CART340")!;
            DomElement teacher = course.TaughtBy[0].Node;
            Console.WriteLine(teacher.GetAttribute("name"));
            """);

        Assert.Equal(["Wen Halloran"], project.Run().OutputLines);
    }

    [Fact]
    public void A_clone_inside_the_projects_folder_is_not_compiled_as_its_source()
    {
        using var folder = new TempFolder();
        var project = new UserProject(folder.PathOf("my app"));
        project.WriteProjectFile("""<Import Project="lib/SchemaGen/src/SchemaGen.props" />""");
        string[] clone = ["src/SchemaGen.props", "src/SchemaGen/buildTransitive/SchemaGen.targets", "tests/Support/Seeded.cs"];
        foreach (string file in clone)
            project.Write($"lib/SchemaGen/{file}", File.ReadAllText(Repository.PathOf(file)));
        project.Write("lib/Own.cs", "");

        JsonNode items = JsonNode.Parse(project.Shell.Dotnet("msbuild", "-getItem:Compile").Clean().Output)["Items"]["Compile"];

        Assert.Equal(["Own"], items.AsArray().Select(item => (string)item["Filename"]));
    }

    [NativeFact]
    public void The_schedule_sample_publishes_with_native_aot_and_runs()
    {
        string folder = checkout.Beside("native");
        checkout.Shell.Dotnet("publish", "samples/Schedule", "-p:PublishAot=true", "-o", folder).Clean();
        string program = Path.Combine(folder, "Schedule");
        string invalid = Sample.Read("Schedule/autumn.xml").Replace("units=\"2\"", "units=\"9\"");
        File.WriteAllText(Path.Combine(folder, "bad.xml"), invalid);

        Assert.Empty(Directory.GetFiles(folder, "Schedule.dll"));
        Assert.Equal(Sample.Run("Schedule"), checkout.Shell.Run(program).Clean());
        Assert.Contains("bad.xml(5,", Assert.Single(new Shell(folder).Run(program, "bad.xml").ErrorLines));

        string json = Path.Combine(folder, "autumn.json");
        File.WriteAllText(json, checkout.Shell.Run(program, "--json").Clean().Output);
        Assert.Equal(Sample.Run("Schedule"), checkout.Shell.Run(program, json).Clean());
    }
}
