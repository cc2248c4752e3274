using System.Diagnostics;
using System.Runtime.Versioning;
using SchemaGen.Dom;
using SchemaGen.Saving;

namespace SchemaGen.Tests.Saving;

public sealed class AtomicSavingTests : IDisposable
{
    private const string Old = "<old/>", New = "<new/>";

    private readonly TempFolder _folder = new();
    private readonly DomDocument _document = DomDocument.Parse(New);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Old)]
    [InlineData("")]
    [InlineData(null)]
    public void A_write_error_half_way_leaves_the_folder_as_it_was(string old)
    {
        string path = old is null ? _folder.PathOf("a.xml") : _folder.Write("a.xml", old);

        IOException error = Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
        {
            _document.Save(stream);
            throw new IOException("The disk is full.");
        }));

        Assert.Equal("The disk is full.", error.Message);
        Assert.Equal(old is null ? [] : [old], Directory.GetFiles(_folder.Root).Select(File.ReadAllText));
    }

    [Fact]
    public void A_character_that_XML_forbids_late_in_a_long_document_leaves_the_old_file_whole()
    {
        string path = _folder.Write("a.xml", Old);
        _document.DocumentElement.Text = new string('x', 100_000);
        _document.DocumentElement.AppendChild(_document.CreateTextNode("\0"));

        Assert.Contains(
            "U+0000", Assert.Throws<InvalidOperationException>(() => _document.Save(path)).Message, StringComparison.Ordinal);
        Assert.Equal([Old], Directory.GetFiles(_folder.Root).Select(File.ReadAllText));
    }

    [Fact]
    public void A_document_that_failed_to_load_does_not_replace_a_file_with_nothing()
    {
        string path = _folder.Write("a.xml", "<unclosed>");
        Assert.False(_document.Load(path));

        Assert.Contains(
            "root", Assert.Throws<InvalidOperationException>(() => _document.Save(path)).Message, StringComparison.Ordinal);
        Assert.Equal("<unclosed>", File.ReadAllText(path));
    }

    [Fact]
    public void Saving_replaces_the_file_and_leaves_nothing_else()
    {
        string path = _folder.Write("a b.xml", Old + Old);

        _document.Save(new Uri(path).AbsoluteUri);

        Assert.Equal([path], Directory.GetFiles(_folder.Root));
        Assert.Equal(New, File.ReadAllText(path));
    }

    [Fact]
    public void A_folder_or_a_missing_folder_is_refused_by_name()
    {
        string inMissing = _folder.PathOf("missing/a.xml");

        Assert.Contains(inMissing, Assert.Throws<DirectoryNotFoundException>(() => _document.Save(inMissing)).Message,
            StringComparison.Ordinal);
        Assert.Contains(
            "is a folder", Assert.Throws<IOException>(() => _document.Save(_folder.Root)).Message, StringComparison.Ordinal);
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void Permissions_are_kept() => Assert.All(["600", "640", "666", "755"], octal =>
    {
        string path = _folder.Write("a.xml", Old);
        var mode = (UnixFileMode)Convert.ToInt32(octal, 8);
        File.SetUnixFileMode(path, mode);

        _document.Save(path);

        Assert.Equal((mode, New), (File.GetUnixFileMode(path), File.ReadAllText(path)));
    });

    [UnixFact]
    public void Symbolic_links_are_followed_and_stay_links()
    {
        string target = _folder.Write("store/a.xml", Old);
        Directory.CreateDirectory(_folder.PathOf("store/links"));
        File.CreateSymbolicLink(_folder.PathOf("store/links/up.xml"), "../a.xml");
        Directory.CreateSymbolicLink(_folder.PathOf("shortcut"), "store/links");
        FileSystemInfo link = File.CreateSymbolicLink(_folder.PathOf("link.xml"), "shortcut/up.xml");

        _document.Save(link.FullName);

        Assert.Equal((New, "shortcut/up.xml"), (File.ReadAllText(target), new FileInfo(link.FullName).LinkTarget));
    }

    [UnixFact]
    public void A_link_to_a_file_that_is_not_there_yet_makes_that_file()
    {
        _document.Save(File.CreateSymbolicLink(_folder.PathOf("link.xml"), "new.xml").FullName);

        Assert.Equal(New, File.ReadAllText(_folder.PathOf("new.xml")));
    }

    [UnixFact]
    public async Task A_pipe_is_written_to_and_not_replaced()
    {
        string path = _folder.PathOf("pipe");
        using (var making = Process.Start("mkfifo", [path]))
            await making.WaitForExitAsync();
        Task<string> reading = Task.Run(() =>
        {
            using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            return reader.ReadToEnd();
        });

        _document.Save(path);

        Assert.Equal((New, 0), (await reading, new FileInfo(path).Length));
    }
}
