using System.Globalization;
using System.Runtime.CompilerServices;

namespace SchemaGen.Patterns;

/// <summary>Parses one pattern by recursive descent. This part reads operators; the other reads paths.</summary>
/// <param name="text">The pattern.</param>
/// <param name="findNamespace">Gives a prefix's namespace, or null where the prefix is to match as it is spelt.</param>
/// <param name="maxDepth">How deeply brackets, parentheses and negations may nest.</param>
internal sealed partial class PatternParser(string text, Func<string, string?> findNamespace, int maxDepth)
{
    private Token _token = PatternLexer.Read(text, 0);
    private int _nesting;
    private int _openFilters;
    private int _contextReads;

    /// <summary>The deepest nesting met.</summary>
    public int Depth { get; private set; }

    /// <summary>Whether the pattern looks at a context other than the current node and the start node.</summary>
    public bool ReadsOuterContexts { get; private set; }

    private ReadOnlySpan<char> TokenText => text.AsSpan(_token.Start.._token.End);

    public Expression ParseExpression()
    {
        Expression expression = ParseOr();
        Expect(TokenKind.End, "the end of the pattern");
        return expression;
    }

    public Selector ParseSelector() => RequireNodes(ParseExpression(), 0);

    /// <summary>Parses the keys of an <c>order-by</c>.</summary>
    public List<(Expression Key, bool Descending)> ParseSortKeys()
    {
        List<(Expression, bool)> keys = [];
        do
        {
            bool descending = !Accept(TokenKind.Plus) && Accept(TokenKind.Minus);
            keys.Add((ParseOr(), descending));
        }
        while (Accept(TokenKind.Semicolon) && _token.Kind != TokenKind.End);

        Expect(TokenKind.End, "';' or the end of the keys");
        return keys;
    }

    private Expression ParseOr()
    {
        List<Expression> operands = [ParseAnd()];
        while (Accept(TokenKind.Or) || AcceptWord("or"))
            operands.Add(ParseAnd());
        return operands is [var only] ? only : new Junction([.. operands], isOr: true);
    }

    private Expression ParseAnd()
    {
        List<Expression> operands = [ParseNot()];
        while (Accept(TokenKind.And) || AcceptWord("and"))
            operands.Add(ParseNot());
        return operands is [var only] ? only : new Junction([.. operands], isOr: false);
    }

    private Expression ParseNot()
    {
        if (_token.Kind != TokenKind.Not && !IsNotWord())
            return ParseComparison();
        Advance();
        return new Negation(Nested(ParseNot));
    }

    private bool IsNotWord()
    {
        if (_token.Kind != TokenKind.Name || TokenText is not "not")
            return false;

        // "not/a" is a path through an element called "not"; "not /a" is a negation.
        Token next = Peek();
        return next.Kind is TokenKind.Slash or TokenKind.DoubleSlash
            ? next.Start > _token.End
            : StartsStep(next) || next.Kind is TokenKind.Not or TokenKind.Any or TokenKind.All;
    }

    private Expression ParseComparison()
    {
        bool all = !Accept(TokenKind.Any) && Accept(TokenKind.All);
        if (_token.Kind is TokenKind.String or TokenKind.Number)
            throw Error("A string or number can only stand on the right of a comparison.", looksLikeXPath: true);

        Expression left = ParseUnion();
        if (_token.Kind != TokenKind.Comparison)
            return left;

        Relation relation = _token.Relation;
        Advance();
        return new Comparison(left, relation, TryParseLiteral() ?? ParseUnion(), all);
    }

    private Expression ParseUnion()
    {
        int start = _token.Start;
        Expression first = ParsePath();
        if (_token.Kind != TokenKind.Bar)
            return first;

        List<Selector> branches = [RequireNodes(first, start)];
        while (Accept(TokenKind.Bar))
        {
            start = _token.Start;
            branches.Add(RequireNodes(ParsePath(), start));
        }

        return Union.Of(branches);
    }

    private Literal? TryParseLiteral()
    {
        if (_token.Kind == TokenKind.String)
            return new Literal(Value.OfText(ReadString()));

        string sign = Accept(TokenKind.Minus) ? "-" : "";
        if (_token.Kind != TokenKind.Number)
            return sign == "" ? null : throw Expected("a number");

        Value number = Value.OfText(string.Concat(sign, TokenText)).ToNumber();
        if (number.Kind == ValueKind.None)
            throw Error("This number is too large.");
        Advance();
        return new Literal(number);
    }

    private string ReadString()
    {
        string value = TokenText[1..^1].ToString();
        Advance();
        return value;
    }

    private int ReadInteger()
    {
        if (_token.Kind != TokenKind.Number || TokenText.ContainsAnyExceptInRange('0', '9'))
            throw Expected("a whole number");
        int value = int.TryParse(TokenText, CultureInfo.InvariantCulture, out int parsed) ? parsed : int.MaxValue;
        Advance();
        return value;
    }

    private Expression Nested(Func<Expression> parse)
    {
        if (++_nesting > maxDepth)
            throw Error($"It nests more than {maxDepth} deep, the limit set by MaxPatternDepth.");
        Depth = Math.Max(Depth, _nesting);
        Expression expression = RuntimeHelpers.TryEnsureSufficientExecutionStack() ? parse() : LargeStack.Run(parse);
        _nesting--;
        return expression;
    }

    private Selector RequireNodes(Expression expression, int start) =>
        expression as Selector ?? throw new PatternException("This gives a value, where nodes are needed.", text, start);

    private Token Peek() => PatternLexer.Read(text, _token.End);

    private void Advance() => _token = Peek();

    private bool Accept(TokenKind kind)
    {
        if (_token.Kind != kind)
            return false;
        Advance();
        return true;
    }

    private bool AcceptWord(string word) => TokenText.SequenceEqual(word) && Accept(TokenKind.Name);

    private void Expect(TokenKind kind, string description)
    {
        if (Accept(kind))
            return;
        bool isArithmetic = TokenText is "+" or "-" or "*" or "div" or "mod";
        throw isArithmetic ? Error("XSL Patterns have no arithmetic.", looksLikeXPath: true) : Expected(description);
    }

    private PatternException Expected(string description) =>
        Error($"Expected {description}, but {(_token.Kind == TokenKind.End ? "the pattern ends" : $"found '{TokenText}'")}.");

    private PatternException Error(string reason, bool looksLikeXPath = false) => new(reason, text, _token.Start, looksLikeXPath);
}
