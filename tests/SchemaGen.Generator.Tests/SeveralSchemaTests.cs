namespace SchemaGen.Generator.Tests;

public class SeveralSchemaTests
{
    private const string Empty = "<ElementType name='a' content='empty'/>";

    [Fact]
    public void References_into_another_schema_use_its_types_across_a_cycle() => Assert.Equal("True True 0", Build.Run(
        """
        var folder = new App.FolderSchema.Folder { Access = App.FileSchema.Access.ReadOnly, File = new() { Folder = new() } };
        var saved = new System.IO.MemoryStream();
        folder.Save(saved);
        saved.Position = 0;
        var loaded = App.FolderSchema.Folder.Load(saved);
        App.FileSchema.File file = loaded.File!;
        return $"{loaded.Access == App.FileSchema.Access.ReadOnly} {file.Children[0] is App.FolderSchema.Folder} {loaded.Validate().Count}";
        """,
        Listed.Schema(
            "<ElementType name='folder' content='eltOnly' model='closed'><attribute type='f:access'/><element type='f:file' "
                + "minOccurs='0'/></ElementType>",
            "/app/Folder.xdr", "xmlns:f='x-schema:File.xdr'"),
        Listed.Schema(
            """
            <AttributeType name='access' dt:type='enumeration' dt:values='full read-only'/>
            <ElementType name='file' content='eltOnly' model='closed'><element type='d:folder' minOccurs='0'/></ElementType>
            """,
            "/app/File.xdr", "xmlns:d='x-schema:Folder.xdr'")));

    [Theory]
    [InlineData(@"x-schema:..\Common\PARTY.XDR", "")]
    [InlineData("x-schema:http://schemas.invalid/v1/Party.xdr", "")]
    [InlineData("urn:party", "urn:party")]
    public void A_listed_schema_is_found_by_path_by_name_or_by_its_namespace(string uri, string xmlNamespace) => Assert.Equal("App.PartySchema.A", Build.Run(
        "return new App.OrderSchema.Order { A = new() }.A.GetType();",
        Listed.Schema(
            "<ElementType name='order' content='eltOnly'><element type='p:a'/></ElementType>",
            "/app/Orders/Order.xdr",
            $"xmlns:p='{uri}'"),
        Listed.Schema(Empty, "/app/Common/Party.xdr").With("XmlNamespace", xmlNamespace)));

    [Fact]
    public void A_name_that_the_other_schema_lacks_gets_a_suggestion() => Assert.Equal(
        ["Test.xdr(2,38): error XDR0108: The schema of 'x-schema:Party.xdr' has no ElementType 'buyr'. Did you mean 'buyer'?"],
        Build.Of(
            Listed.Schema(
                "<ElementType name='a'><element type='p:buyr'/></ElementType>", rootAttributes: "xmlns:p='x-schema:Party.xdr'"),
            Listed.Schema("<ElementType name='buyer'/>", "/app/Party.xdr")).Problems);

    [Fact]
    public void Equal_file_names_get_an_error_that_says_how_to_separate_them()
    {
        var build = Build.Of(Listed.Schema(Empty, "/app/v1/Test.xdr"), Listed.Schema(Empty, "/app/v2/Test.xdr"));

        Assert.Equal(
            "Test.xdr(1,2): error XDR0304: "
                + "This schema and '/app/v1/Test.xdr' would both generate the namespace App.TestSchema from files of one name. "
                + "Give one its own namespace: <AdditionalFiles Include=\"...\" Namespace=\"Another.Name\" />.",
            Assert.Single(build.Problems));
        Assert.Empty(build.CompilerProblems);
    }

    [Fact]
    public void Equal_file_names_work_in_two_namespaces_and_each_document_finds_its_own()
    {
        var build = Build.Of(
            Listed.Schema(Empty, "/app/v1/Test.xdr").With("Namespace", "V1"),
            Listed.Schema("<ElementType name='a' content='textOnly'/>", "/app/v2/Test.xdr").With("Namespace", "V2"),
            new("/app/v1/Old.xml", "<a xmlns='x-schema:Test.xdr'>text</a>"),
            new("/app/v2/New.xml", "<a xmlns='x-schema:Test.xdr'>text</a>"));

        Assert.StartsWith("Old.xml(1,30): error XDR0404", Assert.Single(build.Problems));
        Assert.Empty(build.CompilerProblems);
    }

    [Fact]
    public void A_broken_schema_does_not_stop_the_others()
    {
        var build = new Build(
            [new("/app/Broken.xdr", "<Schema"), Listed.Schema(Empty)], "class User { object _ = new App.TestSchema.A(); }");

        Assert.StartsWith("Broken.xdr(1,", Assert.Single(build.Problems));
        Assert.Empty(build.CompilerProblems);
    }

    [Theory]
    [InlineData("/app/notes.txt", "urn:schemas-microsoft-com:xml-data is XDR's namespace")]
    [InlineData("/app/stylecop.json", "{}")]
    [InlineData("/app/broken.xml", "<a><b></a>")]
    [InlineData("/app/types.xsd", "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'/>")]
    [InlineData("/app/other.xml", "<a xmlns='x-schema:Unlisted.xdr'/>")]
    [InlineData(
        "/app/make.xsl",
        "<x:stylesheet xmlns:x='http://www.w3.org/TR/WD-xsl'><Schema name='s' xmlns='urn:schemas-microsoft-com:xml-data'/>"
            + "</x:stylesheet>")]
    public void Other_files_are_left_alone(string path, string text)
    {
        var build = Build.Of(new Listed(path, text));

        Assert.Empty(build.Problems);
        Assert.Empty(build.Code);
    }
}
