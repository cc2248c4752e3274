using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Tests.Sets;

public class SetFileTests
{
    private const string Part = "<key of='part' is='@no'/>";

    private const string Declarations = """
        <AttributeType name='no'/><ElementType name='label' content='textOnly'/>
        <ElementType name='part' content='eltOnly' model='closed'><attribute type='no'/><element type='label'/></ElementType>
        """;

    [Theory]
    [InlineData("<refrence/>", "XDR0601", "Did you mean 'reference'?")]
    [InlineData("<key off='a' is='b'/>", "XDR0601", "Did you mean 'of'?")]
    [InlineData("<key of='a'/><reference from='b/c' to='a'/>", "XDR0601", "needs 'is'")]
    [InlineData("<key of='a/b/c' is='.'/>", "XDR0601", "'of' cannot be")]
    [InlineData("<key of='a' is='x:y'/>", "XDR0601", "'is' cannot be")]
    [InlineData("<key of='part' is='label'/>", "XDR0601", "already has a key, on line 1")]
    [InlineData("<reference from='label' to='part'/>", "XDR0601", "'from' cannot be")]
    [InlineData("<reference from='a/b' to='part'/><reference from='a/b' to='part'/>", "XDR0601", "already has a rule")]
    [InlineData("words", "XDR0601", "holds no text")]
    [InlineData("<reference from='a/b' to='prat'/>", "XDR0604", "Did you mean 'part'?")]
    [InlineData("<reference from='a/b' to='supplier'/>", "XDR0604", "Add <key of=\"supplier\"")]
    [InlineData("<key of='x/n' is='.'/><key of='y/n' is='.'/><reference from='a/b' to='n'/>", "XDR0603", "'x/n' or 'y/n'")]
    [InlineData("<key of='a' is='.'></set>", "XDR0001", "does not match")]
    [InlineData("<key of='lable' is='.'/>", "XDR0602", "Did you mean 'label'?")]
    [InlineData("<reference from='part/lable' to='part'/>", "XDR0602", "Did you mean 'label'?")]
    [InlineData("<reference from='part/@label' to='part'/>", "XDR0602", "no attribute 'label'")]
    [InlineData("<key of='label' is='.' schema='part.xdr'/>", "XDR0602", "Did you mean 'parts.xdr'?")]
    public void A_mistake_gives_one_problem_on_its_line(string rules, string id, string text)
    {
        SetDefinition set = Read($"{Part}\n{rules}");

        Problem problem = Assert.Single(set.Problems.Concat(new SetSchemaCheck(set, [Schema("parts.xdr")]).Run()));

        Assert.Equal($"{id} my.set.xml 2", $"{problem.Kind.Id} {problem.Url} {problem.Range.Start.Line}");
        Assert.Contains(text, problem.Message);
    }

    [Theory]
    [InlineData("<key of='sound' is='@name'/><reference from='cue/@sound' to='sound'/>")]
    [InlineData("<key of='level' is='.'/>")]
    [InlineData("<key of='lable' is='.' schema='none'/>")]
    [InlineData("<key of='lable' is='.' schema='absent-elsewhere.xml'/>")]
    [InlineData("<n:note xmlns:n='urn:mine'>anything</n:note>")]
    public void Rules_for_documents_without_a_schema_are_no_mistake(string rules)
    {
        SetDefinition set = Read(Part + rules);

        Assert.Empty(set.Problems.Concat(new SetSchemaCheck(set, [Schema("parts.xdr")]).Run()));
    }

    [Fact]
    public void A_record_that_two_schemas_declare_needs_one_chosen()
    {
        XdrSchema[] schemas = [Schema("old/parts.xdr"), Schema("new/parts.xdr")];
        SetDefinition chosen = Read("<key of='part' is='@no' schema='NEW\\parts.xdr'/>");
        var check = new SetSchemaCheck(chosen, schemas) { NeedsClasses = true };

        Assert.Contains(
            "schema=\"old/parts.xdr\"", new SetSchemaCheck(Read(Part), schemas) { NeedsClasses = true }.Run()[0].Message);
        Assert.Empty(check.Run());
        Assert.Same(schemas[1], Assert.Single(check.DeclarationsOf(chosen.Kinds[0])).Schema);
    }

    [Theory]
    [InlineData("FASTENER_BOLTS", " Did you mean 'FASTENER_BOLT'?")]
    [InlineData("FASTNER_BOLT", " Did you mean 'FASTENER_BOLT'?")]
    [InlineData("FASTENER_BAR", "")]
    public void A_shared_first_word_does_not_make_keys_alike(string written, string suggestion)
    {
        ReferenceRule rule = Read($"{Part}<reference from='kit/@lid' to='part'/>").References[0];

        Assert.Equal(suggestion, new KeySuggestions(_ => ["FASTENER_BOLT", "FASTENER_NUT"]).For(rule, written));
    }

    private static SetDefinition Read(string rules) =>
        SetFileReader.Read(new StringSource($"<set xmlns='urn:schemagen'>{rules}</set>"), "my.set.xml");

    private static XdrSchema Schema(string path) =>
        SchemaReader.Read(new StringSource($"<Schema xmlns='urn:schemas-microsoft-com:xml-data'>{Declarations}</Schema>"), path);
}
