namespace SchemaGen.EndToEnd.Tests;

[Collection(nameof(Checkout))]
public class BuildMessageTests(Checkout checkout)
{
    private const string Items = """<ItemGroup><AdditionalFiles Include="Schema.xdr" Namespace="Post" /></ItemGroup>""";

    private const string Schema = """
        <?xml version="1.0"?>
        <Schema xmlns="urn:schemas-microsoft-com:xml-data"
                xmlns:dt="urn:schemas-microsoft-com:datatypes">
          <ElementType name="weight" dt:type="int"/>
          <ElementType name="parcel" content="eltOnly">
            <group order="seq">
              <element type="weight"/>
            </group>
          </ElementType>
        </Schema>
        """;

    [Fact]
    public void A_mistake_in_a_schema_fails_the_build_on_its_line_until_it_is_mended()
    {
        UserProject project = checkout.ProjectWithPackage(Items);
        project.Write("Program.cs", "Console.WriteLine(new Post.Parcel().Node.TagName);");
        project.Write("Schema.xdr", Schema.Replace("type=\"weight\"", "type=\"wieght\""));

        Outcome build = project.Build();

        Assert.Equal(1, build.ExitCode);
        string error = Assert.Single(build.OutputLines.Where(line => line.Contains(": error ")).Distinct());
        Assert.Contains($"{Path.DirectorySeparatorChar}Schema.xdr(7,22): error XDR0108: ", error);
        Assert.Contains("'weight'", error);

        project.Write("Schema.xdr", Schema);
        Assert.Equal(["parcel"], project.Run().OutputLines);
    }

    [Fact]
    public void A_warning_is_silenced_with_NoWarn()
    {
        UserProject project = checkout.ProjectWithPackage(
            Items + "<PropertyGroup><NoWarn>$(NoWarn);$(Silence)</NoWarn></PropertyGroup>");
        project.Write("Program.cs", "_ = new Post.Parcel();");
        project.Write("Schema.xdr", Schema.Replace("eltOnly", "mixed"));

        Outcome build = project.Build();

        Assert.Equal(0, build.ExitCode);
        Assert.Matches(@"Schema\.xdr\(6,\d+\): warning XDR0201: ", build.Output);

        // A build that is up to date would not compile, and so would not warn either.
        project.Build("--no-incremental", "-p:Silence=XDR0201").Clean();
    }
}
