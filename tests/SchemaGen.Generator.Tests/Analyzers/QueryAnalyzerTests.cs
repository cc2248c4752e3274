using System.Xml.XPath;
using CsCheck;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SchemaGen.Dom;

namespace SchemaGen.Generator.Tests;

public class QueryAnalyzerTests
{
    private static readonly Build s_shelf = Build.Of(
        Listed.Schema(
            """
            <AttributeType name='binding'/><AttributeType name='id'/><AttributeType name='colour'/>
            <ElementType name='title' content='textOnly' model='closed'/>
            <ElementType name='line1'/>
            <ElementType name='note'><attribute type='colour'/><attribute type='id'/><element type='line1'/></ElementType>
            <ElementType name='book' content='eltOnly' model='closed'>
              <attribute type='binding'/><attribute type='id'/><element type='title'/>
            </ElementType>
            <ElementType name='bill' content='eltOnly' model='closed'><element type='m:title'/></ElementType>
            <ElementType name='shelf' content='eltOnly' model='closed'>
              <element type='book' maxOccurs='*'/><element type='note'/>
            </ElementType>
            """,
            rootAttributes: "xmlns:m='x-schema:Money.xdr'"),
        Listed.Schema(
            "<AttributeType name='tax'/><ElementType name='title'><attribute type='tax'/></ElementType>", "/app/Money.xdr"));

    [Theory]
    [InlineData("book[@bindng = '4to']", "bindng", "no attribute 'bindng' in 'book'. Did you mean 'binding'?")]
    [InlineData("Book/title", "Book", "Did you mean 'book'?")]
    [InlineData("book[binding]", "binding", "Did you mean '@binding'?")]
    [InlineData("book/author", "author", "Expected 'title'.")]
    [InlineData("book[title][0]/titel", "titel", "Did you mean 'title'?")]
    [InlineData("book[@id $eq$ 'x' and not titel]", "titel", "Did you mean 'title'?")]
    [InlineData("child::book[contains(title, attribute::bindng)]", "bindng", "Did you mean 'binding'?")]
    [InlineData("note | .//book/@bindng", "bindng", "Did you mean 'binding'?")]
    [InlineData(".//titel", "titel", "Did you mean 'title'?")]
    [InlineData("note[@color]", "color", "Did you mean 'colour'?")]
    public void An_undeclared_name_gets_a_suggestion(string query, string name, string ending)
    {
        Diagnostic slip = Assert.Single(Check(Call(query)));

        Assert.Equal("XDR0703", slip.Id);
        Assert.Equal(DiagnosticSeverity.Warning, slip.Severity);
        Assert.Equal("docs/diagnostics.md#xdr0703", slip.Descriptor.HelpLinkUri);
        Assert.Equal(name, TextAt(slip));
        Assert.EndsWith(ending, slip.GetMessage(null));
    }

    [Fact]
    public void What_is_right_or_cannot_be_decided_is_let_be()
    {
        string[] queries =
        [
            "book[@binding = 'bindng']/title", "note/extra/titel", "note[@size][@ix]/line2", "note/book/title", "p:bok/@p:x",
            "../bok", "book/@id/../title", "id('a')/titel", "book[ancestor(shelf)]", "ancestor::shelf/bok", "(book|note)/line1",
            "book[@id * 2 div 1 mod 3 > 1]", "book[not(title) or $not$ @id]", "book[@id = $x]", "book/(title|@id)", "@xmlns",
            "book[position() = last()]", "book[title!nodeName() = 1e3]", "*/title", "*[@colour]", "//bill/title/@tax", "/envelope/body",
            "book[$any$ title $ieq$ context()/note]", "book[following-sibling::note]", "book[. = 'a' && title]", "//",
            new string('(', 50_000),
        ];

        Assert.Empty(Check(string.Concat(queries.Select(Call))));
    }

    [Theory]
    [InlineData("shelf.SelectFirst<Book>(\"bok\");", 1)]
    [InlineData("shelf.Node.SelectNodes(\"bok\");", 1)]
    [InlineData("shelf?.Node.SelectSingleNode(query: \"bok\");", 1)]
    [InlineData("shelf.Book[0]?.Select<Book>(\"book\");", 1)]
    [InlineData("new Bill().Select<Book>(\"title/@tax\");", 0)]
    [InlineData("((XdrElement)shelf).Select<Book>(\"bok\");", 0)]
    [InlineData("((XdrElement)shelf).Select<Book>(\"bok[\");", 1)]
    [InlineData("shelf.Node.FirstChild!.SelectNodes(\"bok\");", 0)]
    [InlineData("shelf.Select<Book>(\"bok\" + shelf);", 0)]
    public void Only_constant_queries_from_a_wrapper_are_checked(string statement, int slips) =>
        Assert.Equal(slips, Check(statement).Count(slip => slip.Id.StartsWith("XDR070", StringComparison.Ordinal)));

