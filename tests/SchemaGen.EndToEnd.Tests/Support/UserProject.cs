using System.Xml.Linq;

namespace SchemaGen.EndToEnd.Tests;

/// <summary>A console project outside the checkout, which has none of its build settings.</summary>
internal sealed class UserProject(string folder)
{
    public Shell Shell { get; private set; } = new(folder);

    public string PathOf(string name) => Path.GetFullPath(Path.Combine(folder, name));

    public void Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllText(PathOf(name), text);
    }

    public void WriteProjectFile(string content) => Write("App.csproj", $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net10.0</TargetFramework>
            <ImplicitUsings>enable</ImplicitUsings>
            <Nullable>enable</Nullable>
            <UseAppHost>false</UseAppHost>
          </PropertyGroup>
          {content}
        </Project>
        """);

    /// <summary>Restores from these folders alone, into a package cache that starts empty.</summary>
    public void UseOnlySources(params string[] sources)
    {
        var added = sources.Select((source, i) =>
            new XElement("add", new XAttribute("key", $"local{i}"), new XAttribute("value", source)));
        var configuration = new XElement("configuration", new XElement("packageSources", new XElement("clear"), added));
        Write("nuget.config", configuration.ToString());
        Shell = Shell with { PackageCache = folder + " cache" };
    }

    public Outcome Build(params string[] arguments) => Shell.Dotnet(["build", .. arguments]);

    /// <summary>Builds, which must give no warning, and runs.</summary>
    public Outcome Run()
    {
        Build().Clean();
        return Shell.Dotnet("bin/Debug/net10.0/App.dll").Clean();
    }
}
