namespace SchemaGen.Syntax;

/// <summary>
/// Characters for the tokenizer. Waiting for input (<see cref="Fetch"/>) is apart from taking it
/// (<see cref="Take"/>), so that one parser serves synchronous and asynchronous callers.
/// </summary>
internal abstract class TextSource : IDisposable
{
    /// <summary>True once <see cref="Take"/> has given everything.</summary>
    public abstract bool IsExhausted { get; }

    /// <summary>How the bytes were decoded; null for text that never was bytes.</summary>
    public virtual DetectedEncoding? Encoding => null;

    public virtual void Fetch()
    {
    }

    public virtual Task FetchAsync(CancellationToken cancellation) => Task.CompletedTask;

    /// <summary>Copies characters that have been fetched, and returns how many.</summary>
    public abstract int Take(char[] destination, int start, int count);

    public virtual void Dispose()
    {
    }
}

internal sealed class StringSource(string text) : TextSource
{
    // Reading a file with the wrong API leaves its byte-order mark in the string.
    private int _taken = text.Length > 0 && text[0] == '\uFEFF' ? 1 : 0;

    public override bool IsExhausted => _taken == text.Length;

    public override int Take(char[] destination, int start, int count)
    {
        count = Math.Min(count, text.Length - _taken);
        text.CopyTo(_taken, destination, start, count);
        _taken += count;
        return count;
    }
}
