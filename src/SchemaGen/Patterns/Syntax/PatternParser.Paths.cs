namespace SchemaGen.Patterns;

internal sealed partial class PatternParser
{
    private static readonly string[] XPathFunctions =
    [
        "boolean", "ceiling", "concat", "contains", "count", "current", "document", "element-available", "false", "floor",
        "format-number", "function-available", "generate-id", "key", "lang", "last", "local-name", "name", "namespace-uri",
        "normalize-space", "position", "processing-instruction", "round", "starts-with", "string", "string-length", "substring",
        "substring-after", "substring-before", "sum", "system-property", "translate", "true", "unparsed-entity-uri",
    ];

    private bool IsCall => _token.Kind == TokenKind.Name && Peek().Kind == TokenKind.OpenParenthesis;

    private static bool StartsStep(Token token) =>
        token.Kind is TokenKind.Name or TokenKind.At or TokenKind.Dot or TokenKind.DoubleDot or TokenKind.OpenParenthesis;

    private Expression ParsePath()
    {
        int contextReads = _contextReads;
        List<Step> steps = [];
        TokenKind separator = _token.Kind is TokenKind.Slash or TokenKind.DoubleSlash ? _token.Kind : TokenKind.End;
        if (separator != TokenKind.End)
        {
            Advance();
            steps.Add(new RootStep());
            if (!StartsStep(_token))
                return separator == TokenKind.Slash ? Path() : new EveryNode();
        }

        while (true)
        {
            if (separator != TokenKind.DoubleSlash
                && TryParseMethod(steps.Count == 0 ? null : Path, separator == TokenKind.Bang) is { } call)
            {
                return call;
            }

            if (separator == TokenKind.Bang && !IsCall)
                throw Expected("a method after '!'");

            int start = _token.Start;
            if (Accept(TokenKind.OpenParenthesis))
            {
                Expression group = ParseEnclosed(TokenKind.CloseParenthesis, "')'");
                if (steps.Count == 0 && _token.Kind
                    is not (TokenKind.OpenBracket or TokenKind.Slash or TokenKind.DoubleSlash or TokenKind.Bang))
                {
                    return group;
                }

                Add(new GroupStep(RequireNodes(group, start), ParseFilters()));
            }
            else
            {
                Add(ParseStep(startsQuery: steps.Count == 0 && _openFilters == 0));
            }

            separator = _token.Kind;
            if (separator is not (TokenKind.Slash or TokenKind.DoubleSlash or TokenKind.Bang))
                return Path();
            Advance();
        }

        NodePath Path() => new([.. steps], readsContext: _contextReads > contextReads);

        void Add(Step step)
        {
            if (separator != TokenKind.DoubleSlash)
            {
                steps.Add(step);
            }
            else if (step is ChildStep { Filters.UsesPosition: false } child)
            {
                steps.Add(new DescendantStep(child.Test, child.Filters, includesSelf: false));
            }
            else
            {
                steps.AddRange(
                    new DescendantStep(
                        step is AxisStep ? NodeTest.Containers : NodeTest.AnyChild, Filters.None, includesSelf: true),
                    step);
            }
        }
    }

    private Step ParseStep(bool startsQuery)
    {
        if (Accept(TokenKind.Dot))
        {
            // At the start of a query "." is the current node, which has a place in the list being iterated.
            Filters filters = ParseFilters();
            return startsQuery && filters.UsesPosition ? new ContextStep(-1, filters) : new SelfStep(filters);
        }

        if (Accept(TokenKind.DoubleDot))
            return new ParentStep(ParseFilters());
        if (Accept(TokenKind.At))
            return new AttributeStep(ParseName(NodeKinds.Attribute), ParseFilters());
        if (IsCall)
            return ParseCollection();
        return _token.Kind == TokenKind.Name
            ? new ChildStep(ParseName(NodeKinds.Element), ParseFilters())
            : throw Expected("a name, '*', '@', '.' or '('");
    }

    private NodeTest ParseName(NodeKinds kinds)
    {
        string name = _token.Kind == TokenKind.Name ? TokenText.ToString() : throw Expected("a name");
        Advance();
        return NodeTest.Named(kinds, name, findNamespace);
    }

