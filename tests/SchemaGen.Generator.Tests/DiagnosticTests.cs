using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace SchemaGen.Generator.Tests;

/// <summary>Each diagnostic of the build: its ID, line, column and message.</summary>
public class DiagnosticTests
{
    private const string Club = """
        <ElementType name='note' content='textOnly'/>
        <ElementType name='member' content='empty' model='closed'>
          <AttributeType name='id' dt:type='id' required='yes'/><attribute type='id'/>
          <AttributeType name='rank' dt:type='enumeration' dt:values='novice master'/><attribute type='rank'/>
          <AttributeType name='coach' dt:type='idref' sg:references='member'/><attribute type='coach'/>
        </ElementType>
        <ElementType name='club' content='eltOnly' model='closed'>
          <AttributeType name='id' dt:type='id'/><attribute type='id'/>
          <element type='member' maxOccurs='*'/>
        </ElementType>
        """;

    public static TheoryData<string, string> FileCases => new()
    {
        {
            $"{Listed.SchemaStartTag}>\n  <ElementType name='a'>\n</Schema>",
            "(3,3): error XDR0001: The end tag 'Schema' does not match the start tag 'ElementType' on line 2."
        },
        { "", "(1,1): error XDR0002: The file is empty." },
        { " \r\n", "(2,1): error XDR0002: The file has no root element." },
        {
            "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'/>",
            "(1,2): error XDR0003: This is a W3C XML Schema (XSD), not XDR. An XDR schema starts with <Schema xmlns=\"urn:schemas-microsoft-com:xml-data\">."
        },
        {
            "<Schema name='s'/>",
            "(1,2): error XDR0004: This is not a schema: its root is 'Schema' in no namespace. An XDR schema starts with <Schema xmlns=\"urn:schemas-microsoft-com:xml-data\">."
        },
    };

