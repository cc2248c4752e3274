using System.Text.RegularExpressions;
using SchemaGen.Xsl;
using static SchemaGen.Tests.Xsl.Sheets;

namespace SchemaGen.Tests.Scripting;

/// <summary>Where JScript differs from today's JavaScript. The expected results are model-labelled.</summary>
public class JScriptTests
{
    [Theory]
    [InlineData("[1899, 1900, 1999, 2000].map(function (y) { return new Date(y, 5, 1).getYear(); })", "1899,0,99,2000")]
    [InlineData("new Date(2030, 0, 3).toDateString()", "Thu Jan 3 2030")]
    [InlineData("/^Thu Jan 3 04:05:06 \\S+ 2030$/.test('' + new Date(2030, 0, 3, 4, 5, 6))", "true")]
    [InlineData("new Date(0).toGMTString()", "Thu, 1 Jan 1970 00:00:00 UTC")]
    [InlineData("new Date(2030, 0, 3, 4, 5, 6).toLocaleString()", "Thursday, 03 January 2030 04:05:06")]
    [InlineData("new Date('never') + ''", "NaN")]
    [InlineData("var d = new Date(2030, 6, 3, 4, 5, 6); Date.parse(d) == +d && Date.parse(d.toUTCString()) == +d", "true")]
    [InlineData("Date.parse('Thu Jan 1 01:00:01 UTC+0100 1970')", "1000")]
    [InlineData("Date.parse('1 Jan 70 12:00 AM EST (winter)') / 3600000", "5")]
    [InlineData("new Date('2/30/01').toDateString()", "Sat Mar 2 1901")]
    [InlineData("'abcd'['sub' + 'str'](-2) + eval('parse' + 'Int(\"010\")')", "abcd8")]
    [InlineData("Date.parse('1970-01-02T00:00:00Z')", "86400000")]
    [InlineData("(1234.5).toLocaleString()", "1,234.50")]
    [InlineData("[parseInt('010'), parseInt('08'), parseInt('08', 10), parseInt('0x10'), parseInt(' -011')]", "8,0,8,16,-9")]
    [InlineData("'abcd'.substr(-2) + 'abcd'.substr(1, 2)", "abcdbc")]
    [InlineData("' a, b'.split(/(,| )/).join('|') + 'a,,b'.split(',').length + 'abc'.split(/(?:)/, 2)", "a|b3a,b")]
    [InlineData("/(a)|(b)/.exec('b').join('|') + typeof 'b'.match(/(a)|(b)/)[1]", "b||bstring")]
    [InlineData("/(\\d+)-(\\d+)/.test('12-34'); /(x)/.test('y'); RegExp.$2 + RegExp.$3 + RegExp.$1", "3412")]
    [InlineData("/((a)|b)+/.test('ba'); RegExp.$1", "a")]
    [InlineData("'a1b2'.replace(/(\\d)/g, '') + RegExp.$1", "ab2")]
    [InlineData("'a1b2'.replace(/(\\d)/g, function () { return RegExp.$1 * 2; })", "a2b4")]
    [InlineData("'a1b2'.match(/(\\d)/g) + RegExp.$1", "1,22")]
    [InlineData("'a1b2'.search(/(\\d)/) + RegExp.$1", "11")]
    [InlineData(
        "/b(c)/.test('abcd'); with (RegExp) [input, lastMatch, lastParen, leftContext, rightContext, index, lastIndex]",
        "abcd,bc,c,a,d,1,3")]
    [InlineData("var r = /a/g; [r.test('aa'), r.lastIndex, r.test('aa'), r.test('aa'), RegExp.index]", "true,1,true,false,1")]
    [InlineData("'abc'.replace(/(?<x>b)/, '[$<x>$$$2$01]')", "a[b$$2b]c")]
    [InlineData("var s = ''; for (var e = new Enumerator(attributes); !e.atEnd(); e.moveNext()) s += e.item().text; s", "12")]
    [InlineData(
        "var e = new Enumerator([7]); e.moveNext(); var end = e.item(); e.moveFirst(); end + ',' + e.item()", "undefined,7")]
    [InlineData("var v = new VBArray([4, 5]); [v.dimensions(), v.lbound(), v.ubound(), v.getItem(1), v.toArray()]", "1,0,1,5,4,5")]
    [InlineData("var e = new Error(5, 'x'); [e.number, e.description, e.message, e instanceof Error]", "5,x,x,true")]
    [InlineData("var e = Error('x'); var was = e.description; e.description = 'y'; was + e.description", "xy")]
    [InlineData("try { missing; } catch (e) { [e.number & 0xFFFF, e.description == e.message, e instanceof Error] }", "5009,true,true")]
    [InlineData("try { new ActiveXObject('A.B'); } catch (e) { e.number & 0xFFFF }", "429")]
    [InlineData("try { selectNodes('['); } catch (e) { e.number }", "-2147467259")]
    [InlineData("CollectGarbage(); Debug.writeln('x'); ScriptEngine() + ScriptEngineMajorVersion()", "JScript5")]
    [InlineData("function Enumerator() { return 'mine'; } var Debug = 1; Enumerator() + Debug", "mine1")]
    [InlineData("(function (x) { return eval('x + \"1n\"'); })(2)", "21n")]
    [InlineData("JSON.stringify({ a: [1, 'b'], c: undefined }) + [[1], [[2]]].flat().length", "{\"a\":[1,\"b\"]}2")]
    public void A_script_gives_what_JScript_gave(string code, string expected) => Assert.Equal(expected, Evaluate(code));

    [Fact]
    public void Replacing_agrees_with_the_framework()
    {
        string[] patterns = ["(a)", "(a*)", "(b)|c", "(^|c)", "((a)b)+"];
        string[] templates = ["", "x", "$1$1", "$&$$", "$`-$'", "$", "$9"];
        foreach (string pattern in patterns)
        {
            Assert.Equal(
                string.Join(',', templates.Select(template => Regex.Replace("aabcab", pattern, template))),
                Evaluate($"[\"{string.Join("\", \"", templates)}\"].map(t => 'aabcab'.replace(/{pattern}/g, t))"));
        }
    }

    [Theory]
    [InlineData("7n ** 300000000n")]
    [InlineData("eval('7' + 'n')")]
    [InlineData("(0, eval)('eval(\"0x7n\")')")]
    [InlineData("new Function('return 7n')")]
    [InlineData("(function () {}).constructor('a = 7n', '')")]
    public void BigInt_is_refused(string code) =>
        Assert.Contains("no BigInt", Assert.Throws<StylesheetException>(() => Evaluate(code)).Reason);

    [Theory]
    [InlineData("\n<xsl:eval>1 + 2n</xsl:eval>", 2, 15)]
    [InlineData("\n<xsl:eval><![CDATA[1 + 2n]]></xsl:eval>", 2, 24)]
    [InlineData("<xsl:eval\n  language='JScript'>\nthis.text + this.text + missing</xsl:eval>", 3, 25)]
    public void An_error_gives_the_column_as_it_was_written(string body, int line, int column)
    {
        var error = Assert.Throws<StylesheetException>(() => Run(body));

        Assert.Equal((line, column), (error.LineNumber, error.LinePosition));
    }

    private static string Evaluate(string code) =>
        Run($"<xsl:eval no-entities='t'><![CDATA[{code}]]></xsl:eval>", "<r a='1' b='2'/>");
}
