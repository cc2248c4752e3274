using System.Globalization;
using System.Reflection;
using System.Security;
using CsCheck;
using Microsoft.CodeAnalysis;

namespace SchemaGen.Generator.Tests;

public class NamingTests
{
    private static readonly string[] s_hostileNames =
    [
        "class", "Class", "int", "namespace", "var", "record", "file", "value", "Value", "global", "nameof", "await",
        "dynamic", "required", "field", "this",
        "ship-to", "ship_to", "ship.to", "shipTo", "ShipTo", "ShipTo2", "ShipToAttribute", "ShipToElement", "_",
        "__", "_1", "a1", "a-1", "A1",
        "Node", "Children", "Save", "Load", "Stream", "Parse", "Count", "Item", "Add", "Items", "Schema", "Binding", "binding",
        "GetType", "Equals", "Finalize",
        "System", "Object", "String", "Task", "SchemaGen", "App", "TestSchema", "TestSchemaExtensions", "XdrElement",
        "DomElement", "Rowset", "Enum", "Optional",
        "get_Value", "s_binding", "value__", "ToXml", "ref", "refId", "Deconstruct", "GetEnumerator",
        "größe", "ıi", "İ", "заказ", "注文", "ΟΔΟΣ", "e\u0301", "a·b", "שם",
    ];

    private static readonly string[] s_hostileTexts =
    [
        "say \"hi\"", "\"\"\"\"", "</summary>", "<b>&amp;", "one\ntwo", "one\r\ntwo", "*/ //", "\\u0041 {0} $\"",
        "a\u2028b\u0085c", "]]>", "it's", "#if X", "😀",
    ];

    private static readonly Gen<string> s_name = Gen.OneOfConst(s_hostileNames);

    private static readonly Gen<Record> s_record = Gen.Select(
        s_name, s_name.ArrayUnique[0, 8], s_name.ArrayUnique[0, 8], s_name.ArrayUnique[1, 6], Gen.OneOfConst(s_hostileTexts),
        (name, attributes, children, values, text) => new Record(name, attributes, children, values, text));

    [Theory]
    [InlineData("full-time Associate_Professor taughtBy", "FullTime AssociateProfessor TaughtBy")]
    [InlineData("1 .5 -12.00 1.5 2-3", "_1 Point5 Minus12Point00 _1Point5 _2_3")]
    [InlineData("a-b a_b aB", "AB AB3 AB2")]
    [InlineData("x X", "X2 X")]
    [InlineData("- _", "_ _2")]
    public void Enum_members_are_named_by_the_rules(string values, string expected) => Assert.Equal(expected, Build.Run(
        "return string.Join(' ', Enum.GetNames<App.TestSchema.A>());",
        Listed.Schema($"<AttributeType name='a' dt:type='enumeration' dt:values='{values}'/>")));

    [Fact]
    public void A_clash_takes_a_suffix() => Assert.Equal("NameAttribute SaveAttribute NameElement ItemElement", Build.Run(
        "return string.Join(' ', "
            + "typeof(App.TestSchema.Item).GetProperties().Where(p => p.DeclaringType == p.ReflectedType).Select(p => p.Name));",
        Listed.Schema("""
            <AttributeType name='name'/><AttributeType name='save'/><ElementType name='name'/>
            <ElementType name='item' content='eltOnly'>
              <attribute type='name'/><attribute type='save'/><element type='name'/><element type='item' minOccurs='0'/>
            </ElementType>
            """)));

    [Fact]
    public void No_generated_property_can_hide_a_member_of_the_base_classes()
    {
        const BindingFlags All =
            BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.FlattenHierarchy;
        string[] inherited = [.. typeof(XdrListElement<,>).GetMembers(All)
            .Where(member => member is not MethodBase { IsSpecialName: true }).Select(member => member.Name).Distinct()];

        Assert.Contains("StreamAsync", inherited);
        Assert.Empty(Build.Of(Listed.Schema($"""
            <ElementType name='row'/>
            <ElementType name='list' content='eltOnly'>
              {string.Concat(inherited.Select(name => $"<AttributeType name='{name}'/><attribute type='{name}'/>"))}<element type='row' maxOccurs='*'/>
            </ElementType>
            """)).CompilerProblems);
    }

