using System.IO.Compression;
using System.Reflection.PortableExecutable;

namespace SchemaGen.EndToEnd.Tests;

[Collection(nameof(Checkout))]
public class PackageTests(Checkout checkout)
{
    [Theory]
    [InlineData(
        "SchemaGen", "analyzers/dotnet/cs/SchemaGen.Generator.dll", "buildTransitive/SchemaGen.targets",
        "runtimes/*/lib/net8.0/SchemaGen.dll", "runtimes/*/lib/net10.0/SchemaGen.dll")]
    [InlineData("SchemaGen.Scripting")]
    public void A_package_holds_its_readme_documentation_and_symbols(string name, params string[] more)
    {
        checkout.Pack.Clean();
        using ZipArchive package = ZipFile.OpenRead(Path.Combine(checkout.Packages, $"{name}.0.1.0.nupkg"));
        using var assembly = new MemoryStream();
        package.GetEntry($"lib/net10.0/{name}.dll").Open().CopyTo(assembly);
        assembly.Position = 0;
        using var reader = new PEReader(assembly);
        string[] libraries =
            [$"lib/net8.0/{name}.dll", $"lib/net8.0/{name}.xml", $"lib/net10.0/{name}.dll", $"lib/net10.0/{name}.xml"];

        Assert.Equivalent(
            (string[])["README.md", .. libraries, .. more],
            package.Entries.Select(entry => WithoutPlatform(entry.FullName)).Where(file => !IsNuGetsOwn(file)),
            strict: true);
        Assert.Contains(reader.ReadDebugDirectory(), entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
    }

    [Fact]
    public void The_packages_readme_works_as_printed()
    {
        var readme = new CodeBlocks(Repository.PathOf("src/SchemaGen/README.md"));
        string schema = readme.Next("xml");
        UserProject project = checkout.ProjectWithPackage(readme.Next("xml"));
        project.Write("note.xdr", schema);
        project.Write("Program.cs", readme.Next("csharp"));

        Assert.Equal(readme.Next("text"), project.Run().Output);
        readme.AssertAllUsed();
    }

    [Fact]
    public void Metadata_and_paths_may_hold_what_msbuild_treats_specially()
    {
        UserProject project = checkout.ProjectWithPackage("""
            <ItemGroup>
              <AdditionalFiles Include="C# schemas [é]/key list.xdr" Namespace="Music" XmlNamespace="urn:keys;v=1#it's"
                               Names="tonic:cis=CSharp
                                      tonic:b=BFlat" />
            </ItemGroup>
            """);
        project.Write("C# schemas [é]/key list.xdr", """
            <Schema xmlns="urn:schemas-microsoft-com:xml-data" xmlns:dt="urn:schemas-microsoft-com:datatypes">
              <AttributeType name="tonic" dt:type="enumeration" dt:values="cis b"/>
              <ElementType name="key"><attribute type="tonic"/></ElementType>
            </Schema>
            """);
        project.Write("Program.cs", """
            var key = new Music.Key { Tonic = Music.Tonic.CSharp };
            Console.WriteLine(key.Node.NamespaceUri);
            Console.WriteLine(key.Node.GetAttribute("tonic"));
            key.Tonic = Music.Tonic.BFlat;
            Console.WriteLine(key.Node.GetAttribute("tonic"));
            """);

        Assert.Equal(["urn:keys;v=1#it's", "cis", "b"], project.Run().OutputLines);
    }

    [Fact]
    public void The_scripting_package_alone_brings_scripts_and_the_generator()
    {
        UserProject project = checkout.ProjectWithPackage(
            """<ItemGroup><AdditionalFiles Include="box.xdr" /></ItemGroup>""", "SchemaGen.Scripting");
        project.UseOnlySources(checkout.Packages, checkout.RestoredPackages);
        project.Write("box.xdr", """
            <Schema xmlns="urn:schemas-microsoft-com:xml-data">
              <AttributeType name="side"/>
              <ElementType name="box"><attribute type="side"/></ElementType>
            </Schema>
            """);
        project.Write("Program.cs", """
            var cube = DomDocument.Parse(
                "<xsl:eval xmlns:xsl='http://www.w3.org/TR/WD-xsl'>Math.pow(this.getAttribute('side'), 3)</xsl:eval>");
            Console.WriteLine(new App.BoxSchema.Box { Side = "4" }.Node.TransformNode(cube));
            """);

        Assert.Equal(["64"], project.Run().OutputLines);
    }

    private static string WithoutPlatform(string file) =>
        file.Split('/', 3) is ["runtimes", _, var rest] ? $"runtimes/*/{rest}" : file;

    private static bool IsNuGetsOwn(string file) =>
        Path.GetExtension(file) is ".nuspec" or ".rels" or ".psmdcp" || file == "[Content_Types].xml";
}
