using SchemaGen.Patterns;

namespace SchemaGen.Generator.Queries;

/// <summary>
/// Recognises XSL Patterns with the runtime's lexer. The runtime's parser builds steps over the DOM, so it cannot be linked
/// here; a property test holds this to the same verdict, position and reason. Each rule returns whether it gives nodes.
/// </summary>
internal sealed class PatternGrammar(string text)
{
    private Token _token = PatternLexer.Read(text, 0);

    private string TokenText => text.Substring(_token.Start, _token.End - _token.Start);

    private bool IsCall => _token.Kind == TokenKind.Name && Peek().Kind == TokenKind.OpenParenthesis;

    private bool IsValueMethod =>
        TokenText is "text" or "value" or "nodeName" or "nodeType" or "index" or "end" or "number" or "date";

    /// <summary>Why the text is not a pattern that selects nodes, or null.</summary>
    public static PatternException? FaultIn(string text)
    {
        try
        {
            var grammar = new PatternGrammar(text);
            bool givesNodes = grammar.ReadOr();
            grammar.Expect(TokenKind.End, "the end of the pattern");
            grammar.RequireNodes(givesNodes, 0);
            return null;
        }
        catch (PatternException fault)
        {
            return fault;
        }
    }

    private static bool StartsStep(Token token) =>
        token.Kind is TokenKind.Name or TokenKind.At or TokenKind.Dot or TokenKind.DoubleDot or TokenKind.OpenParenthesis;

    private static bool IsSeparator(TokenKind kind) => kind is TokenKind.Slash or TokenKind.DoubleSlash or TokenKind.Bang;

    // Precedence does not change what is accepted, so "and" and "or" are one rule.
    private bool ReadOr()
    {
        bool givesNodes = ReadNot();
        while (_token.Kind is TokenKind.Or or TokenKind.And || TokenText is "or" or "and")
        {
            Advance();
            ReadNot();
            givesNodes = false;
        }

        return givesNodes;
    }

    private bool ReadNot()
    {
        bool isNegated = false;
        while (_token.Kind == TokenKind.Not || IsNotWord())
        {
            Advance();
            isNegated = true;
        }

        return ReadComparison() && !isNegated;
    }

    private bool IsNotWord()
    {
        if (TokenText != "not")
            return false;

        Token next = Peek();
        return next.Kind is TokenKind.Slash or TokenKind.DoubleSlash
            ? next.Start > _token.End
            : StartsStep(next) || next.Kind is TokenKind.Not or TokenKind.Any or TokenKind.All;
    }

    private bool ReadComparison()
    {
        if (_token.Kind is TokenKind.Any or TokenKind.All)
            Advance();
        if (_token.Kind is TokenKind.String or TokenKind.Number)
            throw Error("A string or number can only stand on the right of a comparison.", looksLikeXPath: true);

        bool givesNodes = ReadUnion();
        if (!Accept(TokenKind.Comparison))
            return givesNodes;
        if (!AcceptLiteral())
            ReadUnion();
        return false;
    }

    private bool ReadUnion()
    {
        int start = _token.Start;
        bool givesNodes = ReadPath();
        if (_token.Kind == TokenKind.Bar)
            RequireNodes(givesNodes, start);
        while (Accept(TokenKind.Bar))
        {
            start = _token.Start;
            RequireNodes(ReadPath(), start);
        }

        return givesNodes;
    }

    private bool ReadPath()
    {
        TokenKind separator = TokenKind.End;
        if (_token.Kind is TokenKind.Slash or TokenKind.DoubleSlash)
        {
            separator = _token.Kind;
            Advance();
            if (!StartsStep(_token))
                return true;
        }

        while (separator == TokenKind.DoubleSlash || !AcceptValueMethod(separator))
        {
            if (separator == TokenKind.Bang && !IsCall)
                throw Expected("a method after '!'");

            int start = _token.Start;
            if (Accept(TokenKind.OpenParenthesis))
            {
                bool givesNodes = ReadEnclosed(TokenKind.CloseParenthesis, "')'");
                if (separator == TokenKind.End && _token.Kind != TokenKind.OpenBracket && !IsSeparator(_token.Kind))
                    return givesNodes;
                RequireNodes(givesNodes, start);
            }
            else
            {
                ReadStep();
            }

            ReadFilters();
            separator = _token.Kind;
            if (!IsSeparator(separator))
                return true;
            Advance();
        }

        return false;
    }

