namespace SchemaGen.Generator.Tests;

public class LargeSchemaTests
{
    [Fact]
    public void A_large_schema_is_embedded_in_an_attribute_and_read_back_whole()
    {
        string values = string.Join(' ', Enumerable.Range(0, 500).Select(i => $"é{i}{new string('x', 200)}"));
        Listed schema = Listed.Schema(
            $"<!-- \"\"\" )] --><AttributeType name='code' dt:type='enumeration' dt:values='{values} last'/>"
                + "<ElementType name='item'><attribute type='code'/></ElementType>");

        Assert.DoesNotContain("u8,", Build.Of(schema).Code, StringComparison.Ordinal);
        Assert.Equal("500", Build.Run("return (int)App.TestSchema.Item.Parse(\"<item code='last'/>\").Code!;", schema));
    }
}
