using System.Net;
using System.Text;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>
/// A value that holds references, taken apart so that changing one does not copy the others. The blanks belong to the
/// places between the tokens, and stay there when tokens move. Any number of threads may read.
/// </summary>
internal sealed class TokenList : ILazyTextSource
{
    private const int MostSearched = 16;

    // One gap before each token, and one after the last.
    private readonly RankedList<TokenPiece> _gaps = [];
    private readonly bool _isSpelt;
    private RankedList<TokenPiece> _tokens = [];
    private Dictionary<string, List<TokenPiece>>? _byId;
    private object? _joined;

    public TokenList(XmlText text)
    {
        string value = text.Value;
        int end = 0;
        for (var tokens = new BlankSeparated(value); tokens.MoveNext();)
        {
            _gaps.Add(new(Blanks(value.AsSpan(end..tokens.Offset))));
            _tokens.Add(new(tokens.Current.ToString()));
            end = tokens.Offset + tokens.Current.Length;
        }

        _gaps.Add(new(value[end..]));
        _isSpelt = text.Spelling is { } spelling && TryShareOut(spelling);
        _joined = text.Packed;
    }

    public int Count => _tokens.Count;

    /// <summary>Told of each token that comes (true) or goes (false).</summary>
    public Action<string, bool>? Noted { get; set; }

    public XmlText Text => XmlText.Unpack(_joined ?? Join());

    public string this[int index]
    {
        get => _tokens[index].Value;
        set => Overwrite(_tokens[index], value);
    }

    public bool Contains(string id) => ById().ContainsKey(id);

    public int IndexOf(string id)
    {
        if (!ById().TryGetValue(id, out List<TokenPiece>? uses))
            return -1;

        // An ID with many uses is likely to have one near the start.
        int first = Count;
        for (int i = 0; i < uses.Count && i < first; i++)
            first = _tokens[i].Value == id ? i : Math.Min(first, _tokens.IndexOf(uses[i]));
        return first;
    }

    public void Insert(int index, string id)
    {
        var token = new TokenPiece(id);
        if (Count == 0)
            _gaps.Insert(0, new(""));
        else
            _gaps.Insert(index == Count ? index : index + 1, new(" "));
        _tokens.Insert(index, token);
        Note(token, isAdded: true);
    }

    public void RemoveAt(int index)
    {
        // The blanks at the two ends stay, and so does a line break that other tokens follow.
        bool keepsGapBefore = index == 0 || (index < Count - 1 && _gaps[index].BreaksLine && !_gaps[index + 1].BreaksLine);
        Note(_tokens[index], isAdded: false);
        _tokens.RemoveAt(index);
        _gaps.RemoveAt(keepsGapBefore ? index + 1 : index);
    }

    public void Move(int from, int to)
    {
        TokenPiece token = _tokens[from];
        _tokens.RemoveAt(from);
        _tokens.Insert(to, token);
        _joined = null;
    }

    /// <summary>Puts at each index the token that is now at <c>order[index]</c>.</summary>
    public void Rearrange(int[] order)
    {
        RankedList<TokenPiece> old = _tokens;
        _tokens = [];
        foreach (int index in order)
            _tokens.Add(old[index]);
        _joined = null;
    }

    public void Rename(string oldId, string newId)
    {
        IEnumerable<TokenPiece> uses = Count <= MostSearched
            ? _tokens.Where(token => token.Value == oldId)
            : ById().GetValueOrDefault(oldId) ?? [];
        foreach (TokenPiece token in uses.ToArray())
            Overwrite(token, newId);
    }

    private static string Blanks(ReadOnlySpan<char> text) => text is " " ? " " : text.ToString();

    // The length of the blank, or of the character reference for one, that a text starts with.
    private static int BlankAt(ReadOnlySpan<char> text)
    {
        if (XmlChars.IsBlank(text[0]))
            return 1;

        int length = text.StartsWith("&#") ? text.IndexOf(';') + 1 : 0;
        return length > 0 && XmlChars.IsBlank(WebUtility.HtmlDecode(text[..length].ToString())) ? length : 0;
    }

