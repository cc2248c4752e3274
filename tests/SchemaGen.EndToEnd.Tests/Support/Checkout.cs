using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;

namespace SchemaGen.EndToEnd.Tests;

/// <summary>
/// A fresh clone of the working tree, packed once. Tests build in it and beside it, one at a time, so they share its builds
/// and leave alone the folders that other tests are running from.
/// </summary>
public sealed class Checkout : IDisposable
{
    private static readonly string[] s_notSource = [".git", ".vs", ".idea", "bin", "obj", "artifacts", "TestResults"];

    private readonly TempFolder _folder = new();

    public Checkout()
    {
        Root = Beside("SchemaGen");
        if (GitFactAttribute.HasGit)
            CloneWorkingTree();
        else
            CopySource(Repository.Root, Root);
        Pack = Shell.Dotnet("pack");
    }

    internal string Root { get; }

    internal Shell Shell => new(Root);

    internal Outcome Pack { get; }

    internal string Packages => Path.Combine(Root, "artifacts", "packages");

    /// <summary>The folder that the clone's dependencies, such as Jint, were restored to.</summary>
    internal string RestoredPackages
    {
        get
        {
            string assets = File.ReadAllText(Path.Combine(Root, "src/SchemaGen.Scripting/obj/project.assets.json"));
            return (string)JsonNode.Parse(assets)["project"]["restore"]["packagesPath"];
        }
    }

    /// <summary>A path next to the clone. Every such path holds a space.</summary>
    internal string Beside(string name) => _folder.PathOf(Path.Combine("my work", name));

    /// <summary>A project that takes a package from this clone's, into a package cache that starts empty.</summary>
    internal UserProject ProjectWithPackage(string items, string package = "SchemaGen", [CallerMemberName] string test = null)
    {
        Pack.Clean();
        var project = new UserProject(Beside(test));
        project.WriteProjectFile($"""<ItemGroup><PackageReference Include="{package}" Version="0.1.0" /></ItemGroup>{items}""");
        project.UseOnlySources(Packages);
        return project;
    }

    public void Dispose()
    {
        // Git makes its objects read-only, and Windows will not delete those.
        FileInfo[] files = new DirectoryInfo(_folder.Root).GetFiles("*", SearchOption.AllDirectories);
        foreach (FileInfo file in files.Where(file => file.IsReadOnly))
            file.IsReadOnly = false;
        _folder.Dispose();
    }

    // The files are committed to a repository of their own first, so that changes which are not yet committed are tested too.
    private void CloneWorkingTree()
    {
        var origin = new Shell(_folder.PathOf("origin"));
        CopySource(Repository.Root, origin.Folder);
        string[][] commands =
        [
            ["init", "--quiet"],
            ["add", "--all"],
            ["-c", "user.name=Test", "-c", "user.email=test@localhost", "-c", "commit.gpgSign=false", "commit", "-qm", "Test"],
            ["clone", "--quiet", new Uri(origin.Folder).AbsoluteUri, Root],
        ];
        foreach (string[] command in commands)
        {
            Outcome git = origin.Run("git", command);
            Assert.True(git.ExitCode == 0, git.ToString());
        }
    }

    private static bool IsSource(FileSystemInfo entry) => !s_notSource.Contains(entry.Name);

    private static void CopySource(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (FileSystemInfo entry in new DirectoryInfo(from).EnumerateFileSystemInfos().Where(IsSource))
        {
            if (entry is FileInfo file)
                file.CopyTo(Path.Combine(to, file.Name));
            else
                CopySource(entry.FullName, Path.Combine(to, entry.Name));
        }
    }
}

[CollectionDefinition(nameof(Checkout))]
public sealed class SharedCheckout : ICollectionFixture<Checkout>;