    private void ReadStep()
    {
        if (Accept(TokenKind.Dot) || Accept(TokenKind.DoubleDot))
            return;

        if (IsCall)
            ReadCollection();
        else if (Accept(TokenKind.At))
            Require(TokenKind.Name, "a name");
        else
            Require(TokenKind.Name, "a name, '*', '@', '.' or '('");
    }

    private void ReadCollection()
    {
        Token name = _token;
        string method = TokenText;
        bool givesValue = IsValueMethod;
        Advance();
        Advance();
        switch (method)
        {
            case "node" or "text" or "textnode" or "textNode" or "cdata" or "comment":
                Expect(TokenKind.CloseParenthesis, "')'");
                break;
            case "element" or "pi" or "attribute":
                Accept(TokenKind.String);
                Expect(TokenKind.CloseParenthesis, "a name in quotes, or ')'");
                break;
            case "id":
                ReadArgument();
                break;
            case "ancestor":
                RequireNodes(ReadArgument(), name.End + 1);
                break;
            case "context":
                if (Accept(TokenKind.Minus) || _token.Kind != TokenKind.CloseParenthesis)
                    ReadInteger();
                Expect(TokenKind.CloseParenthesis, "')'");
                break;
            default:
                string reason = givesValue ? "gives a value, where nodes are needed." : "is not a method of XSL Patterns.";
                throw new PatternException($"{method}() {reason}", text, name.Start, looksLikeXPath: !givesValue);
        }
    }

    private bool AcceptValueMethod(TokenKind separator)
    {
        if (!IsCall || !IsValueMethod || (TokenText == "text" && separator != TokenKind.Bang))
            return false;

        bool takesArgument = separator == TokenKind.End && TokenText is "number" or "date";
        Advance();
        Advance();
        if (takesArgument && _token.Kind != TokenKind.CloseParenthesis)
            ReadArgument();
        else
            Expect(TokenKind.CloseParenthesis, "')'");
        return true;
    }

    private void ReadFilters()
    {
        while (Accept(TokenKind.OpenBracket))
        {
            if (_token.Kind == TokenKind.Minus)
                throw Error("A position cannot be negative. The last node is [end()].");
            if (_token.Kind == TokenKind.Number && Peek().Kind != TokenKind.Comparison)
                ReadInteger();
            else
                ReadOr();
            Expect(TokenKind.CloseBracket, "']'");
        }
    }

    private bool ReadArgument()
    {
        if (!AcceptLiteral())
            return ReadEnclosed(TokenKind.CloseParenthesis, "')'");
        Expect(TokenKind.CloseParenthesis, "')'");
        return false;
    }

    private bool ReadEnclosed(TokenKind close, string description)
    {
        bool givesNodes = ReadOr();
        Expect(close, description);
        return givesNodes;
    }

    private bool AcceptLiteral()
    {
        if (!Accept(TokenKind.Minus))
            return Accept(TokenKind.String) || Accept(TokenKind.Number);
        Require(TokenKind.Number, "a number");
        return true;
    }

    private void ReadInteger()
    {
        if (_token.Kind != TokenKind.Number || !TokenText.All(char.IsDigit))
            throw Expected("a whole number");
        Advance();
    }

    private void RequireNodes(bool givesNodes, int start)
    {
        if (!givesNodes)
            throw new PatternException("This gives a value, where nodes are needed.", text, start);
    }

    private Token Peek() => PatternLexer.Read(text, _token.End);

    private void Advance() => _token = Peek();

    private bool Accept(TokenKind kind)
    {
        if (_token.Kind != kind)
            return false;
        Advance();
        return true;
    }

    private void Require(TokenKind kind, string description)
    {
        if (!Accept(kind))
            throw Expected(description);
    }

    private void Expect(TokenKind kind, string description)
    {
        if (TokenText is "+" or "-" or "*" or "div" or "mod")
            throw Error("XSL Patterns have no arithmetic.", looksLikeXPath: true);
        Require(kind, description);
    }

    private PatternException Expected(string description) =>
        Error($"Expected {description}, but {(_token.Kind == TokenKind.End ? "the pattern ends" : $"found '{TokenText}'")}.");

    private PatternException Error(string reason, bool looksLikeXPath = false) => new(reason, text, _token.Start, looksLikeXPath);
}
