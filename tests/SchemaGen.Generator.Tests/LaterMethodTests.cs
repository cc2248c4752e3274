namespace SchemaGen.Generator.Tests;

public class LaterMethodTests
{
    [Fact]
    public void A_property_named_SaveAsync_keeps_its_name_and_the_method_can_be_called()
    {
        using var folder = new TempFolder();
        string schema = folder.Write("jobs.xdr", """
            <Schema xmlns="urn:schemas-microsoft-com:xml-data">
              <AttributeType name="saveAsync"/>
              <ElementType name="job" content="empty"><attribute type="saveAsync"/></ElementType>
            </Schema>
            """);

        string result = Build.RunWith(
            "using System.IO; using System.Text.Json; using Jobs;",
            """
            var job = new Job { SaveAsync = "yes" };
            job.SaveAsync(new MemoryStream()).Wait();
            return JsonSerializer.Serialize(job);
            """,
            new Listed(schema).With("Namespace", "Jobs"));

        Assert.Equal("""{"SaveAsync":"yes"}""", result);
    }
}
