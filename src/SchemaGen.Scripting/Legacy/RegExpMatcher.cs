using System.Text;
using System.Text.RegularExpressions;
using Acornima;
using Jint;
using Jint.Native;

namespace SchemaGen.Scripting;

/// <summary>Every match of a script goes through here, so that it is remembered and gets only the time that is left.</summary>
internal sealed class RegExpMatcher(Engine engine, ScriptGuard guard)
{
    private const int MostShortened = 256;

    private readonly JsValue _exec = engine.PrototypeOf("RegExp").Get("exec");
    private Dictionary<Regex, Regex>? _shortened;

    /// <summary>The last match that succeeded, which <c>RegExp.$1</c> and its kin describe.</summary>
    public FoundText? Last { get; private set; }

    /// <summary>The engine's <c>exec</c>, which starts at <c>lastIndex</c> and moves it.</summary>
    public JsArray? Exec(JsRegExp pattern, string text)
    {
        ShortenTimeout(pattern);
        if (_exec.Call(pattern, [text]) is not JsArray result)
            return null;
        Last = new(text, result);
        return result;
    }

    public bool Test(JsRegExp pattern, string text) =>
        !pattern.Global && IsPlain(pattern, text) ? Match(pattern, text, 0) is not null : Exec(pattern, text) is not null;

    /// <summary>All the matches of a global pattern, or the first of another.</summary>
    public IEnumerable<FoundText> Matches(JsRegExp pattern, string text)
    {
        bool isPlain = IsPlain(pattern, text);
        int start = 0;
        while (start <= text.Length && Next(pattern, text, start, isPlain) is { } found)
        {
            yield return found;
            if (!pattern.Global)
                yield break;
            start = found.End;
            if (found.End == found.Index)
                start += pattern.FullUnicode && start < text.Length && char.IsSurrogatePair(text, start) ? 2 : 1;
        }

        if (pattern.Global)
            pattern.Set("lastIndex", 0);
    }

    /// <summary>Whether .NET's match is the whole answer, which saves building the array that <c>exec</c> gives.</summary>
    private static bool IsPlain(JsRegExp pattern, string text) =>
        pattern is { ParseResult.ConversionResult: Regex, Sticky: false, FullUnicode: false }
            && !pattern.Source.Contains("(?<", StringComparison.Ordinal)
            && (!pattern.IgnoreCase || Ascii.IsValid(text));

    private FoundText? Next(JsRegExp pattern, string text, int start, bool isPlain)
    {
        if (isPlain)
            return Match(pattern, text, start);
        if (pattern.Global)
            pattern.Set("lastIndex", start);
        return Exec(pattern, text) is null ? null : Last;
    }

    private FoundText? Match(JsRegExp pattern, string text, int start)
    {
        ShortenTimeout(pattern);
        Match match = pattern.Value.Match(text, start);
        if (!match.Success)
            return null;
        Last = new(text, match);
        return Last;
    }

    /// <summary>A pattern is compiled with the whole time limit, which is too much once the scripts have used some.</summary>
    private void ShortenTimeout(JsRegExp pattern)
    {
        guard.Check();
        guard.CheckTime();
        if (guard.ShortenedRegexTimeout() is not { } timeout)
            return;

        if (pattern.ParseResult.ConversionResult is not Regex compiled)
        {
            // Without the timeout that it was compiled under, the engine's own matcher takes the current one.
            pattern.ParseResult = RegExpParseResult.ForSuccess(pattern.ParseResult.ConversionResult);
            return;
        }

        _shortened ??= [];
        if (!_shortened.TryGetValue(compiled, out Regex? shortened) || shortened.MatchTimeout != timeout)
        {
            if (_shortened.Count == MostShortened)
                _shortened.Clear();
            shortened = new(compiled.ToString(), compiled.Options & ~RegexOptions.Compiled, timeout);
            _shortened[compiled] = shortened;
        }

        pattern.Value = shortened;
    }
}
