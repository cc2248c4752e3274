using System.Reflection;
using System.Runtime.Loader;
using SchemaGen.Dom;
using SchemaGen.Scripting;
using SchemaGen.Tests.Patterns;
using SchemaGen.Xsl;
using static SchemaGen.Tests.Xsl.Sheets;

namespace SchemaGen.Tests.Scripting;

/// <summary>These take much memory and time, so nothing else runs beside them.</summary>
[CollectionDefinition(nameof(ScriptLimitTests), DisableParallelization = true)]
[Collection(nameof(ScriptLimitTests))]
public class ScriptLimitTests
{
    private static readonly string ManyItems = $"<r>{SmallStack.Repeat("<i/>", 2_000)}</r>";

    [Theory]
    [InlineData("while (true) {}")]
    [InlineData("while (true) try { while (true) {} } catch (e) {}")]
    [InlineData("({ toString: function () { while (true) {} } })")]
    [InlineData("/^(a+)+\\1$/.test('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!')")]
    [InlineData("new Array(9000).join('aaaaaaaaaaaaaaaaaaaaa! ').match(/(a+)+\\1b|!/g)")]
    [InlineData("new Array(9000).join('aaaaaaaaaaaaaaaaaaa! ').replace(/((a)+)+b|!/g, '')")]
    [InlineData("var a = []; a[4000000000] = 1; a.sort()")]
    [InlineData("for (var a = [], i = 0; i < 60; i++) a = [a, a]; '' + a")]
    [InlineData("for (var a = [], i = 0; i < 60; i++) a = [a, a]; a.flat(99)")]
    [InlineData("for (var a = {}, i = 0; i < 60; i++) a = { a: a, b: a }; JSON.stringify(a)")]
    [InlineData("for (var t = 'ab', i = 0; i < 21; i++) t += t; (t + t + t + t).indexOf(t + 'ba' + t)")]
    [InlineData("for (var t = 'ab', i = 0; i < 21; i++) t += t; (t + t + t + t).lastIndexOf(t + 'ba' + t)")]
    [InlineData("selectNodes('//*[//*[//*[//*[@z]]]]')")]
    public void An_endless_script_is_stopped(string code) =>
        Assert.Contains("MaxScriptTime", Fails(Eval(code), new() { MaxScriptTime = TimeSpan.FromMilliseconds(200) }));

    [Fact]
    public void Time_adds_up_over_the_transform() => Assert.Contains(
        "MaxScriptTime",
        Fails(
            $"<xsl:for-each>{Eval("for (var end = +new Date() + 20; new Date() < end;);")}</xsl:for-each>",
            new() { MaxScriptTime = TimeSpan.FromMilliseconds(200) }));

    [Theory]
    [InlineData("for (var all = []; ;) all.push({ n: all.length });")]
    [InlineData("for (var s = 'x'; ;) s += s;")]
    [InlineData("for (var s = 'x'; ;) s = s + s;")]
    [InlineData("new Array(2000000000).join('x')")]
    [InlineData("var s = new Array(30000).join('x'); s.replace(/x/g, s)")]
    [InlineData("new Array(30000).join('x').replace(/x/g, '$`')")]
    [InlineData("for (;;) appendChild(cloneNode(true));")]
    [InlineData("(function () { for (var all = null; ;) all = (function (rest) { return function () { rest; }; })(all); })()")]
    [InlineData("for (var all = [], s = new Array(9000).join('x'); ;) all.push(ownerDocument.createTextNode(s.toUpperCase()));")]
    [InlineData("for (var all = []; ;) all.push(ownerDocument.cloneNode(true));")]
    [InlineData("for (var s = new Array(9000).join('x'), i = 0; i < 2000; i++) childNodes(i).mine = s.toUpperCase();")]
    [InlineData("for (var s = new Array(9000).join('x'), i = 0; i < 2000; i++) childNodes(i).text = s.toUpperCase();")]
    [InlineData("var s = new Array(9000).join('x'); s.split('').map(function () { return s.toUpperCase(); }).length")]
    [InlineData("var a = []; a[4000000000] = 1; a.concat([1])")]
    public void A_script_that_allocates_without_end_is_stopped(string code) =>
        Assert.Contains("MaxScriptMemory", Fails(Eval(code), new() { MaxScriptMemory = 8 << 20 }));

    [Theory]
    [InlineData("for (var s = '', i = 0; i < 3000; i++) { s = s + '<td>' + i + '</td>'; s.charAt(0); } s.length", "37890")]
    [InlineData("for (var i = 0; i < 100; i++) cloneNode(true).xml; i", "100")]
    public void Garbage_within_one_script_does_not_count(string code, string expected) =>
        Assert.Equal(expected, Run(Eval(code), ManyItems, new() { MaxScriptMemory = 4 << 20 }));

    [Fact]
    public void What_the_host_keeps_meanwhile_does_not_count()
    {
        var output = new StringWriter();
        Stylesheet sheet = Stylesheet.Compile(
            Sheet(
                "<xsl:script>var page = new Array(20000).join('x');</xsl:script>"
                    + $"<xsl:template><xsl:for-each select='r/i'>{Eval("page.toUpperCase()")}</xsl:for-each></xsl:template>"),
            new() { MaxScriptMemory = 4 << 20 });

        sheet.Transform(Parse(ManyItems), output);

        Assert.Equal(2_000 * 19_999, output.GetStringBuilder().Length);
    }

