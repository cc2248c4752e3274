using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Validation;

/// <summary>
/// Checks a tiny document on a spare processor while the call is parsed and its folders are searched. The first use of
/// the reader and the validator costs more than most files do, and this way it is paid before the first file is reached.
/// </summary>
internal sealed class Rehearsal : SchemaProvider
{
    private readonly XdrSchema _schema = InMemory(Schema).ReadText(null, text => SchemaReader.Read(text, null));

    private static ReadOnlySpan<byte> Schema => """
        <Schema xmlns="urn:schemas-microsoft-com:xml-data" xmlns:dt="urn:schemas-microsoft-com:datatypes">
          <AttributeType name="note"/>
          <ElementType name="name" content="textOnly"/>
          <ElementType name="flag" content="textOnly" dt:type="boolean"/>
          <ElementType name="count" content="textOnly" dt:type="int"/>
          <ElementType name="item" content="eltOnly">
            <attribute type="note"/><element type="name"/><element type="flag"/><element type="count" maxOccurs="*"/>
          </ElementType>
        </Schema>
        """u8;

    // It is cut short because the first exception is slow too.
    private static ReadOnlySpan<byte> Document => """
        <?xml version="1.0"?>
        <!-- A comment. -->
        <item xmlns="urn:rehearsal" note="a">
          <name>b &amp; c</name>
          <flag>1</flag>
          <count>2</count>
          <count>3</count>
        </
        """u8;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => Run()) { IsBackground = true }.Start();
    }

    public static List<Finding> Run()
    {
        InputFile file = InMemory(Document);
        file.ReadText(null, Prolog.Read);
        var scan = Scan.Of(file, null, new(new(), new(new Rehearsal())) { Validates = true }, null);
        return [.. file.Describe(scan.Problems)];
    }

    public override XdrSchema? Known(string namespaceUri) => namespaceUri == "urn:rehearsal" ? _schema : null;

    private static InputFile InMemory(ReadOnlySpan<byte> text) =>
        InputFile.Named(InputFile.StandardInput, new(new MemoryStream(text.ToArray()), Stream.Null, TextWriter.Null));
}
