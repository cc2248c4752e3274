namespace SchemaGen.Tool.Tests;

/// <summary>The base of tests that work in a folder that holds a small schema and a valid document.</summary>
public abstract class Depot : IDisposable
{
    internal const string Namespaces =
        "xmlns='urn:schemas-microsoft-com:xml-data' xmlns:dt='urn:schemas-microsoft-com:datatypes'";

    internal const string SchemaText = $"""
        <Schema {Namespaces}>
          <AttributeType name="id" dt:type="id" required="yes"/>
          <AttributeType name="weight" dt:type="int" default="1"/>
          <ElementType name="crate" content="textOnly" model="closed"><attribute type="id"/><attribute type="weight"/></ElementType>
          <ElementType name="depot" content="eltOnly" model="closed"><element type="crate" maxOccurs="*"/></ElementType>
        </Schema>
        """;

    internal const string InlineText = $"""
        <Schema name="Rows" {Namespaces}>
          <ElementType name="row" content="empty" model="closed">
            <AttributeType name="size" dt:type="i4"/><attribute type="size"/>
          </ElementType>
        </Schema>
        <row xmlns="x-schema:#Rows" size="4"/>
        <row xmlns="x-schema:#Rows" size="5"/>
        """;

    private protected Depot()
    {
        Schema = Folder.Write("depot.xdr", SchemaText);
        Document =
            Folder.Write("depot.xml", Holding("<crate id='a' weight='30'>figs</crate>\n<crate id='b'>crème\nfraîche</crate>"));
    }

    private protected TempFolder Folder { get; } = new();

    private protected string Schema { get; }

    private protected string Document { get; }

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>A document whose content starts on line 2.</summary>
    private protected static string Holding(string crates, string uri = "x-schema:depot.xdr") =>
        $"<depot xmlns='{uri}'>\n{crates}\n</depot>";
}
