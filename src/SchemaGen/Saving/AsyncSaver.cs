namespace SchemaGen.Saving;

/// <summary>Saves into memory before the first wait, so that later edits do not show, and then sends the bytes on.</summary>
internal static class AsyncSaver
{
    public static async Task SaveAsync(Action<Stream> write, Stream stream, CancellationToken cancellation)
    {
        await stream.WriteAsync(BytesOf(write, cancellation), cancellation).ConfigureAwait(false);
        await stream.FlushAsync(cancellation).ConfigureAwait(false);
    }

    // Opening, flushing to disk and renaming have no asynchronous forms, so the whole replacement leaves the caller's thread.
    public static Task SaveAsync(Action<Stream> write, string path, CancellationToken cancellation)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ReadOnlyMemory<byte> bytes = BytesOf(write, cancellation);
        return Task.Run(() => AtomicFile.Write(path, file => WriteInPieces(bytes.Span, file, cancellation)), cancellation);
    }

    private static ReadOnlyMemory<byte> BytesOf(Action<Stream> write, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using var bytes = new MemoryStream();
        write(bytes);
        return bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
    }

    private static void WriteInPieces(ReadOnlySpan<byte> bytes, Stream file, CancellationToken cancellation)
    {
        const int PieceSize = 1 << 20;
        while (!bytes.IsEmpty)
        {
            int count = Math.Min(PieceSize, bytes.Length);
            file.Write(bytes[..count]);
            bytes = bytes[count..];
            cancellation.ThrowIfCancellationRequested();
        }
    }
}
