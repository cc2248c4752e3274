using System.Buffers;

namespace SchemaGen.Syntax;

/// <summary>
/// A window on the input that knows lines and columns. It shows only characters that XML allows and
/// ends just before any other, so the scanners never have to look for them.
/// </summary>
internal sealed class InputBuffer : IDisposable
{
    private const int SmallestRoom = 64;

    private readonly TextSource? _source;
    private readonly TextPosition? _fixedPosition;
    private char[] _chars;
    private int _start;
    private int _end;
    private int _filled;
    private int _wanted;
    private bool _isAtIllegal;
    private LineCount _lines = new() { Line = 1 };
    private LineCount _linesAtToken;

    public InputBuffer(TextSource source)
    {
        _source = source;
        _chars = ArrayPool<char>.Shared.Rent(16 * 1024);
    }

    /// <summary>Holds an entity's whole text. An internal entity reports the position of the reference to it.</summary>
    public InputBuffer(string text, TextPosition? fixedPosition, string? url)
    {
        _chars = text.ToCharArray();
        _filled = _chars.Length;
        _fixedPosition = fixedPosition;
        Url = url;
        Admit(isLast: true);
    }

    public string? Url { get; }

    /// <inheritdoc cref="TextSource.Encoding"/>
    public DetectedEncoding? Encoding => _source?.Encoding;

    /// <summary>True when <see cref="Rest"/> will never grow.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>False in an internal entity, where a carriage return came from a reference and must stay.</summary>
    public bool HasRawLineEnds => _fixedPosition is null;

    /// <summary>The first line end seen, which new lines should copy.</summary>
    public string? NewLine { get; private set; }

    /// <summary>What has not been consumed. Offsets in this class count from its start.</summary>
    public ReadOnlySpan<char> Rest => new(_chars, _start, _end - _start);

    /// <summary>Whether text has a line feed in a file whose lines end otherwise, so that saving needs its spelling.</summary>
    public bool HasOddLineFeed(string text) => NewLine is ['\r', ..] && text.Contains('\n');

    public void Consume(int count) => _start += count;

    /// <summary>
    /// Consumes characters whose only line ends are in the indentation that they start with, and returns the position after it.
    /// </summary>
    public TextPosition ConsumeIndented(int count, Indent indent)
    {
        if (_lines.Counted < _start)
            CountLinesUpTo(_start);

        int indented = _start + indent.Text.Length;
        if (indent.LineEnds > 0)
        {
            NewLine ??= indent.FirstLineEnd;
            _lines.Line += indent.LineEnds;
            _lines.LineStart = indented - indent.LastLineLength;
        }

        _start += count;
        _lines.Counted = Math.Max(_lines.Counted, _start);
        return PositionInLine(indented);
    }

    /// <summary>The position of the token that starts <see cref="Rest"/>.</summary>
    public TextPosition BeginToken()
    {
        TextPosition position = Advance(_start);
        _linesAtToken = _lines;
        return position;
    }

    /// <summary>The position of a character of the current token; negative offsets reach back once it is consumed.</summary>
    public TextPosition PositionAt(int offset)
    {
        if (_start + offset < _lines.LineStart)
            _lines = _linesAtToken;
        return Advance(_start + offset);
    }

    public FatalProblemException Fail(int offset, MsxmlCode code, string message, ProblemKind? kind = null) =>
        new((kind ?? Catalogue.MalformedXml).At(PositionAt(offset), message, code) with { Url = Url });

    /// <summary>Throws if the input was cut short by a character that XML forbids.</summary>
    public void ThrowIfAtIllegalCharacter()
    {
        if (!_isAtIllegal)
            return;

        char illegal = _chars[_end];
        throw illegal == DetectedEncoding.Undecodable && _source?.Encoding is { } encoding
            ? Fail(_end - _start, MsxmlCode.BadCharInText, encoding.UndecodableMessage, Catalogue.WrongEncoding)
            : Fail(_end - _start, MsxmlCode.BadCharInText, $"XML does not allow the character {XmlChars.Describe(illegal)}.");
    }

