namespace SchemaGen.Tests.Validation;

public class XdrOracleTests
{
    [Theory]
    [InlineData("<a xmlns='x-schema:s.xdr' n='1'/>", true)]
    [InlineData("<a xmlns='x-schema:s.xdr' n='one'/>", false)]
    [InlineData("<a xmlns='x-schema:s.xdr'/>", false)]
    [InlineData("<a xmlns='x-schema:s.xdr' n='1'>", false)]
    [InlineData("<a xmlns='x-schema:missing.xdr' n='1'/>", false)]
    public void The_oracle_tells_valid_documents_from_others(string xml, bool valid)
    {
        using var folder = new TempFolder();
        folder.Write("s.xdr", """
            <Schema xmlns="urn:schemas-microsoft-com:xml-data" xmlns:dt="urn:schemas-microsoft-com:datatypes">
              <AttributeType name="n" dt:type="int" required="yes"/>
              <ElementType name="a" model="closed"><attribute type="n"/></ElementType>
            </Schema>
            """);

        Assert.Equal(valid, XdrOracle.Errors(folder.Write("a.xml", xml)).Count == 0);
    }
}