    // Gives each token and gap its part of the spelling. That fails where an entity stands for some of them.
    private bool TryShareOut(string spelling)
    {
        int at = 0;
        for (int i = 0; i <= Count; i++)
        {
            int start = at;
            while (at < spelling.Length && BlankAt(spelling.AsSpan(at)) is > 0 and int length)
                at += length;
            _gaps[i].Spelling = Blanks(spelling.AsSpan(start..at));
            if (i == Count)
                break;

            start = at;
            while (at < spelling.Length && BlankAt(spelling.AsSpan(at)) == 0)
                at++;
            TokenPiece token = _tokens[i];
            if (spelling.AsSpan(start..at).SequenceEqual(token.Value))
                continue;

            token.Spelling = spelling[start..at];
            if (WebUtility.HtmlDecode(token.Spelling) != token.Value)
                return false;
        }

        return at == spelling.Length;
    }

    private void Overwrite(TokenPiece token, string id)
    {
        if (token.Value == id)
            return;

        Note(token, isAdded: false);
        token.Value = id;
        token.Spelling = null;
        Note(token, isAdded: true);
    }

    private void Note(TokenPiece token, bool isAdded)
    {
        if (_byId is not null && isAdded)
            AddUse(_byId, token);
        else if (_byId is not null)
            RemoveUse(_byId, token);
        Noted?.Invoke(token.Value, isAdded);
        _joined = null;
    }

    private static void AddUse(Dictionary<string, List<TokenPiece>> byId, TokenPiece token)
    {
        if (!byId.TryGetValue(token.Value, out List<TokenPiece>? uses))
        {
            uses = new(1);
            byId.Add(token.Value, uses);
        }

        token.Use = uses.Count;
        uses.Add(token);
    }

    private static void RemoveUse(Dictionary<string, List<TokenPiece>> byId, TokenPiece token)
    {
        List<TokenPiece> uses = byId[token.Value];
        TokenPiece last = uses[^1];
        last.Use = token.Use;
        uses[token.Use] = last;
        uses.RemoveAt(uses.Count - 1);
        if (uses.Count == 0)
            byId.Remove(token.Value);
    }

    // Readers that race here number the uses alike.
    private Dictionary<string, List<TokenPiece>> ById()
    {
        if (_byId is { } known)
            return known;

        Dictionary<string, List<TokenPiece>> byId = new(Count);
        foreach (TokenPiece token in _tokens)
            AddUse(byId, token);
        Volatile.Write(ref _byId, byId);
        return byId;
    }

    private object Join()
    {
        var value = new StringBuilder();
        StringBuilder? spelling = _isSpelt ? new() : null;
        bool isEscaped = false;
        for (int i = 0; i <= 2 * Count; i++)
        {
            TokenPiece piece = i % 2 == 0 ? _gaps[i / 2] : _tokens[i / 2];
            value.Append(piece.Value);
            spelling?.Append(piece.Spelling ?? piece.Value);
            isEscaped |= _isSpelt && piece.Spelling is null && piece.Value.AsSpan().ContainsAny("&<>'\"");
        }

        // An ID that needs escaping, which only an invalid document has, is left to the writer.
        object joined = new XmlText(value.ToString(), isEscaped ? null : spelling?.ToString()).Packed;
        Volatile.Write(ref _joined, joined);
        return joined;
    }

    /// <summary>A token, or the blanks beside one.</summary>
    private sealed class TokenPiece(string value)
    {
        public string Value { get; set; } = value;

        /// <summary>How the source has it, if that is known and may differ.</summary>
        public string? Spelling { get; set; }

        /// <summary>A token's index among the uses of its ID.</summary>
        public int Use { get; set; }

        public bool BreaksLine => (Spelling ?? Value).AsSpan().ContainsAny('\n', '\r');
    }
}