    public static TheoryData<string, string> SchemaCases => new()
    {
        {
            "<ElementType name='a'><sequence/></ElementType>",
            "(2,24): error XDR0101: <ElementType> cannot hold <sequence>. Write <group order=\"seq\">."
        },
        { "<ElementTyp name='a'/>", "(2,2): error XDR0101: <Schema> cannot hold <ElementTyp>. Did you mean 'ElementType'?" },
        {
            "<ElementType name='a' contnet='empty'/>",
            "(2,23): error XDR0102: <ElementType> has no attribute 'contnet'. Did you mean 'content'?"
        },
        {
            "<AttributeType name='a' use='required'/>",
            "(2,25): error XDR0102: <AttributeType> has no attribute 'use'. Write required=\"yes\"."
        },
        {
            "<ElementType name='a'> oops </ElementType>",
            "(2,24): error XDR0103: <ElementType> cannot hold the text 'oops'. Put it in <description> or a comment."
        },
        { "<ElementType/>", "(2,2): error XDR0104: <ElementType> needs the attribute 'name'." },
        {
            "<ElementType name='a b'/>",
            "(2,20): error XDR0105: 'a b' cannot be the name of an ElementType. A name starts with a letter or '_', and goes on with letters, digits, '.', '-' or '_'."
        },
        {
            "<ElementType name='a'/>\n<ElementType name='a'/>",
            "(3,20): error XDR0106: The ElementType 'a' is already declared on line 2. Remove or rename one of them."
        },
        {
            "<AttributeType name='n'/>\n<ElementType name='a'><attribute type='n'/><attribute type='n'/></ElementType>",
            "(3,61): error XDR0107: 'a' lists the attribute 'n' twice. Remove one."
        },
        {
            "<ElementType name='title'/>\n<ElementType name='a'><element type='titel'/></ElementType>",
            "(3,38): error XDR0108: 'a' refers to the element 'titel', which no ElementType declares. Did you mean 'title'?"
        },
        {
            "<AttributeType name='colour'/>\n<ElementType name='a'><attribute type='color'/></ElementType>",
            "(3,40): error XDR0109: 'a' refers to the attribute 'color', which no AttributeType declares. Did you mean 'colour'?"
        },
        {
            "<ElementType name='a' content='eltonly'/>",
            "(2,32): error XDR0110: 'content' must be 'empty', 'textOnly', 'eltOnly' or 'mixed', not 'eltonly'. Did you mean 'eltOnly'?"
        },
        {
            "<AttributeType name='a' required='true'/>",
            "(2,35): error XDR0110: 'required' must be 'yes' or 'no', not 'true'. Did you mean 'yes'?"
        },
        {
            "<ElementType name='a'><element type='a' maxOccurs='unbounded'/></ElementType>",
            "(2,52): error XDR0111: maxOccurs must be '1' or '*', not 'unbounded'. Write maxOccurs=\"*\"."
        },
        {
            "<ElementType name='a' content='empty'><element type='a'/></ElementType>",
            "(2,40): error XDR0112: 'a' has content=\"empty\", so it cannot hold elements. Write content=\"eltOnly\" or \"mixed\"."
        },
        {
            "<ElementType name='a'><group/></ElementType>",
            "(2,24): error XDR0113: A group in 'a' is empty. Give it an <element>, or remove it."
        },
        {
            "<ElementType name='a' dt:type='strnig'/>",
            "(2,32): error XDR0114: 'a' has the datatype 'strnig', which XDR lacks. Did you mean 'string'?"
        },
        {
            "<ElementType name='a' dt:type='xs:integer'/>",
            "(2,32): error XDR0114: 'a' has the datatype 'xs:integer', which XDR lacks. Did you mean 'int'?"
        },
        {
            "<ElementType name='a' dt:type='int'><datatype dt:type='int'/></ElementType>",
            "(2,47): error XDR0115: dt:type is already given on line 2. Keep one."
        },
        {
            "<AttributeType name='a' dt:type='enumeration' dt:values='x y,z'/>",
            "(2,60): error XDR0116: 'y,z' cannot be a value of 'a'. Values are separated by spaces and hold letters, digits, '.', '-', '_' or ':'."
        },
        {
            "<AttributeType name='a' dt:type='string' dt:minLength='5' dt:maxLength='2'/>",
            "(2,56): error XDR0117: The minLength of 'a', 5, is above its maxLength, 2."
        },
        {
            "<AttributeType name='a' dt:type='int' default='none'/>",
            "(2,48): error XDR0118: The attribute 'a' cannot default to 'none': the type int expects a whole number from -2147483648 to 2147483647."
        },
        {
            "<ElementType name='a' content='mixed'><group order='seq'><element type='a'/></group></ElementType>",
            "(2,53): warning XDR0201: order=\"seq\" has no effect in 'a', whose content is mixed. To enforce it, write content=\"eltOnly\" on the ElementType."
        },
        {
            "<ElementType name='a' content='eltOnly' model='closed'/>",
            "(2,2): warning XDR0202: 'a' is closed and eltOnly but lists no child, so it can hold nothing. Write content=\"empty\"."
        },
        {
            "<ElementType name='a'>\n<AttributeType name='x' dt:type='id'/>\n<AttributeType name='y' dt:type='id'/></ElementType>",
            "(4,2): warning XDR0203: 'a' has two ID attributes, 'x' and 'y'. Both identify it here, but other validators allow one."
        },
        {
            "<ElementType name='a'><Extends type='b'/></ElementType>",
            "(2,24): warning XDR0204: 'Extends' is spelt 'extends'. Either way it has no effect."
        },
        {
            "<ElementType name='a' xmlns:d='urn:schemas-microsoft-com:xml:datatypes' d:type='int'/>",
            "(2,73): warning XDR0205: 'd:type' has no effect, here or below, because its namespace is 'urn:schemas-microsoft-com:xml:datatypes'. Declare xmlns:d=\"urn:schemas-microsoft-com:datatypes\"."
        },
        {
            "<AttributeType name='a' dt:values='x y'/>",
            "(2,25): warning XDR0206: dt:values has no effect on 'a'. Add dt:type=\"enumeration\"."
        },
        {
            "<ElementType name='book'/>\n<AttributeType name='a' dt:type='idref' sg:references='boook'/>",
            "(3,56): error XDR0301: sg:references names 'boook', which is not an ElementType. Did you mean 'book'?"
        },
        {
            "<ElementType name='a' content='empty' sg:name='Not Valid'/>",
            "(2,48): error XDR0302: sg:name must give a C# identifier, not 'Not Valid'."
        },
        {
            "<ElementType name='a' content='empty' sg:nmae='B'/>",
            "(2,39): error XDR0302: There is no option sg:nmae. Did you mean 'name'?"
        },
        {
            "<AttributeType name='n'/>\n<ElementType name='a'><attribute type='n' sg:name='Save'/></ElementType>",
            "(3,52): error XDR0303: sg:name gives 'n' the name 'Save', which the class A already uses. Choose another."
        },
        {
            "<ElementType name='a' dt:type='int' sg:type='Cash'/>",
            "(2,46): error XDR0301: sg:type names 'Cash', which is not a type that the project knows. Give its full name, such as Shop.Money."
        },
        {
            "<ElementType name='a' dt:type='int' sg:type='System.Version'/>",
            "(2,46): error XDR0302: sg:type names 'System.Version', which does not implement IParsable<Version>."
        },
        {
            "<ElementType name='a' xmlns:p='x-schema:..\\Common\\Party.xdr'><element type='p:buyer'/></ElementType>",
            "(2,77): error XDR0008: The schema of 'x-schema:..\\Common\\Party.xdr' is not listed in the project. Add <AdditionalFiles Include=\"../Common/Party.xdr\" />."
        },
    };

