namespace SchemaGen.Tool.Tests;

public class ValidateFolderTests : Shop
{
    [Theory]
    [InlineData(true, "holds no .xml")]
    [InlineData(false, "There is no such")]
    public void An_empty_or_absent_folder_is_an_error(bool exists, string message)
    {
        if (exists)
            Directory.CreateDirectory(Base);

        Outcome[] outcomes =
            [Cli.Run("validate", Base), Cli.Run("validate", Base, "--set", SetFile), Cli.Run("validate", Own, "--base", Base)];

        Assert.All(outcomes, outcome =>
        {
            Assert.Equal(["base: error XDR0007"], Places(outcome));
            Assert.Contains(message, outcome.Error);
            Assert.Equal(1, outcome.ExitCode);
        });
    }

    [Fact]
    public void An_absent_set_file_is_an_error()
    {
        File.Delete(SetFile);

        Assert.Equal(["shop.set.xml: error XDR0007"], Places(Check()));
    }

    [Theory]
    [InlineData("--base")]
    [InlineData("--set")]
    public void An_empty_option_is_a_wrong_call(string option) => Assert.Equal(2, Cli.Run("validate", Own, option, "").ExitCode);

    [Theory]
    [InlineData("own")]
    [InlineData("base")]
    public void An_unreadable_file_is_an_error_and_the_others_are_checked(string layer)
    {
        Write("own/kits.xml", Holding(Kit("A", "BUNG")));
        Write("base/other.xml", "<a/>");
        using FileStream held = File.Open(Write($"{layer}/locked.xml", "<a/>"), FileMode.Open, FileAccess.Write, FileShare.None);

        Assert.Equal(["kits.xml:2 error XDR0409", "locked.xml: error XDR0007"], Places(Check("--base", Base)));
    }

    [Fact]
    public void An_unreadable_schema_is_said_once_for_its_documents()
    {
        string kits = Write("own/kits.xml", Holding());
        using FileStream held = File.Open(Path.Combine(Own, "shop.xdr"), FileMode.Open, FileAccess.Write, FileShare.None);

        Outcome outcome = Cli.Run("validate", kits, Path.Combine(Own, "parts.xml"));

        Assert.Matches("XDR0008.*cannot be read.* 2 files name it", Assert.Single(outcome.Problems));
    }

    [Theory]
    [InlineData("own", "in a circle")]
    [InlineData("base", "out of the folder")]
    public void A_link_to_a_folder_is_not_followed(string target, string message)
    {
        Write("base/torn.xml", "<a></b>");
        if (!TryLink("own/link", target, Directory.CreateSymbolicLink))
            return;

        AssertWarningBecomesError("link", message, plainFiles: 2);
    }

    [Fact]
    public void A_link_to_a_file_outside_is_followed_only_without_a_set()
    {
        Write("base/more.xml", Holding());
        if (!TryLink("own/link.xml", "base/more.xml", File.CreateSymbolicLink))
            return;

        AssertWarningBecomesError("link.xml", "out of the folder", plainFiles: 3);
    }

    [Fact]
    public void A_link_to_itself_is_an_error()
    {
        if (!TryLink("own/link.xml", "own/link.xml", File.CreateSymbolicLink))
            return;

        Assert.Equal(["link.xml: error XDR0007"], Places(Cli.Run("validate", Own)));
        Assert.Equal(["link.xml: error XDR0007"], Places(Check()));
    }

    [Fact]
    public void Names_that_differ_only_in_case_are_reported()
    {
        // Such a file system cannot hold the two.
        if (File.Exists(Path.Combine(Own, "PARTS.xml")))
            return;
        Write("own/PARTS.xml", Holding());

        AssertWarningBecomesError("parts.xml", "letter case", plainFiles: 3);
    }

    private void AssertWarningBecomesError(string name, string message, int plainFiles)
    {
        Outcome plain = Cli.Run("validate", Own).Succeeded();
        Outcome withSet = Check();

        Assert.Equal([$"{name}: warning XDR0007"], Places(plain));
        Assert.Equal([$"{plainFiles} files: {plainFiles} valid, 0 invalid, 0 unchecked"], plain.Lines);
        Assert.Equal([$"{name}: error XDR0007"], Places(withSet));
        Assert.Equal(1, withSet.ExitCode);
        Assert.Contains(message, plain.Error);
        Assert.Contains(message, withSet.Error);
        Assert.Contains(message, Cli.Run("validate", Own, "--format", "json").Output);
    }

    // Windows lets only some users make links.
    private bool TryLink(string link, string target, Func<string, string, FileSystemInfo> create)
    {
        try
        {
            create(Folder.PathOf(link), Folder.PathOf(target));
            return true;
        }
        catch (IOException) when (OperatingSystem.IsWindows())
        {
            return false;
        }
    }
}
