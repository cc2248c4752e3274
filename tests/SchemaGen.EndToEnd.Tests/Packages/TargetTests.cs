namespace SchemaGen.EndToEnd.Tests;

[Collection(nameof(Checkout))]
public class TargetTests(Checkout checkout)
{
    [Dotnet8Fact]
    public void A_library_and_an_application_build_and_run_with_the_dotnet_8_sdk()
    {
        checkout.Pack.Clean();
        var solution = new UserProject(checkout.Beside("Eight"));
        solution.UseOnlySources(checkout.Packages, checkout.RestoredPackages);
        solution.Write("global.json", """{ "sdk": { "version": "8.0.100", "rollForward": "latestFeature" } }""");
        solution.Write("Lib/Lib.csproj", ProjectFile("net8.0", "Library", """
            <PackageReference Include="SchemaGen" Version="0.1.0" />
            <AdditionalFiles Include="maker.xdr" Namespace="Makers" />
            """));
        solution.Write("Lib/maker.xdr", """
            <Schema xmlns="urn:schemas-microsoft-com:xml-data" xmlns:dt="urn:schemas-microsoft-com:datatypes">
              <AttributeType name="mark" dt:type="bin.hex"/>
              <ElementType name="maker" content="empty"><attribute type="mark"/></ElementType>
            </Schema>
            """);
        solution.Write("App/App.csproj", ProjectFile("net8.0", "Exe", """
            <PackageReference Include="SchemaGen.Scripting" Version="0.1.0" />
            <ProjectReference Include="../Lib/Lib.csproj" />
            <AdditionalFiles Include="data/*;store.set.xml" Namespace="Store" />
            """));
        solution.Write("App/data/boxes.xdr", """
            <Schema xmlns="urn:schemas-microsoft-com:xml-data" xmlns:dt="urn:schemas-microsoft-com:datatypes"
                    xmlns:m="x-schema:maker.xdr">
              <AttributeType name="name"/><AttributeType name="in"/><AttributeType name="side" dt:type="int"/>
              <ElementType name="box" content="eltOnly">
                <attribute type="name"/><attribute type="in"/><attribute type="side"/><element type="m:maker" minOccurs="0"/>
              </ElementType>
              <ElementType name="boxes" content="eltOnly"><element type="box" maxOccurs="*"/></ElementType>
            </Schema>
            """);
        solution.Write("App/data/boxes.xml", """
            <boxes xmlns="x-schema:boxes.xdr"><box name="big" side="4"/><box name="small" in="big"/></boxes>
            """);
        solution.Write("App/store.set.xml", """
            <set xmlns="urn:schemagen" class="Store.Shelf"><key of="box" is="@name"/><reference from="box/@in" to="box"/></set>
            """);
        solution.Write("App/Program.cs", """
            Console.WriteLine(Environment.Version.Major);
            Store.Box outer = Store.Shelf.Load("App/data").Find<Store.Box>("small")!.InTarget!;
            var cube = DomDocument.Parse(
                "<xsl:eval xmlns:xsl='http://www.w3.org/TR/WD-xsl'>Math.pow(this.getAttribute('side'), 3)</xsl:eval>");
            Console.WriteLine(outer.Node.TransformNode(cube));

            outer.Maker = new Makers.Maker { Mark = [0xAB] };
            Console.WriteLine($"{outer.Maker.Node.GetAttribute("mark")} {outer.Validate().Count}");
            Store.Boxes more = [new() { Name = "new" }];
            Console.WriteLine(more.Node.SelectNodes("//box[@name = 'new']").Length);

            var cache = new SchemaCache();
            foreach (string name in new[] { "a", "b", "c", "b" })
            {
                cache.Add(name, "Lib/maker.xdr");
                cache.Remove(name == "c" ? "a" : "none");
            }

            cache.Add("a", "Lib/maker.xdr");
            Console.WriteLine($"{string.Concat(cache)} {cache.NamespaceUri(2)}");
            """);
        string dotnet = Dotnet8FactAttribute.Host;

        Assert.StartsWith("8.", solution.Shell.Run(dotnet, "--version").Output);
        solution.Shell.Run(dotnet, "build", "App", "--disable-build-servers").Clean();
        Assert.Equal(
            ["8", "64", "ab 0", "1", "bca a"], solution.Shell.Run(dotnet, "App/bin/Debug/net8.0/App.dll").Clean().OutputLines);
    }

    [Fact]
    public void An_older_target_gets_one_error_that_names_the_supported_ones()
    {
        string[] targets = ["net48", "net6.0", "netstandard2.0"];
        UserProject project = checkout.ProjectWithPackage("");
        project.Write("App.csproj", ProjectFile(string.Join(';', targets), "Library", """
            <PackageReference Include="SchemaGen" Version="0.1.0" />
            <AdditionalFiles Include="schedule.xdr" />
            """));
        project.Write("schedule.xdr", Sample.Read("Schedule/schedule.xdr"));

        // Without these the restore would download the reference assemblies of each target.
        Outcome build = project.Build(
            "-p:DisableImplicitFrameworkReferences=true", "-p:AutomaticallyUseReferenceAssemblyPackages=false");

        Assert.NotEqual(0, build.ExitCode);
        Assert.Equal(
            targets.Select(target => "error XDR0900: SchemaGen supports net8.0 and later, such as net10.0, "
                + $"but this project targets {target}. Set TargetFramework to net8.0 or later."),
            build.OutputLines.Where(line => line.Contains("error ", StringComparison.Ordinal))
                .Select(line => line[line.IndexOf("error ", StringComparison.Ordinal)..].Split(" [")[0])
                .Distinct().Order(StringComparer.Ordinal));
    }

    private static string ProjectFile(string targets, string outputType, string items) => $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>{outputType}</OutputType>
            <TargetFrameworks>{targets}</TargetFrameworks>
            <ImplicitUsings>enable</ImplicitUsings>
            <Nullable>enable</Nullable>
            <UseAppHost>false</UseAppHost>
          </PropertyGroup>
          <ItemGroup>{items}</ItemGroup>
        </Project>
        """;
}
