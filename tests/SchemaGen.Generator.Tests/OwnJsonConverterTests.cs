namespace SchemaGen.Generator.Tests;

public class OwnJsonConverterTests
{
    private const string Converter = """
        using System.Text.Json;
        using System.Text.Json.Serialization;
        using Jobs;

        internal sealed class Brief : JsonConverter<Job>
        {
            public override Job Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) => new();

            public override void Write(Utf8JsonWriter writer, Job job, JsonSerializerOptions options) =>
                writer.WriteStringValue(job.Name);
        }

        internal sealed class BriefAttribute() : JsonConverterAttribute(typeof(Brief));
        """;

    [Theory]
    [InlineData("JsonConverter(typeof(Brief))")]
    [InlineData("Brief")]
    public void A_converter_on_the_users_part_of_a_class_is_used_and_other_classes_keep_theirs(string attribute)
    {
        Listed schema = Listed.Schema("""
            <AttributeType name="name"/>
            <ElementType name="job" content="empty"><attribute type="name"/></ElementType>
            <ElementType name="tool" content="empty"><attribute type="name"/></ElementType>
            """);

        string result = Build.RunWith(
            $"{Converter} namespace Jobs {{ [{attribute}] partial class Job; }}",
            """return JsonSerializer.Serialize(new Job { Name = "dig" }) + JsonSerializer.Serialize(new Tool { Name = "a" });""",
            schema.With("Namespace", "Jobs"));

        Assert.Equal("\"dig\"{\"Name\":\"a\"}", result);
    }
}
