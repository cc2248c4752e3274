using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.XPath;

namespace SchemaGen.Xsl;

/// <summary>
/// Turns calls of script functions into calls of <see cref="ScriptCalls"/>. An extension method has a fixed number of
/// parameters, so <c>p:f(a, b)</c> becomes <c>p:Call(p:Add(p:Add(p:Begin(7), a), b))</c>, where 7 is the number of the call.
/// </summary>
internal sealed partial class ScriptCallRewriter(XsltScripts scripts, DomElement element)
{
    private readonly Dictionary<string, string> _prefixes = XPathModel.Namespaces(element)
        .Where(declared => declared.Prefix != "" && scripts.Implements(declared.Uri))
        .ToDictionary(declared => declared.Prefix, declared => declared.Uri);

    public string Rewrite(XmlName attribute, string value)
    {
        if (_prefixes.Count == 0 || attribute.DeclaredPrefix is not null)
            return value;
        if (element.NamespaceUri == XslNamespaces.Xslt
            && attribute.Qualified is "select" or "test" or "match" or "use" or "count" or "from" or "value")
        {
            return RewriteExpression(value);
        }

        return TemplatePart().Replace(value, part => part.Value == "{{" ? part.Value : RewriteExpression(part.Value));
    }

    [GeneratedRegex("""\{\{|\{(?>[^}'"]+|'[^']*'|"[^"]*")*\}""")]
    private static partial Regex TemplatePart();

    [GeneratedRegex(
        """'[^']*'|"[^"]*"|(?>(?<first>[\p{L}_][\w.\-·]*)(:(?<second>[\p{L}_][\w.\-·]*))?)(?<call>\s*\()?|.""",
        RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex Token();

    private string RewriteExpression(string expression)
    {
        Stack<Bracket> outer = [];
        var current = new Bracket(null);
        foreach (Match token in Token().Matches(expression))
        {
            if (token.Value == "(" || token.Groups["call"].Success)
            {
                outer.Push(current);
                current = new(token);
            }
            else if (token.Value == "," && outer.Count > 0)
            {
                current.Arguments.Add(new());
            }
            else if (token.Value == ")" && outer.Count > 0)
            {
                string call = Close(current);
                current = outer.Pop();
                current.Arguments[^1].Append(call);
            }
            else
            {
                current.Arguments[^1].Append(token.ValueSpan);
            }
        }

        // The compiler reports an unclosed bracket, in the author's own words.
        return outer.Count == 0 ? current.Arguments[0].ToString() : expression;
    }

    private string Close(Bracket bracket)
    {
        Match opening = bracket.Opening!;
        string first = opening.Groups["first"].Value;
        string second = opening.Groups["second"].Value;
        List<string> arguments = bracket.Arguments.ConvertAll(argument => argument.ToString());
        string unchanged = $"{opening.Value}{string.Join(',', arguments)})";
        if (first == "function-available" && second == "" && arguments.Count == 1)
        {
            int test = scripts.AddSite(element, _prefixes, first, second);
            return $" {_prefixes.Keys.First()}:{nameof(ScriptCalls.Has)}({test}, string({arguments[0]}), {unchanged})";
        }

        if (second == "" || !_prefixes.ContainsKey(first))
            return unchanged;
        if (arguments is [var only] && string.IsNullOrWhiteSpace(only))
            arguments.Clear();

        var call = new StringBuilder($"{first}:{nameof(ScriptCalls.Call)}(");
        call.Insert(call.Length, $"{first}:{nameof(ScriptCalls.Add)}(", arguments.Count);
        int site = scripts.AddSite(element, _prefixes, first, second);
        call.Append(CultureInfo.InvariantCulture, $"{first}:{nameof(ScriptCalls.Begin)}({site})");
        foreach (string argument in arguments)
            call.Append(',').Append(argument).Append(')');
        return call.Append(')').ToString();
    }

    private sealed record Bracket(Match? Opening)
    {
        public List<StringBuilder> Arguments { get; } = [new()];
    }
}