    /// <summary>Waits for enough input to be worth scanning again.</summary>
    public void Fill()
    {
        do
            _source!.Fetch();
        while (!TakeFetched());
    }

    /// <inheritdoc cref="Fill"/>
    public async Task FillAsync(CancellationToken cancellation)
    {
        do
        {
            cancellation.ThrowIfCancellationRequested();
            await _source!.FetchAsync(cancellation).ConfigureAwait(false);
        }
        while (!TakeFetched());
    }

    public void Dispose()
    {
        if (_source is not null && _chars.Length > 0)
            ArrayPool<char>.Shared.Return(_chars);
        _chars = [];
        _start = _end = 0;
        _source?.Dispose();
    }

    private bool TakeFetched()
    {
        if (_wanted == 0)
            MakeRoom();

        _filled += _source!.Take(_chars, _filled, _chars.Length - _filled);
        Admit(_source.IsExhausted);
        if (!IsComplete && _end < _wanted)
            return false;

        _wanted = 0;
        return true;
    }

    // An unfinished token is scanned again from its start. Waiting until it has doubled keeps that linear.
    private void MakeRoom()
    {
        const int LongestToken = 1 << 29;
        Advance(_start);
        int pending = _filled - _start;
        if (pending > LongestToken)
        {
            throw Fail(0, MsxmlCode.Aborted, "This text or tag is longer than a .NET string can safely hold.",
                Catalogue.LimitExceeded);
        }

        _wanted = (2 * pending) + 1;
        char[] old = _chars;
        if (_wanted + SmallestRoom > old.Length)
            _chars = ArrayPool<char>.Shared.Rent(_wanted + SmallestRoom);
        Array.Copy(old, _start, _chars, 0, pending);
        if (old != _chars)
            ArrayPool<char>.Shared.Return(old);

        _lines.LineStart -= _start;
        _lines.Counted = 0;
        _linesAtToken = _lines;
        _end -= _start;
        _filled = pending;
        _start = 0;
    }

    private void Admit(bool isLast)
    {
        int illegal = XmlChars.IndexOfIllegal(new ReadOnlySpan<char>(_chars, _end, _filled - _end));
        _end = illegal < 0 ? _filled : _end + illegal;
        bool awaitsLowSurrogate = !isLast && _end == _filled - 1 && char.IsHighSurrogate(_chars[_end]);
        _isAtIllegal = illegal >= 0 && !awaitsLowSurrogate;
        IsComplete = isLast || _isAtIllegal;
    }

    private TextPosition Advance(int index)
    {
        if (_fixedPosition is { } position)
            return position;

        if (_lines.Counted < index)
            CountLinesUpTo(index);
        return PositionInLine(index);
    }

    private TextPosition PositionInLine(int index) => new(_lines.Line, (int)Math.Min(index - _lines.LineStart + 1, int.MaxValue));

    private void CountLinesUpTo(int index)
    {
        int at = FindBreak(_lines.Counted);
        while (at < index)
        {
            bool pair = _chars[at] == '\r' && at + 1 < _end && _chars[at + 1] == '\n';
            NewLine ??= pair ? "\r\n" : _chars[at] == '\r' ? "\r" : "\n";
            at += pair ? 2 : 1;
            _lines.Line++;
            _lines.LineStart = at;
            at = FindBreak(at);
        }

        _lines.Counted = at;
    }

    private int FindBreak(int from)
    {
        var rest = new ReadOnlySpan<char>(_chars, from, _end - from);
        int found = rest is ['\r' or '\n', ..] ? 0 : rest.IndexOfAny('\r', '\n');
        return found < 0 ? _end : from + found;
    }

    private struct LineCount
    {
        public int Line;
        public long LineStart;

        // Every line end before this index is in the count.
        public int Counted;
    }
}
