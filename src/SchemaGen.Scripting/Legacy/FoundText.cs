using System.Text.RegularExpressions;
using Jint;
using Jint.Native;

namespace SchemaGen.Scripting;

/// <summary>One match, from .NET's regular expressions or from the engine's own.</summary>
internal sealed class FoundText
{
    private readonly Match? _match;
    private readonly JsArray? _result;

    public FoundText(string input, Match match)
    {
        _match = match;
        Input = input;
        Index = match.Index;
        End = match.Index + match.Length;
    }

    public FoundText(string input, JsArray result)
    {
        _result = result;
        Input = input;
        Index = (int)result.Get("index").AsNumber();
        End = Index + result[0].ToString().Length;
    }

    public string Input { get; }

    public int Index { get; }

    public int End { get; }

    /// <summary>The number of groups, not counting the whole match.</summary>
    public int GroupCount => (_match?.Groups.Count ?? (int)_result!.Length) - 1;

    public JsValue NamedGroups => _result?.Get("groups") ?? JsValue.Undefined;

    /// <summary>A group's text. As in JScript, it is empty for a group that took no part.</summary>
    public string this[int group]
    {
        get
        {
            if (_match is not null)
                return _match.Groups[group].Value;
            return _result![group] is JsString text ? text.ToString() : "";
        }
    }
}