    [Fact]
    public void A_large_replacement_that_fits_is_made() => Assert.Equal(
        "60001",
        Run(
            Eval("var s = new Array(30001).join('x'); (s + 'y').replace(/(y)/g, s + '$1').length"),
            options: new() { MaxScriptMemory = 8 << 20 }));

    [Fact]
    public void Memory_that_is_kept_adds_up_and_garbage_does_not()
    {
        var options = new StylesheetOptions { MaxScriptMemory = 8 << 20 };
        string body = "<xsl:script>var kept = [], page = new Array(20000).join('x');</xsl:script>"
            + $"<xsl:for-each>{Eval("void KEEP(page.toUpperCase())")}</xsl:for-each>";
        GC.Collect();

        Assert.Contains("MaxScriptMemory", Fails(body.Replace("KEEP", "kept.push"), options));
        Assert.Equal("", Run(body.Replace("KEEP", ""), ManyItems, options));
    }

    [Theory]
    [InlineData("(function f() { return 1 + f(); })()")]
    [InlineData("var o = { toString: function () { return '' + o; } }; o")]
    [InlineData("for (var a = [], i = 0; i < 200000; i++) a = [a]; '' + a")]
    [InlineData("for (var a = [], i = 0; i < 200000; i++) a = [a]; JSON.stringify(a)")]
    [InlineData("eval(new Array(200000).join('('))")]
    [InlineData("eval(new Array(300000).join('a.') + 'a')")]
    [InlineData("new Function(new Array(300000).join('a.') + 'a')()")]
    public void Endless_recursion_in_a_script_is_an_error(string code) =>
        Assert.Contains("script", SmallStack.Run(() => Fails(Eval(code))));

    [Fact]
    public void Very_deep_syntax_is_an_error() =>
        Assert.Contains("nests", SmallStack.Run(() => Fails(Eval("this" + SmallStack.Repeat(".a", 100_000)))));

    [Fact]
    public void A_script_can_recurse_through_a_very_deep_document() => Assert.Equal(
        $"{SmallStack.Depth}",
        SmallStack.Run(
            () => Run(
                Eval("(function down(n) { return n.firstChild ? 1 + down(n.firstChild) : 0; })(this)"), SmallStack.DeepXml())));

    [Theory]
    [InlineData("System")]
    [InlineData("importNamespace")]
    [InlineData("require")]
    [InlineData("this.GetType")]
    [InlineData("ownerDocument.load")]
    [InlineData("ownerDocument.save")]
    public void Nothing_outside_the_document_is_in_reach(string name) => Assert.Equal("undefined", Run(Eval($"typeof {name}")));

    [Fact]
    public void A_script_can_apply_only_WD_xsl_without_scripts()
    {
        string source = $"<r><xsl:node-name {Xmlns}/><xsl:eval {Xmlns}>1</xsl:eval>"
            + "<stylesheet version='1.0' xmlns='http://www.w3.org/1999/XSL/Transform'/></r>";

        Assert.Equal("r", Run(Eval("transformNode(childNodes(0))"), source));
        Assert.All(
            [1, 2], index => Assert.Throws<StylesheetException>(() => Run(Eval($"transformNode(childNodes({index}))"), source)));
    }

    [Fact]
    public void The_limits_can_be_lifted() =>
        Assert.Equal(
            "true",
            Run(Eval("/a/.test('a')"), options: new() { MaxScriptTime = TimeSpan.MaxValue, MaxScriptMemory = long.MaxValue }));

    [Fact]
    public void Scripts_can_be_forbidden() => Assert.Contains("AllowScripts", Fails(Eval("1"), new() { AllowScripts = false }));

    [Fact]
    public void Where_the_package_is_not_found_the_error_names_it_and_registering_it_helps()
    {
        Assembly runtime = new WithoutScripting().LoadFromAssemblyPath(typeof(DomDocument).Assembly.Location);
        using var folder = new TempFolder();
        string path = folder.Write("scripted.xsl", $"<xsl:eval {Xmlns}>1</xsl:eval>");

        Assert.Contains(
            "add a reference to the package SchemaGen.Scripting",
            Assert.Throws<TargetInvocationException>(Load).InnerException.Message);

        Assembly scripting = new Plugin(runtime).LoadFromAssemblyPath(typeof(JScript).Assembly.Location);
        scripting.GetType(typeof(JScript).FullName).GetMethod(nameof(JScript.Register)).Invoke(null, []);
        Assert.NotNull(Load());

        object Load() =>
            runtime.GetType(typeof(Stylesheet).FullName).GetMethod(nameof(Stylesheet.Load)).Invoke(null, [path, null]);
    }

    private static string Eval(string code) => $"<xsl:eval><![CDATA[{code}]]></xsl:eval>";

    private static string Fails(string body, StylesheetOptions options = null) =>
        Assert.Throws<StylesheetException>(() => Run(body, ManyItems, options)).Message;

    private sealed class Plugin(Assembly runtime) : AssemblyLoadContext
    {
        protected override Assembly Load(AssemblyName assemblyName) => assemblyName.Name == "SchemaGen" ? runtime : null;
    }

    private sealed class WithoutScripting : AssemblyLoadContext
    {
        protected override Assembly Load(AssemblyName assemblyName) =>
            assemblyName.Name == "SchemaGen.Scripting" ? throw new FileNotFoundException() : null;
    }
}
