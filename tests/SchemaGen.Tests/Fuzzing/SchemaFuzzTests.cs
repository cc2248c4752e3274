using System.Xml.Linq;
using SchemaGen.Dom;
using SchemaGen.Tests.Patterns;

namespace SchemaGen.Tests.Fuzzing;

public class SchemaFuzzTests
{
    private const string Namespaces = "xmlns:dt='urn:schemas-microsoft-com:datatypes' xmlns:sg='urn:schemagen' "
        + "xmlns:rs='urn:schemas-microsoft-com:rowset' xmlns:s='x-schema:#S' xmlns:o='x-schema:#O' xmlns:z='#S'";

    private const string Other = """
        <Schema name="O" xmlns="urn:schemas-microsoft-com:xml-data"><ElementType name="a"/><AttributeType name="k"/></Schema>
        """;

    private static readonly (XElement Schema, string Rows)[] s_seeds =
    [
        (XElement.Parse($"""
            <Schema name="S" xmlns="urn:schemas-microsoft-com:xml-data" {Namespaces}>
              <AttributeType name="k" dt:type="id" required="yes"/>
              <AttributeType name="to" dt:type="idrefs" sg:references="b"/>
              <ElementType name="n"><datatype dt:type="int" dt:maxLength="3"/></ElementType>
              <ElementType name="b" content="mixed"><element type="n"/><attribute type="k"/><attribute type="to"/></ElementType>
              <ElementType name="a" content="eltOnly" model="closed" order="seq">
                <AttributeType name="e" dt:type="enumeration" dt:values="x y" default="x"/>
                <attribute type="e"/><attribute type="o:k" default="1"/><attribute type="xml:lang"/>
                <group order="one" maxOccurs="*"><element type="b"/><group><element type="n"/><element type="o:a"/></group></group>
                <element type="a" minOccurs="0"/>
              </ElementType>
            </Schema>
            """), "<s:a e='y'><s:b k='i' to='i'>t<s:n>1</s:n></s:b><s:n>22</s:n><o:a/></s:a>"),
        (XElement.Parse($"""
            <Schema id="S" xmlns="urn:schemas-microsoft-com:xml-data" {Namespaces}>
              <ElementType name="a" content="eltOnly">
                <AttributeType name="k" rs:name="the key"><datatype dt:type="i8" rs:dbtype="currency"/></AttributeType>
                <AttributeType name="e" dt:type="boolean"/><attribute type="e"/>
                <ElementType name="b"><AttributeType name="n" dt:type="string" dt:maxLength="3"/></ElementType>
                <extends type="rs:rowbase"/>
              </ElementType>
            </Schema>
            """), "<rs:data><z:a k='1.5' e='True'><b n='abc'/></z:a></rs:data>"),
    ];

    private static readonly string[] s_elements =
        ["ElementType", "AttributeType", "element", "attribute", "group", "datatype", "extends", "description", "Schema"];

    private static readonly XName[] s_attributes =
    [
        "name", "id", "type", "content", "model", "order", "minOccurs", "maxOccurs", "required", "default",
        "{urn:schemagen}references",
        .. new[] { "type", "values", "minLength", "maxLength", "dt" }.Select(
            name => $"{{urn:schemas-microsoft-com:datatypes}}{name}"),
    ];

    private static readonly string[] s_values =
    [
        "", " ", "a", "b", "n", "k", "e", " a ", "s:a", "s:k", "o:a", "o:k", "z:a", "q:a", "a:",
        "xml:space", "xml:x", "xmlns", "S",
        "0", "1", "*", "-1", "99999999999", "yes", "no", "open", "closed", "seq", "one", "many", "empty", "textOnly", "eltOnly",
        "mixed", "id", "idref", "idrefs", "entity", "enumeration", "int", "date", "bin.hex", "x y/", "\U0001F600",
    ];

    [Fact]
    public void A_mutated_schema_applies_or_is_refused_with_a_position() => Mutator.Run(Mutate, (xml, _) =>
    {
        var document = new DomDocument { ValidateOnParse = false };
        if (!document.LoadXml(xml))
        {
            Damage.AssertExplained(document.ParseError);
            return false;
        }

        IReadOnlyList<ParseError> errors = document.ValidateAll();
        var thrown = (InvalidDocumentException)Record.Exception(() => DomDocument.Parse(xml));
        Assert.All(errors, Damage.AssertExplained);
        if (errors is not [{ Id: "XDR0414" }])
        {
            Assert.Equal(thrown?.Errors.Select(error => error.Reason).Order().ToList() ?? [],
                errors.Select(error => error.Reason).Order());
        }

        foreach (DomNode node in document.DocumentElement.LastChild.SelectNodes(".//* | .//@*"))
        {
            Assert.True(node.Definition?.BaseName is null or "ElementType" or "AttributeType");
            Assert.True(Record.Exception(() => node.NodeTypedValue) is null or InvalidDocumentException);
        }

        return true;
    });

    private static string Mutate(Random random)
    {
        (XElement seed, string rows) = random.Pick(s_seeds);
        var schema = new XElement(seed);
        for (int edits = 1 + random.Next(3); edits > 0; edits--)
            Edit(random, [.. schema.DescendantsAndSelf()]);

        string text = schema.ToString(SaveOptions.DisableFormatting);
        return $"<r {Namespaces}>{Other}{(random.Next(8) == 0 ? random.Edit(text, s_values) : text)}{rows}</r>";
    }

    private static void Edit(Random random, List<XElement> elements)
    {
        XElement element = random.Pick(elements);
        List<XAttribute> attributes = [.. element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration)];
        switch (random.Next(8))
        {
            case 0 when element.Parent is not null:
                element.Remove();
                break;
            case 1:
                random.Pick(elements).Add(new XElement(element));
                break;
            case 2:
                element.Name = element.Name.Namespace + random.Pick(s_elements);
                break;
            case 3 when attributes.Count > 0:
                random.Pick(attributes).Remove();
                break;
            case 4 or 5 when attributes.Count > 0:
                random.Pick(attributes).Value = random.Pick(s_values);
                break;
            default:
                element.SetAttributeValue(random.Pick(s_attributes), random.Pick(s_values));
                break;
        }
    }
}