    [Fact]
    public void Hostile_names_and_texts_compile_and_read_back_in_any_order_of_declarations() => s_record.Array[1, 8].Select(Gen.Int).Check(
        sample =>
        {
            Record[] records = [.. sample.Item1.DistinctBy(record => record.Name)];
            var inOrder = new Wrappers(Build.Of(SchemaOf(records, null)));
            var shuffled = new Wrappers(Build.Of(SchemaOf(records, new Random(sample.Item2))));
            foreach (Record record in records)
            {
                Type type = inOrder.ClassOf(record.Name);
                string document = DocumentOf(record, records);
                XdrElement wrapper = Wrappers.Parse(type, document);

                new GetterWalk(inOrder).Check(wrapper, System.Xml.Linq.XElement.Parse(document));
                Assert.Equal(record.Text, inOrder.MembersOf(type).Single(member => member.XmlName == "quoted").Get(wrapper));
                Assert.Equal(NamesIn(inOrder, record), NamesIn(shuffled, record));
            }
        },
        cases: 30);

    [Fact]
    public void The_code_is_the_same_in_Turkish_and_with_nullable_or_implicit_usings_on_or_off()
    {
        Record[] records = [.. s_hostileNames.Select(name => new Record(name, ["id", "Item"], ["index"], ["i", "I", "ı"], "it"))];
        Listed schema = SchemaOf(records, null).With("Visibility", "internal");
        var plain = Build.Of(schema);
        var withUsings = new Build(
            [schema],
            "global using System; global using System.IO; global using System.Threading.Tasks; global using SchemaGen.Dom;");
        CultureInfo.CurrentCulture = new("tr-TR");
        var turkish = new Build([schema], nullable: NullableContextOptions.Disable);

        Assert.Equal(plain.Code, turkish.Code);
        Assert.Equal(plain.Code, withUsings.Code);
        Assert.Empty(turkish.Problems.Concat(turkish.CompilerProblems).Concat(withUsings.CompilerProblems));
    }

    private static List<string> NamesIn(Wrappers wrappers, Record record) =>
    [
        .. wrappers.MembersOf(wrappers.ClassOf(record.Name)).Select(member =>
        {
            Type type = Nullable.GetUnderlyingType(member.Property.PropertyType) ?? member.Property.PropertyType;
            return $"{member.Kind} {member.XmlName}: {member.Property.DeclaringType}."
                + $"{member.Property.Name} {type} {string.Join(' ', type.IsEnum ? Enum.GetNames(type) : [])}";
        }).Order(StringComparer.Ordinal),
    ];

    // A record's first attribute is an enumeration and its second a reference, which brings a second property.
    private static Listed SchemaOf(Record[] records, Random random)
    {
        IEnumerable<string> leaves = records.SelectMany(record => record.Children).Except(records.Select(record => record.Name));
        return Listed.Schema(Joined(records.Select(Declare).Concat(leaves.Select(name => $"<ElementType name='{name}'/>"))));

        string Declare(Record record) => $"""
            <ElementType name='{record.Name}' content='eltOnly'><description>{Escaped(record.Text)}</description>
              <AttributeType name='quoted' default='{Escaped(record.Text)}'/><attribute type='quoted'/>
              {Joined(record.Attributes.Select((name, i) => $"<AttributeType name='{name}' {TypeOf(record, i)}/><attribute type='{name}'/>"))}
              {string.Concat(record.Children.Select(name => $"<element type='{name}' minOccurs='0' maxOccurs='{(name.Length % 2 == 0 ? "*" : "1")}'/>"))}
            </ElementType>
            """;

        string Joined(IEnumerable<string> parts) => string.Join('\n', random is null ? parts : parts.OrderBy(_ => random.Next()));

        static string TypeOf(Record record, int i) =>
            i == 0 ? $"dt:type='enumeration' dt:values='{string.Join(' ', record.Values)}'" : i == 1 ? "dt:type='idref'" : "";
    }

    private static string DocumentOf(Record record, Record[] records)
    {
        IEnumerable<string> attributes =
            record.Attributes.Select((name, i) => i == 1 ? "" : $"{name}='{(i == 0 ? record.Values[^1] : $"a{i}")}'");
        IEnumerable<string> children =
            record.Children.Select((name, i) => $"<{name}>{(records.Any(other => other.Name == name) ? "" : $"c{i}")}</{name}>");
        return $"<{record.Name} {string.Join(' ', attributes)}>{string.Concat(children)}</{record.Name}>";
    }

    private static string Escaped(string text) =>
        SecurityElement.Escape(text).Replace("\r", "&#13;", StringComparison.Ordinal)
            .Replace("\n", "&#10;", StringComparison.Ordinal);

    private sealed record Record(string Name, string[] Attributes, string[] Children, string[] Values, string Text);
}