    [Theory]
    [InlineData("""shelf.Select<Book>("book[@id = \"\u0041\x42\U0001F600\U00000043\\\"]#");""")]
    [InlineData("shelf.Select<Book>(@\"book[@id = \"\"\\\"\"]\r\n#\");")]
    [InlineData("shelf.Select<Book>(\"\"\"book[@id = \"a\"]#\"\"\");")]
    [InlineData("shelf.Select<Book>(\"\"\"\r\n    book\r\n\r\n      [@id]#\r\n    \"\"\");")]
    [InlineData("const string A = \"book\"; const string B = A + \"[@id]#\"; shelf.Select<Book>(\"./\" + B + \"/a\");")]
    public void A_syntax_error_is_shown_at_its_place(string statements)
    {
        Diagnostic slip = Assert.Single(Check(statements));

        Assert.Equal("XDR0702", slip.Id);
        Assert.Equal("#", TextAt(slip));
    }

    [Fact]
    public void A_class_from_another_assembly_has_only_its_syntax_checked()
    {
        using var image = new MemoryStream();
        Assert.True(s_shelf.Compilation.Emit(image).Success);
        Compilation user = Build.Empty.WithAssemblyName("User").AddReferences(MetadataReference.CreateFromImage(image.ToArray()))
            .AddSyntaxTrees(Program(Call("bok") + Call("book[")));

        Assert.Equal("XDR0702", Assert.Single(Analysis.Of(user)).Id);
    }

    [Fact]
    public void A_query_is_malformed_exactly_where_and_why_the_runtime_says()
    {
        string[] pieces =
        [
            "a", "a", "b", "p:a", "*", "/", "/", "//", ".", "..", "@", "@a", "[", "]", "[a]", "[0]", "(", ")", "(a)", "|", "!",
            " ", " and ", " or ", "not ", "not", "$not$", "$any$", "$all$", "$ieq$", "$x", "=", "<", "&&", "'s'", "'", "1", "1.5",
            "-", "+", ";", ",", "::", " div ", "text()", "node()", "cdata()", "comment()", "textnode()", "textNode()", "end()",
            "index()", "value()", "nodeName()", "nodeType()", "number(", "date(", "id(", "ancestor(", "context(", "pi(",
            "element(", "attribute(", "count(",
        ];
        Gen<string> run = Gen.OneOfConst(pieces).Array[1, 5].Select(parts => string.Concat(parts));
        Gen<string> query = Gen.Select(
            Gen.OneOfConst("%", "%", "a[%]", "a[%)]", "a/(%)", "a[b = %]"), run, (frame, text) => frame.Replace("%", text));

        query.Array[1500].Check(cases: 2, property: queries =>
        {
            ILookup<int, Diagnostic> slips = Check(string.Concat(queries.Select(text => $"\n{Call(text)}")))
                .Where(slip => slip.Id != "XDR0703").ToLookup(slip => slip.Location.GetLineSpan().StartLinePosition.Line - 1);
            for (int i = 0; i < queries.Length; i++)
                AssertAgrees(queries[i], slips[i].SingleOrDefault());
        });
    }

    private static void AssertAgrees(string query, Diagnostic slip)
    {
        var fault = (XPathException)Record.Exception(() => DomDocument.Parse("<r/>").SelectNodes(query));
        bool isMalformed = fault is not null && Record.Exception(() => XPathExpression.Compile(query)) is not null;
        Assert.True(isMalformed == slip is not null, $"{query}: {fault?.Message} {slip}");
        if (!isMalformed)
            return;

        int position = slip.Location.GetLineSpan().StartLinePosition.Character - Call("").IndexOf('"');
        string reason = slip.GetMessage(null).Split("nor XPath. ")[1].Split(" As XPath")[0];
        Assert.Contains($"\"{query}\" is wrong at position {position}: {reason}", fault.Message);
    }

    private static string Call(string query) => $"shelf.Select<Book>({SymbolDisplay.FormatLiteral(query, quote: true)});";

    private static SyntaxTree Program(string statements) =>
        Build.Parse($"using SchemaGen; using App.TestSchema; class User {{ void Work(Shelf shelf) {{ {statements} }} }}");

    private static List<Diagnostic> Check(string statements)
    {
        Compilation compilation = s_shelf.Compilation.AddSyntaxTrees(Program(statements));
        Assert.DoesNotContain(compilation.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return Analysis.Of(compilation);
    }

    private static string TextAt(Diagnostic slip) => slip.Location.SourceTree.GetText().ToString(slip.Location.SourceSpan);
}
