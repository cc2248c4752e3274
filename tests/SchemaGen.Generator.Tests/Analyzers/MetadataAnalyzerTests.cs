using System.Diagnostics;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SchemaGen.Generator.Tests;

/// <summary>From a project file, through the package's targets in MSBuild, to the analyzer.</summary>
public class MetadataAnalyzerTests
{
    [Fact]
    public async Task Near_misses_on_our_files_are_reported_once_and_nothing_else_is()
    {
        using var folder = new TempFolder();
        Listed[] files =
        [
            new(folder.Write("a.xdr", "<Schema/>")),
            new(folder.Write("b's (1);é.xdr", "<Schema/>")),
            new(folder.Write("data.xml", "<a xmlns='x-schema:a.xdr'/>")),
            new(folder.Write("other.xml", "<a/>")),
        ];
        folder.Write(
            "Items.props", "<Project><ItemGroup><AdditionalFiles Include='data.xml' Bsae='true'/></ItemGroup></Project>");
        string project = folder.Write("App.proj", $"""
            <Project>
              <Import Project="Items.props"/>
              <ItemGroup>
                <CompilerVisibleItemMetadata Include="AdditionalFiles" MetadataName="Type"/>
                <AdditionalFiles Include="*.xdr" Visibilty="internal" namespace="A" Type="theirs" Case="x" Names="a=b';c=$(D)"
                                 Preferences="x" XsdNamespace="x" Visible="false"/>
                <AdditionalFiles Update="b*.xdr"><Refernce>a=b</Refernce></AdditionalFiles>
                <AdditionalFiles Include="other.xml" Namespaces="theirs"/>
              </ItemGroup>
              <Import Project="{Repository.PathOf("src/SchemaGen/buildTransitive/SchemaGen.targets")}"/>
            </Project>
            """);

        var options = new AnalyzerOptions([.. files], new ProjectOptions { UnknownMetadata = await UnknownMetadataOf(project) });

        Assert.Equal(
            [
                "a.xdr XDR0701 'Visibilty' 'Visibility'",
                "b's (1);é.xdr XDR0701 'Refernce' 'References'",
                "data.xml XDR0701 'Bsae' 'Base'",
            ],
            Analysis.Of(Build.Empty, options).Select(Describe).Order(StringComparer.Ordinal));
    }

    private static string Describe(Diagnostic slip) => $"{Path.GetFileName(slip.Location.GetLineSpan().Path)} {slip.Id} "
        + string.Join(' ', Regex.Matches(slip.GetMessage(null), @"'\w+'"));

    private static async Task<string> UnknownMetadataOf(string project)
    {
        string[] arguments =
            ["msbuild", project, "-nodeReuse:false", "-t:SchemaGenFindUnknownMetadata", "-getProperty:SchemaGenUnknownMetadata"];
        using var msbuild = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true });
        string output = await msbuild.StandardOutput.ReadToEndAsync();
        await msbuild.WaitForExitAsync();
        Assert.True(msbuild.ExitCode == 0, output);
        return output.Trim();
    }
}
