using System.Runtime.InteropServices;
using SchemaGen.Testing;

namespace SchemaGen.Benchmarks;

/// <summary>A scratch folder with this checkout's packages and its installed tool, in which to build as a user would.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly TempFolder _folder = new();
    private int _programs;

    public string Tool => PathOf("tool/schemagen");

    private string Feed => PathOf("feed");

    public string PathOf(string name) => _folder.PathOf(name);

    public void Dispose() => _folder.Dispose();

    public void PackAndInstall()
    {
        foreach (string project in (string[])["src/SchemaGen", "src/SchemaGen.Tool"])
            new Command("dotnet", "pack", Repository.PathOf(project), "--output", Feed, "-warnaserror").Run();
        new Command("dotnet", "tool", "install", "SchemaGen.Tool", "--tool-path", PathOf("tool"), "--source", Feed).Run();
    }

    /// <summary>Publishes a console program, and gives the path of its assembly.</summary>
    /// <param name="source">Its only file.</param>
    /// <param name="projectContent">What its project file has besides the usual.</param>
    /// <param name="isReadyToRun">Whether the program is precompiled too.</param>
    public string Publish(string source, string projectContent, bool isReadyToRun)
    {
        string name = $"Probe{++_programs}";
        _folder.Write($"{name}/Program.cs", source);

        // The user's own package cache may hold an earlier build of the same version.
        string project = _folder.Write($"{name}/{name}.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <UseAppHost>false</UseAppHost>
                <RestorePackagesPath>../packages</RestorePackagesPath>
                <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
              </PropertyGroup>
              {projectContent}
            </Project>
            """);
        string[] options = isReadyToRun ? ["--runtime", RuntimeInformation.RuntimeIdentifier, "-p:PublishReadyToRun=true"] : [];
        new Command("dotnet", ["publish", project, "--output", PathOf($"{name}/out"), .. options]).Run();
        return PathOf($"{name}/out/{name}.dll");
    }
}
