using SchemaGen.Tests.Xsl;
using SchemaGen.Xsl;
using static SchemaGen.Tests.Xsl.XsltSheets;

namespace SchemaGen.Tests.Scripting;

public class XsltScriptTests
{
    private const string Source = "<r><i n='1'>a</i><i n='2'>b</i></r>";
    private const string Functions = """
        var calls = 0;
        function next() { return ++calls; }
        function join() { return Array.prototype.join.call(arguments, '|'); }
        function kind(x) { return typeof x; }
        function same(x) { return x; }
        function nothing() { }
        function texts(list) { var s = ''; for (var n = list.nextNode(); n; n = list.nextNode()) s += n.text; return s; }
        function first(list) { return list.item(0); }
        function find(list, path) { return list.item(0).selectNodes(path); }
        function both(list) { return [list[1], list[0]]; }
        """;

    [Theory]
    [InlineData("concat(u:next(), u:next( ), u:next ())", "123")]
    [InlineData("u:join(1, 'u:join(,', u:join((2), concat('a', ')')), //i[u:same(@n) = 2]/@n + 0)", "1|u:join(,|2|a)|2")]
    [InlineData("u:join(1,2,3,4,5,6,7,8,9,0,1,2,3,4,5,6,7,8,9,0)", "1|2|3|4|5|6|7|8|9|0|1|2|3|4|5|6|7|8|9|0")]
    [InlineData("concat(u:kind(1), u:kind(''), u:kind(true()))", "numberstringboolean")]
    [InlineData("concat(not(u:same(false())), 3-u:same(2), u:nothing())", "true1")]
    [InlineData("concat(u:texts(//i), u:texts(//@n), u:texts(//none))", "ab12")]
    [InlineData("count(u:same(//i) | u:first(//i) | //i)", "2")]
    [InlineData("sum(u:find(/r, 'i')/@n)", "3")]
    [InlineData("u:both(//i)[1]", "a")]
    [InlineData("concat(u:texts($built), u:first(m:node-set($built)/k)/@n, u:texts(m:node-set($built)//@n))", "xy77")]
    [InlineData("concat(function-available('u:next'), function-available(concat('u:', 'Call')))", "truefalse")]
    [InlineData("concat(function-available('m:node-set'), function-available('v:next'))", "truefalse")]
    public void Functions_take_and_give_the_values_of_XPath(string expression, string expected)
    {
        Stylesheet sheet = Compile(
            Block(Functions) + "<xsl:variable name='built'><k n='7'>x</k>y</xsl:variable>" + ValueOf(expression));

        Assert.Equal(expected, sheet.On(Source));
        Assert.Equal(expected, sheet.On(Source));
    }

    [Fact]
    public void Functions_run_in_attributes_and_patterns() => Assert.Equal(
        "<p a=\"{u:next()} u:next() }|2\"></p>",
        Compile(Block(Functions) + "<xsl:output method='html'/><xsl:template match='text()'/>"
            + "<xsl:template match='i[u:same(@n) = 2]'><p a=\"{{u:next()}} u:next() {u:join('}', number(@n))}\"/></xsl:template>")
            .On(Source));

    [Fact]
    public void Imported_blocks_share_a_namespace_and_give_way()
    {
        using var folder = new TempFolder();
        folder.Write("lib.xsl", Xslt(
            Block("function f() { return 'lib'; } function g() { return f(); }") + ValueOf("concat(u:g(), v:f())")));
        string main = folder.Write("main.xsl", Xslt(
            "<xsl:import href='lib.xsl'/>" + Block("function f() { return 'main'; }")
                + Block("function f() { return '!'; }", "javascript", "v")));

        Assert.Equal("main!", Stylesheet.Load(main).On());
    }

    [Theory]
    [InlineData("u", "VBScript")]
    [InlineData("v", "C#")]
    public void Another_language_stops_the_transform_only_when_it_is_called(string prefix, string language)
    {
        Stylesheet sheet = Compile(Block(Functions) + Block("Function f", language, prefix) + AsText + AtRoot(
            $"<xsl:value-of select='u:next()'/><xsl:if test='//i'>\n<xsl:value-of select='{prefix}:f()'/></xsl:if>"));

        Assert.Equal("1", sheet.On());
        var error = Assert.Throws<StylesheetException>(() => sheet.On(Source));
        Assert.Contains(language, error.Reason);
        Assert.Equal(Functions.Count('\n') + 2, error.LineNumber);
    }

    [Theory]
    [InlineData("function f() {\n\n  missing(); }", "missing")]
    [InlineData("function f() {\n\n  = }", "not valid JScript")]
    [InlineData("\n\nfunction g() { }", "'u:f'")]
    [InlineData("\n\nfunction f() { for (;;) { } }", "MaxScriptTime")]
    public void A_failure_names_its_line(string code, string words)
    {
        var options = new StylesheetOptions { MaxScriptTime = TimeSpan.FromSeconds(words == "MaxScriptTime" ? 1 : 60) };

        var error = Assert.Throws<StylesheetException>(() => Compile(Block(code) + ValueOf("u:f()"), options).On());

        Assert.Contains(words, error.Reason);
        Assert.Equal(3, error.LineNumber);
    }

    [Fact]
    public void Memory_and_permission_are_as_in_WD_xsl()
    {
        string greedy = Block("function f() { var a = []; for (;;) a.push(new Array(999)); }") + ValueOf("u:f()");

        Assert.Contains(
            "MaxScriptMemory",
            Assert.Throws<StylesheetException>(() => Compile(greedy, new() { MaxScriptMemory = 4 << 20 }).On()).Reason);
        Assert.Contains(
            "AllowScripts", Assert.Throws<StylesheetException>(() => Compile(greedy, new() { AllowScripts = false })).Reason);
    }

    private static string Block(string code, string language = "JScript", string prefix = "u") =>
        $"<m:script language='{language}' implements-prefix='{prefix}'><![CDATA[{code}]]></m:script>";
}
