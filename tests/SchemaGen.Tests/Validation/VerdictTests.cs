using System.Xml.Linq;
using CsCheck;
using SchemaGen.Dom;

namespace SchemaGen.Tests.Validation;

/// <summary>
/// Compares our verdicts with .NET's XDR validator. The schemas and edits stay clear of where the two differ on purpose: text in
/// an open eltOnly type, foreign attributes on a leaf, groups without an order, lengths of binary values, GUIDs and fixed.14.4.
/// </summary>
public sealed class VerdictTests : IDisposable
{
    private const string Harbour = """
        <AttributeType name="id" dt:type="id" required="yes"/>
        <AttributeType name="tows" dt:type="idrefs"/>
        <AttributeType name="flag" dt:type="enumeration" dt:values="NO SE 1" default="NO"/>
        <AttributeType name="rev" dt:type="int" required="yes" default="1"/>
        <AttributeType name="call" dt:type="string" dt:minLength="2" dt:maxLength="4"/>
        <ElementType name="name" content="textOnly" model="closed"/>
        <ElementType name="built" dt:type="date"/>
        <ElementType name="crew" dt:type="ui1"/>
        <ElementType name="draught" dt:type="r4"/>
        <ElementType name="pilot" dt:type="idref"/>
        <ElementType name="moored" content="empty" model="closed">
          <AttributeType name="at" dt:type="time"/><AttributeType name="paid" dt:type="boolean"/>
          <attribute type="at" required="yes"/><attribute type="paid"/>
        </ElementType>
        <ElementType name="note" content="mixed" model="closed"><element type="name"/><attribute type="call"/></ElementType>
        <ElementType name="extras" order="many"><element type="crew"/></ElementType>
        <ElementType name="boat" content="eltOnly" model="closed">
          <attribute type="id"/><attribute type="tows"/><attribute type="flag"/><attribute type="call"/>
          <element type="name"/><element type="built" minOccurs="0"/>
          <group order="one" maxOccurs="*">
            <element type="moored"/><group order="seq"><element type="crew"/><element type="draught" minOccurs="0"/></group>
          </group>
          <group order="many"><element type="note"/><element type="pilot"/></group>
        </ElementType>
        <ElementType name="harbour" content="eltOnly" model="closed">
          <attribute type="rev"/><element type="boat" maxOccurs="*"/><element type="extras" minOccurs="0"/>
        </ElementType>
        """;

    private const string Valid = """
        <harbour xmlns="x-schema:s.xdr" rev="1">
          <boat id="a" tows="b a" call="LA1">
            <name>Tern</name><built>1988-04-01</built><crew>4</crew><draught>1.5</draught><moored at="08:30:00" paid="1"/>
            <note call="xx">Sister of <name>Auk</name>.</note><pilot>b</pilot>
          </boat>
          <boat id="b" flag="SE"><name>Auk</name><moored at="23:59:59"/></boat>
          <extras>spare <crew>2</crew><name>Skiff</name></extras>
        </harbour>
        """;

    private static readonly string[] s_elements =
        ["name", "built", "crew", "draught", "pilot", "moored", "note", "boat", "stray"];
    private static readonly string[] s_attributes = ["id", "tows", "flag", "rev", "call", "at", "paid", "stray"];

    private static readonly string[] s_values =
    [
        "", "a", "b", "c", "a b", "0", "1", "01", " 1 ", "2", "-1", "256", "1.5", "1,5", "1e3",
        "1e39", "NO", "no", "true", "abcde",
        "2004-02-29", "2003-02-29", "12:00:00", "25:00:00",
    ];

    private static readonly Gen<(int Kind, int A, int B, int C)[]> s_edits =
        Gen.Select(Gen.Int[0, 8], Gen.Int[0, 9999], Gen.Int[0, 9999], Gen.Int[0, 9999]).Array[1, 2];

    private readonly TempFolder _folder = new();
    private int _valid;

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Mutated_documents_get_the_verdict_of_XmlValidatingReader()
    {
        _folder.Write("s.xdr", Schemas.Of(Harbour));

        s_edits.Check(
            edits =>
            {
                var root = XElement.Parse(Valid);
                foreach ((int kind, int a, int b, int c) in edits)
                    Edit([.. root.DescendantsAndSelf()], kind, a, b, c);
                Compare(root.ToString(SaveOptions.DisableFormatting));
            },
            cases: 2000);

        Assert.InRange(_valid, 200, 1800);
    }

    [Fact]
    public void Random_content_models_get_the_verdict_of_XmlValidatingReader()
    {
        Gen<string> children = Gen.OneOfConst("<a/>", "<b/>", "<c/>").Array[0, 5].Select(string.Concat);

        Gen.Select(Group(depth: 2), Gen.OneOfConst("open", "closed"), children.Array[5]).Check(
            sample =>
            {
                _folder.Write("s.xdr", Schemas.Of("<ElementType name='a'/><ElementType name='b'/><ElementType name='c'/>"
                    + $"<ElementType name='r' content='eltOnly' model='{sample.Item2}'>{sample.Item1}</ElementType>"));
                Assert.All(sample.Item3, content => Compare($"<r xmlns='x-schema:s.xdr'>{content}</r>"));
            },
            cases: 400);

        Assert.InRange(_valid, 200, 1800);
    }

    private static Gen<string> Group(int depth)
    {
        Gen<string> bounds = Gen.OneOfConst("", "", "minOccurs='0'", "maxOccurs='*'", "minOccurs='0' maxOccurs='*'");
        Gen<string> element = Gen.Select(Gen.Char["abc"], bounds, (name, occurs) => $"<element type='{name}' {occurs}/>");
        Gen<string> item = depth == 0 ? element : Gen.OneOf(element, element, Group(depth - 1));
        return Gen.Select(Gen.OneOfConst("seq", "seq", "one", "many"), bounds, item.Array[1, 3],
            (order, occurs, items) => $"<group order='{order}' {occurs}>{string.Concat(items)}</group>");
    }

    private static void Edit(List<XElement> elements, int kind, int a, int b, int c)
    {
        XElement element = elements[a % elements.Count];
        XElement other = elements[b % elements.Count];
        List<XAttribute> attributes = [.. element.Attributes().Where(x => !x.IsNamespaceDeclaration)];
        string value = s_values[c % s_values.Length];
        switch (kind)
        {
            case 0 when element.Parent is not null:
                element.Remove();
                break;
            case 1 when element.Parent is not null:
                element.AddAfterSelf(new XElement(c % 2 == 0 ? element : other));
                break;
            case 2:
                element.AddFirst(new XElement(other));
                break;
            case 3:
                element.Name = element.Name.Namespace + s_elements[b % s_elements.Length];
                break;
            case 4 when attributes.Count > 0:
                attributes[b % attributes.Count].Remove();
                break;
            case 5 or 6 when attributes.Count > 0:
                attributes[b % attributes.Count].Value = value;
                break;
            case 7:
                element.SetAttributeValue(s_attributes[b % s_attributes.Length], value);
                break;
            default:
                element.ReplaceNodes(value, element.Elements());
                break;
        }
    }

    private void Compare(string xml)
    {
        string path = _folder.Write("a.xml", xml);
        List<string> theirs = XdrOracle.Errors(path);
        var document = new DomDocument();

        bool isValid = document.Load(path);

        Assert.True(isValid == (theirs.Count == 0), $"Ours: {document.ParseError}\nTheirs: {theirs.FirstOrDefault()}\n{xml}");
        Assert.Equal(isValid, DomDocument.Open(path, new() { ValidateOnParse = false }).ValidateAll().Count == 0);
        _valid += isValid ? 1 : 0;
    }
}
