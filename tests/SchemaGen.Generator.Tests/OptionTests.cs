namespace SchemaGen.Generator.Tests;

public class OptionTests
{
    private const string Script = """
        var school = Campus.School.Parse("<school><class credits='.5' by='t' fee='1.50'/><teacher id='t'/><room id='r'/></school>");
        Campus.Course course = school.Course;
        Campus.Teacher teacher = course.By!;
        decimal? fee = course.Fee;
        return $"{course.Load2 == Campus.Weight.Half} {teacher.Teaches[0] == course} {fee * 2 == 3} {typeof(Campus.School).IsPublic} {new Campus.Room().Node.NamespaceUri}";
        """;

    private const string Expected = "True True True False urn:campus";

    [Fact]
    public void Every_option_works_as_an_annotation() => Assert.Equal(Expected, Build.Run(Script, Annotated()));

    [Fact]
    public void Every_option_works_as_metadata() => Assert.Equal(Expected, Build.Run(Script, WithMetadata(School())));

    [Fact]
    public void Metadata_wins_over_annotations()
    {
        Listed schema = School(
            root: "sg:namespace='Old' sg:visibility='public' sg:xmlNamespace='urn:old'", type: "sg:name='Lesson'",
            credits: "sg:name='Old .5=Little'",
            creditsUse: "sg:name='Older'", by: "sg:references='room' sg:inverse='Hosts'", fee: "sg:type='double'");

        Assert.Equal(Expected, Build.Run(Script, WithMetadata(schema)));
    }

    [Fact]
    public void A_reference_target_from_metadata_is_checked_on_load() => Assert.Contains("'room'", Build.Run(
        """
        try { return Campus.School.Parse("<school><class by='r'/><teacher id='t'/><room id='r'/></school>"); }
        catch (InvalidDocumentException e) { return e.Errors.Single().Reason; }
        """,
        WithMetadata(School())));

    [Theory]
    [InlineData("/app/schedSchema.xml", "App.SchedSchema.A x-schema:schedSchema.xml")]
    [InlineData("/app/purchase-order.v2.xdr", "App.PurchaseOrderV2Schema.A x-schema:purchase-order.v2.xdr")]
    [InlineData(@"C:\app\3d.xdr", "App._3dSchema.A x-schema:3d.xdr")]
    public void The_namespaces_come_from_the_files_name(string path, string expected) => Assert.Equal(expected, Build.Run(
        "var a = (XdrElement)Activator.CreateInstance(typeof(Script).Assembly.GetExportedTypes().Single())!; return "
            + "$\"{a.GetType()} {a.Node.NamespaceUri}\";",
        Listed.Schema("<ElementType name='a' content='empty'/>", path)));

    [Theory]
    [InlineData(
        "Names", "clas=Course", "XDR0301: The Names metadata names 'clas', which is not in the schema. Did you mean 'class'?")]
    [InlineData(
        "Names",
        "credits:.6=Half",
        "XDR0301: The Names metadata names 'credits:.6', which is not in the schema. Did you mean 'credits:.5'?")]
    [InlineData(
        "References",
        "class/@by=teachr",
        "XDR0301: The References metadata names 'teachr', which is not in the schema. Did you mean 'teacher'?")]
    [InlineData(
        "References",
        "class/@fee=teacher",
        "XDR0302: The References metadata applies to an idref or idrefs, but 'fee' is untyped.")]
    [InlineData(
        "Types", "fee", "XDR0302: The Types metadata holds 'fee'. It takes pairs such as order/@id=Value, separated by spaces.")]
    [InlineData("Visibility", "private", "XDR0302: The Visibility metadata must be 'public' or 'internal', not 'private'.")]
    [InlineData(
        "Namespace", "My-App", "XDR0302: The Namespace metadata must be a C# namespace such as Shop.Orders, not 'My-App'.")]
    public void Metadata_that_cannot_apply_is_an_error_on_the_root(string name, string value, string expected)
    {
        var build = Build.Of(School().With(name, value));

        Assert.Equal($"Test.xdr(1,2): error {expected}", Assert.Single(build.Problems));
        Assert.Empty(build.CompilerProblems);
    }

    [Fact]
    public void Users_extend_the_classes_and_read_values_as_their_own_types() => Assert.Equal("42 cents", Build.RunWith(
        """
        namespace App
        {
            internal readonly record struct Cents(int Count) : IParsable<Cents>
            {
                public static Cents Parse(string s, IFormatProvider? provider) => new(int.Parse(s));
                public static bool TryParse(string? s, IFormatProvider? provider, out Cents result) => (result = Parse(s!, provider)).Count > 0;
            }
        }
        namespace App.TestSchema { partial class Class { public string Label => $"{Fee!.Value.Count} cents"; } }
        """,
        "return App.TestSchema.Class.Parse(\"<class fee='42'/>\").Label;",
        School().With("Types", "fee=Cents").With("Visibility", "internal")));

    private static Listed Annotated() => School(
        root: "sg:namespace='Campus' sg:visibility='internal' sg:xmlNamespace='urn:campus'", type: "sg:name='Course'",
        credits: "sg:name='Weight .5=Half'",
        creditsUse: "sg:name='Load2'", by: "sg:references='teacher' sg:inverse='Teaches'", fee: "sg:type='decimal'");

    private static Listed WithMetadata(Listed schema) => schema
        .With("Namespace", "Campus").With("Visibility", "internal").With("XmlNamespace", "urn:campus")
        .With("Names", "class=Course @credits=Weight class/@credits=Load2 credits:.5=Half")
        .With("References", "class/@by=teacher").With("Inverses", "class/@by=Teaches").With("Types", "fee=decimal");

    private static Listed School(
        string root = "",
        string type = "",
        string credits = "",
        string creditsUse = "",
        string by = "",
        string fee = "") => Listed.Schema(
        $"""
        <AttributeType name='id' dt:type='id'/>
        <ElementType name='teacher'><attribute type='id'/></ElementType>
        <ElementType name='room'><attribute type='id'/></ElementType>
        <ElementType name='class' {type}>
          <AttributeType name='credits' dt:type='enumeration' dt:values='.5 1' {credits}/><attribute type='credits' {creditsUse}/>
          <AttributeType name='by' dt:type='idref' {by}/><attribute type='by'/>
          <AttributeType name='fee' {fee}/><attribute type='fee'/>
        </ElementType>
        <ElementType name='school' content='eltOnly'><element type='class'/><element type='teacher'/><element type='room'/></ElementType>
        """,
        rootAttributes: root);
}
