using System.Text;
using SchemaGen.Saving;

namespace SchemaGen.Tests.Saving;

public sealed class FileBatchTests : IDisposable
{
    private static readonly string[] s_names = ["a.xml", "b.xml", "c.xml"];

    private readonly TempFolder _folder = new();
    private readonly List<FileUpdate> _updates;

    public FileBatchTests() => _updates =
    [
        .. s_names.Select(name =>
            new FileUpdate(_folder.Write(name, "old"), Encoding.ASCII.GetBytes("new"), FileBatch.HashOf("old"u8.ToArray()))),
    ];

    private string Contents => string.Join(' ', _updates.Select(update => File.ReadAllText(update.Path)));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void All_files_are_replaced_and_nothing_else_remains()
    {
        Assert.Null(new FileBatch(new()).Commit(_updates));
        Assert.Equal("new new new", Contents);
        Assert.Equal(3, Directory.GetFiles(_folder.Root).Length);
    }

    [Theory]
    [InlineData("write 1", "a.xml")]
    [InlineData("write 3", "c.xml")]
    [InlineData("replace 1", "a.xml")]
    [InlineData("replace 2", "b.xml")]
    [InlineData("replace 3", "c.xml")]
    public void A_failure_at_any_step_leaves_every_original(string step, string name)
    {
        BatchFailure failure = new FileBatch(new FailingDisk(step)).Commit(_updates);

        Assert.Contains($"{name}' cannot be written. No space left", failure.Reason);
        Assert.Empty(failure.Written);
        Assert.Equal("old old old", Contents);
        Assert.Equal(3, Directory.GetFiles(_folder.Root).Length);
    }

    [Fact]
    public void A_file_that_cannot_be_taken_back_is_reported_as_written_and_its_original_kept()
    {
        BatchFailure failure = new FileBatch(new FailingDisk("replace 3", "restore 2")).Commit(_updates);

        string kept = Assert.Single(Directory.GetFiles(_folder.Root, "*.old"));
        Assert.Equal([_updates[1]], failure.Written);
        Assert.Equal("old new old", Contents);
        Assert.Equal("old", File.ReadAllText(kept));
        Assert.Contains(Path.GetFileName(kept), failure.Reason);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_change_by_someone_else_while_the_others_are_written_is_noticed(bool isDeleted)
    {
        string first = _updates[0].Path;
        var disk = new FailingDisk { AtLastWrite = isDeleted ? () => File.Delete(first) : () => File.WriteAllText(first, "odd") };

        BatchFailure failure = new FileBatch(disk).Commit(_updates);

        Assert.Contains("a.xml' changed on disk", failure.Reason);
        Assert.Equal(isDeleted
            ? ["old", "old"]
            : ["odd", "old", "old"], Directory.GetFiles(_folder.Root).Order().Select(File.ReadAllText));
    }

    private sealed class FailingDisk(params string[] failingSteps) : FileOperations
    {
        private readonly Dictionary<string, int> _counts = [];

        public Action AtLastWrite { get; init; }

        public override void WriteBeside(string original, string temporary, byte[] bytes)
        {
            base.WriteBeside(original, temporary, bytes);
            Step("write");
            if (_counts["write"] == s_names.Length)
                AtLastWrite?.Invoke();
        }

        public override void Replace(string temporary, string target, string backup)
        {
            Step("replace");
            base.Replace(temporary, target, backup);
        }

        public override void Restore(string backup, string target)
        {
            Step("restore");
            base.Restore(backup, target);
        }

        private void Step(string name)
        {
            _counts[name] = _counts.GetValueOrDefault(name) + 1;
            if (failingSteps.Contains($"{name} {_counts[name]}"))
                throw new IOException("No space left on device.");
        }
    }
}
