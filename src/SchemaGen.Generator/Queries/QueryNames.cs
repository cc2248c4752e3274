using System.Text.RegularExpressions;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Queries;

/// <summary>
/// Follows the paths of a well-formed query, in either language, through a schema. Where a path goes beyond what the schema
/// tells, its scope is null and the rest of it is not judged.
/// </summary>
internal sealed class QueryNames(string query, ElementType start)
{
    private const string Name = @"[^\s/.@()\[\]|&!=<>+,;:*$'""0-9-][^\s/@()\[\]|&!=<>+,;:*$'""]*";

    private static readonly Regex s_token = new(
        $@"(?<operator>\$[a-z]+\$)|(?<value>'[^']*'|""[^""]*""|\.?[0-9][0-9.]*(?:[eE][+-]?[0-9]+)?|\${Name}(?::{Name})?|\.\.)"
            + $@"|(?<name>\*|{Name}(?::(?:\*|{Name}))?)(?:\s*(?<suffix>::|(?=\()))?|//|\S",
        RegexOptions.ExplicitCapture);

    private readonly List<QuerySlip> _slips = [];
    private readonly Stack<QueryScope?> _outerContexts = new();
    private QueryScope? _context = QueryScope.Of(start);
    private QueryScope? _scope = QueryScope.Of(start);
    private bool _followsOperand;
    private bool _isAttribute;

    public List<QuerySlip> Check()
    {
        foreach (Match token in s_token.Matches(query))
        {
            if (token.Groups["name"].Success)
                ReadName(token.Groups["name"], token.Groups["suffix"]);
            else if (token.Groups["value"].Success)
                EndStep(null);
            else
                ReadSymbol(token.Value);
        }

        return _slips;
    }

    private void ReadSymbol(string symbol)
    {
        switch (symbol)
        {
            case "/" or "//" when !_followsOperand:
                _scope = QueryScope.Anywhere(start.Schema!);
                break;
            case "/" or "//":
                _scope = symbol == "/" ? _scope : _scope?.WithDescendants();
                _followsOperand = false;
                break;
            case "@":
                _isAttribute = true;
                break;
            case ".":
                EndStep(_scope);
                break;
            case "[" or "(":
                _outerContexts.Push(_context);
                _context = _scope;
                StartPath();
                break;
            case "]" or ")" when _outerContexts.Count > 0:
                EndStep(symbol == "]" ? _context : null);
                _context = _outerContexts.Pop();
                break;
            case "!":
                _followsOperand = false;
                break;
            default:
                StartPath();
                break;
        }
    }

    private void ReadName(Group name, Group suffix)
    {
        if (_followsOperand)
        {
            // Only an operator can stand here: and, or, div, mod or *.
            StartPath();
        }
        else if (suffix.Value == "::")
        {
            _isAttribute = name.Value == "attribute";
            _scope = name.Value switch
            {
                "child" or "attribute" => _scope,
                "descendant" => _scope?.WithDescendants(),
                _ => null,
            };
        }
        else if (suffix.Success)
        {
            // The argument of ancestor() is matched against nodes above, not selected from here.
            _scope = name.Value == "ancestor" ? null : _scope;
        }
        else if (name.Value == "not" && !_isAttribute)
        {
            ReadNot(query.Substring(name.Index + name.Length));
        }
        else
        {
            ReadStep(name);
        }
    }

    // A pattern's "not" is an operator, unless the query may mean an element of that name.
    private void ReadNot(string rest)
    {
        bool isOperator = start.Schema!.FindElement("not") is null && Regex.IsMatch(rest, @"^\s*(?!(and|or|div|mod)\b)[\w@.$]");
        if (!isOperator)
            EndStep(null);
    }

    private void ReadStep(Group name)
    {
        // What a prefix stands for is known only at run time.
        if (_scope is null || name.Value.Contains(':') || name.Value == "xmlns")
        {
            EndStep(null);
            return;
        }

        if (name.Value != "*" && _scope.Objection(name.Value, _isAttribute) is { } message)
            _slips.Add(new(Catalogue.UnknownQueryName, message, name.Index, name.Length));
        EndStep(_isAttribute ? null : _scope.Child(name.Value));
    }

    private void StartPath()
    {
        _scope = _context;
        _followsOperand = false;
        _isAttribute = false;
    }

    private void EndStep(QueryScope? scope)
    {
        _scope = scope;
        _followsOperand = true;
        _isAttribute = false;
    }
}
