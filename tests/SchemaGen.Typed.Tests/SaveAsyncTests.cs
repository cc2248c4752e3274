using System.Text;
using Lending;

namespace SchemaGen.Typed.Tests;

public class SaveAsyncTests
{
    [Fact]
    public async Task A_stream_gets_no_synchronous_call()
    {
        using var typed = new AsyncOnlyStream();
        using var dom = new AsyncOnlyStream();
        var library = Library.Parse(Fixtures.Catalogue);

        await library.Books[0].SaveAsync(typed, CancellationToken.None);
        await library.Node.OwnerDocument.SaveAsync(dom, CancellationToken.None);

        Assert.Equal(Fixtures.Catalogue, typed.Flushed);
        Assert.Equal(Fixtures.Catalogue, dom.Flushed);
    }

    [Fact]
    public async Task A_file_is_replaced_only_by_a_save_that_succeeds()
    {
        using var folder = new TempFolder();
        string path = folder.Write("a.xml", "old");
        var library = Library.Parse(Fixtures.Catalogue);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => library.SaveAsync(path, new(canceled: true)));
        await Assert.ThrowsAsync<InvalidOperationException>(() => new DomDocument().SaveAsync(path, CancellationToken.None));
        Assert.Equal("old", File.ReadAllText(path));

        await library.SaveAsync(path, CancellationToken.None);
        await Assert.ThrowsAsync<InvalidOperationException>(() => library.People.Clone().SaveAsync(path, CancellationToken.None));
        library.People.Clear();
        await Assert.ThrowsAsync<InvalidDocumentException>(() => library.SaveAsync(path, CancellationToken.None));

        Assert.Equal(Fixtures.Catalogue, File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.Root));
    }

    private sealed class AsyncOnlyStream : Stream
    {
        private readonly List<byte> _bytes = [];

        public string Flushed { get; private set; }

        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            await Task.Yield();
            _bytes.AddRange(buffer.ToArray());
        }

        public override Task FlushAsync(CancellationToken cancellationToken)
        {
            Flushed = Encoding.UTF8.GetString([.. _bytes]);
            return Task.CompletedTask;
        }

        public override void Flush() => throw new NotSupportedException();

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
