using System.Net;
using System.Text.RegularExpressions;

namespace SchemaGen.EndToEnd.Tests;

[Collection(nameof(Checkout))]
public class ReadmeTests(Checkout checkout)
{
    [Fact]
    public async Task Every_command_and_code_block_works_as_printed()
    {
        var readme = new CodeBlocks(Repository.PathOf("README.md"));
        string schema = readme.Next("xml");
        string program = readme.Next("csharp");
        string output = readme.Next("text");

        RunTheTwoCommands(readme.NextCommands());
        await StartTheViewer(Assert.Single(readme.NextCommands()));

        var shop = new UserProject(Type(readme.NextCommands()));
        shop.Write("order.xdr", schema);
        shop.Write("Program.cs", program);
        string items = readme.Next("xml");
        string projectFile = File.ReadAllText(shop.PathOf("Shop.csproj"));
        shop.Write("Shop.csproj", projectFile.Replace("</Project>", items + "</Project>"));
        Shell withPackage = shop.Shell with { PackageCache = PackageCache };
        Assert.Equal(output, withPackage.Dotnet("run").Clean().Output);

        shop.Write("order.xdr", schema.Replace("\"date\"", "\"dat\""));
        Assert.Contains(readme.Next("text").Trim(), withPackage.Dotnet("build").Output);

        shop.Write("order.xdr", schema);
        string withoutPackage = Regex.Replace(projectFile, "<PackageReference .*/>", "");
        shop.Write("Shop.csproj", withoutPackage.Replace("</Project>", readme.Next("xml") + items + "</Project>"));
        Assert.Equal(output, shop.Shell.Dotnet("run").Clean().Output);

        foreach (string[] command in readme.NextCommands())
            Assert.NotEmpty(checkout.Shell.Run(command[0], command[1..]).Clean().Output);
        readme.AssertAllUsed();
    }

    private string PackageCache => checkout.Beside("Shop cache");

    private void RunTheTwoCommands(string[][] commands)
    {
        Assert.Equal(2, commands.Length);
        Assert.Equal(Sample.Run("Schedule").Output, checkout.Shell.Run(commands[0][0], commands[0][1..]).Clean().Output);

        // This one is running now.
        Assert.Equal(["dotnet", "test"], commands[1]);
    }

    private async Task StartTheViewer(string[] command)
    {
        using Viewer viewer = await Viewer.WaitFor(checkout.Shell.Start(command[0], command[1..]));

        Assert.Contains("<h1>Class Viewer</h1>", await viewer.Client.GetStringAsync("/"));
        Assert.Equal(HttpStatusCode.NoContent, (await viewer.PutUnits("ASTR210", "1")).StatusCode);
        string original = Path.Combine(checkout.Root, "samples/Schedule/autumn.xml");
        Assert.Equal(Sample.Read("Schedule/autumn.xml"), File.ReadAllText(original));
    }

    /// <summary>Runs commands from the clone's root, and returns the folder that they end in.</summary>
    private string Type(string[][] commands)
    {
        Shell shell = checkout.Shell;
        foreach (string[] command in commands)
        {
            if (command is ["cd", var folder])
                shell = new(Path.GetFullPath(folder, shell.Folder)) { PackageCache = PackageCache };
            else
                shell.Run(command[0], command[1..]).Clean();
        }

        return shell.Folder;
    }
}