    /// <summary>Parses a method that gives nodes, and its filters.</summary>
    private Step ParseCollection()
    {
        Token name = _token;
        string method = TokenText.ToString();
        Advance();
        Advance();
        return method switch
        {
            "node" => Children(NodeKinds.Child),
            "text" => Children(NodeKinds.Text | NodeKinds.CData),
            "textnode" or "textNode" => Children(NodeKinds.Text),
            "cdata" => Children(NodeKinds.CData),
            "comment" => Children(NodeKinds.Comment),
            "element" => new ChildStep(ParseQuotedName(NodeKinds.Element), ParseFilters()),
            "pi" => new ChildStep(ParseQuotedName(NodeKinds.Instruction), ParseFilters()),
            "attribute" => new AttributeStep(ParseQuotedName(NodeKinds.Attribute), ParseFilters()),
            "id" => new IdStep(ParseArgument(), ParseFilters()),
            "ancestor" => new AncestorStep(RequireNodes(ParseArgument(), name.End + 1), ParseFilters()),
            "context" => new ContextStep(ParseContextLevel(), ParseFilters()),
            _ when MethodCall.Find(method) is not null =>
                throw new PatternException($"{method}() gives a value, where nodes are needed.", text, name.Start),
            _ =>
                throw new PatternException(
                    $"{method}() is not a method of XSL Patterns.", text, name.Start, XPathFunctions.Contains(method)),
        };

        ChildStep Children(NodeKinds kinds)
        {
            Expect(TokenKind.CloseParenthesis, "')'");
            return new ChildStep(new NodeTest(kinds), ParseFilters());
        }
    }

    /// <summary>
    /// Parses a method that gives a value. It applies to the nodes of <paramref name="target"/>, or else to the node being
    /// tested.
    /// </summary>
    private Expression? TryParseMethod(Func<NodePath>? target, bool afterBang)
    {
        if (!IsCall || MethodCall.Find(TokenText) is not { } method || (method == Method.Text && !afterBang))
            return null;

        Advance();
        Advance();
        if (target is null && method is Method.Number or Method.Date && _token.Kind != TokenKind.CloseParenthesis)
        {
            Expression argument = ParseArgument();
            return argument is Selector nodes ? new MethodCall(nodes, method) : new ConversionCall(argument, method);
        }

        Expect(TokenKind.CloseParenthesis, "')'");
        return new MethodCall(target?.Invoke(), method);
    }

    private NodeTest ParseQuotedName(NodeKinds kinds)
    {
        string name = _token.Kind == TokenKind.String ? ReadString() : "*";
        Expect(TokenKind.CloseParenthesis, "a name in quotes, or ')'");
        return NodeTest.Named(kinds, name, findNamespace);
    }

    private int ParseContextLevel()
    {
        int level = _token.Kind == TokenKind.CloseParenthesis ? -1 : Accept(TokenKind.Minus) ? -ReadInteger() : ReadInteger();
        Expect(TokenKind.CloseParenthesis, "')'");
        _contextReads++;
        ReadsOuterContexts |= level is not (-1 or 0);
        return level;
    }

    private Expression ParseArgument()
    {
        if (TryParseLiteral() is not { } literal)
            return ParseEnclosed(TokenKind.CloseParenthesis, "')'");
        Expect(TokenKind.CloseParenthesis, "')'");
        return literal;
    }

    private Expression ParseEnclosed(TokenKind close, string description)
    {
        Expression expression = Nested(ParseOr);
        Expect(close, description);
        return expression;
    }

    private Filters ParseFilters()
    {
        if (_token.Kind != TokenKind.OpenBracket)
            return Filters.None;

        int contextReads = _contextReads;
        List<Expression> filters = [];
        _openFilters++;
        while (Accept(TokenKind.OpenBracket))
        {
            if (_token.Kind == TokenKind.Minus)
                throw Error("A position cannot be negative. The last node is [end()].");
            if (_token.Kind == TokenKind.Number && Peek().Kind != TokenKind.Comparison)
            {
                filters.Add(new Subscript(ReadInteger()));
                Expect(TokenKind.CloseBracket, "']'");
            }
            else
            {
                filters.Add(ParseEnclosed(TokenKind.CloseBracket, "']'"));
            }
        }

        _openFilters--;
        return new Filters(filters, readsContext: _contextReads > contextReads);
    }
}