    public static TheoryData<string, string> DocumentCases => new()
    {
        {
            "<membr id='a'/><member id='b'/>",
            "(2,2): error XDR0401: The schema does not declare the element 'membr'. Did you mean 'member'?"
        },
        {
            "<member id='a'/><note/>",
            "(2,18): error XDR0402: 'club' cannot hold the element 'note' here. Expected 'member', or the end of 'club'."
        },
        { "", "(1,2): error XDR0403: The element 'club' ends too early. Expected 'member'." },
        { "<member id='a'/>hello", "(2,17): error XDR0404: 'club' cannot hold the text 'hello'. It holds elements only." },
        {
            "<member id='a' rnak='novice'/>",
            "(2,16): error XDR0405: 'member' cannot have the attribute 'rnak'. Did you mean 'rank'?"
        },
        { "<member/>", "(2,2): error XDR0406: 'member' lacks the required attribute 'id'." },
        {
            "<member id='a' rank='mister'/>",
            "(2,22): error XDR0407: The attribute 'rank' of 'member' cannot be 'mister': expected 'novice' or 'master'. Did you mean 'master'?"
        },
        {
            "<member id='a'/>\n<member id='a'/>",
            "(3,13): error XDR0408: The ID 'a' already belongs to an earlier 'member'. Each ID must be unique."
        },
        {
            "<member id='a' coach='b'/>",
            "(2,23): error XDR0409: The attribute 'coach' of 'member' refers to 'b', but no 'member' has that ID."
        },
        {
            "<member id='a' coach='club'/>",
            "(2,23): error XDR0410: The attribute 'coach' of 'member' must refer to a 'member', but 'club' is the ID of a 'club'."
        },
        { "<member id='a'/></clbu>", "(2,19): error XDR0001: The end tag 'clbu' does not match the start tag 'club' on line 1." },
    };

    [Theory]
    [MemberData(nameof(FileCases))]
    public void A_file_that_is_no_schema_says_what_it_is(string text, string expected) =>
        Check($"Test.xdr{expected}", Build.Of(new Listed("/app/Test.xdr", text)));

    [Theory]
    [MemberData(nameof(SchemaCases))]
    public void A_mistake_in_a_schema_is_reported_where_it_stands(string declarations, string expected) =>
        Check($"Test.xdr{expected}", Build.Of(Listed.Schema(declarations)));

    [Theory]
    [MemberData(nameof(DocumentCases))]
    public void A_mistake_in_a_listed_document_is_reported_where_it_stands(string content, string expected) =>
        Check($"Club.xml{expected}", Build.Of(Listed.Schema(Club), Document(content)));

    [Fact]
    public void One_build_reports_all_of_a_files_problems_each_on_its_exact_span()
    {
        Listed schema = Listed.Schema("""
            <ElementType name='a' dt:type='strnig'/>
            <ElementType name='b' modle='open'><element type='c' maxOccurs='unbounded'/></ElementType>
            """);
        SourceText text = schema.GetText();
        var build = Build.Of(schema);

        Assert.Equal(["strnig", "modle", "c", "unbounded"], build.Reported.Select(SpanOf));
        Assert.Empty(build.CompilerProblems);

        string SpanOf(Diagnostic diagnostic) => text.ToString(text.Lines.GetTextSpan(diagnostic.Location.GetLineSpan().Span));
    }

    [Fact]
    public void Groups_nested_too_deeply_are_refused()
    {
        string groups = $"{string.Concat(Enumerable.Repeat("\n<group>", 300))}<element "
            + $"type='a'/>{string.Concat(Enumerable.Repeat("</group>", 300))}";

        Check(
            "Test.xdr(259,2): error XDR0006: Groups are nested more than 256 deep.",
            Build.Of(Listed.Schema($"<ElementType name='a'>{groups}</ElementType>")));
    }

    [Fact]
    public void A_fault_while_reading_one_file_is_an_error_on_that_file()
    {
        var build = Build.Of(new Listed("/app/Odd.xdr") { Fault = new IOException("Disk error.") }, Listed.Schema(Club));

        Check("Odd.xdr(1,1): error XDR0305: SchemaGen failed on this file: IOException: Disk error. Please report it.", build);
        Assert.Contains("class Club", build.Code);
    }

    [Fact]
    public void A_schema_that_cannot_be_read_is_an_error() =>
        Check(
            "Gone.xdr(1,1): error XDR0007: The file cannot be read. Check its path in AdditionalFiles.",
            Build.Of(new Listed("/app/Gone.xdr")));

    private static void Check(string expected, Build build) => Assert.Equal(expected, Assert.Single(build.Problems));

    private static Listed Document(string content) =>
        new("/app/Club.xml", $"<club xmlns='x-schema:Test.xdr' id='club'>\n{content}\n</club>");
}
