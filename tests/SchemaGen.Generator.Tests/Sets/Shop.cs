namespace SchemaGen.Generator.Tests;

/// <summary>Two schemas in two C# namespaces, and set files and documents for them.</summary>
internal static class Shop
{
    public const string Keys = "<key of='part' is='@number'/><key of='kit' is='name'/><key of='colours/colour' is='.'/>";

    public const string Lid = "<reference from='kit/@lid' to='part'/>";

    public static Listed Parts(string path = "/app/data/Parts.xdr") => Listed.Schema(
        """
        <AttributeType name='number'/><ElementType name='colour' content='textOnly'/>
        <ElementType name='part' content='eltOnly'><attribute type='number'/><element type='colour' minOccurs='0'/></ElementType>
        <ElementType name='parts' content='eltOnly'><element type='part' minOccurs='0' maxOccurs='*'/></ElementType>
        <ElementType name='colours' content='eltOnly'><element type='colour' maxOccurs='*'/></ElementType>
        """,
        path).With("Namespace", "Stock");

    public static Listed Kits() => Listed.Schema(
        """
        <AttributeType name='lid'/><AttributeType name='count'/>
        <ElementType name='name' content='textOnly'/><ElementType name='spare' content='textOnly'/>
        <ElementType name='main' content='textOnly'><attribute type='count'/></ElementType>
        <ElementType name='spares' content='eltOnly'><element type='spare' maxOccurs='*'/></ElementType>
        <ElementType name='kit' content='eltOnly'>
          <attribute type='lid'/><element type='name'/><element type='main' minOccurs='0'/><element type='spares' minOccurs='0'/>
        </ElementType>
        """,
        "/app/data/Kits.xdr").With("Namespace", "Sales");

    /// <summary>A set file whose keys stand on line 2, and whose further rules start on line 3.</summary>
    public static Listed Set(string rules = "", string root = "class='Store' none='NONE'", string path = "/app/shop.set.xml") =>
        new(path, $"<set xmlns='urn:schemagen' {root}>\n{Keys}\n{rules}\n</set>");

    /// <summary>A document with one part on each line from line 2.</summary>
    public static Listed PartList(string path, params string[] numbers)
    {
        string parts = string.Concat(numbers.Select(number => $"<part number='{number}'/>\n"));
        return new(path, $"<parts xmlns='x-schema:Parts.xdr'>\n{parts}</parts>");
    }

    /// <summary>A document whose reference stands on line 2, column 6.</summary>
    public static Listed Kit(string path, string name, string lid) =>
        new(path, $"<kit xmlns='x-schema:Kits.xdr'\nlid='{lid}'><name>{name}</name></kit>");
}
