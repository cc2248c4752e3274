namespace SchemaGen.Tests.Loading;

/// <summary>Gives a few bytes at a time and cannot seek, as a network does.</summary>
internal sealed class TricklingStream(byte[] bytes, int mostPerRead) : MemoryStream(bytes)
{
    public override bool CanSeek => false;

    public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, mostPerRead));

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        base.ReadAsync(buffer[..Math.Min(buffer.Length, mostPerRead)], cancellationToken);
}
