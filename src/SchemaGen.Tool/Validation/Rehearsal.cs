using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Validation;

/// <summary>
/// Checks a tiny document on a spare processor while the call is parsed and its folders are searched. The first use of
/// the reader and the validator costs more than most files do, and this way it is paid before the first file is reached.
/// </summary>
internal static class Rehearsal
{
    // It is cut short because the first exception is slow too.
    private static ReadOnlySpan<byte> Document => """
        <?xml version="1.0"?>
        <!-- A comment. -->
        <all>
          <Schema name="s" xmlns="urn:schemas-microsoft-com:xml-data" xmlns:dt="urn:schemas-microsoft-com:datatypes">
            <AttributeType name="note"/>
            <ElementType name="name" content="textOnly"/>
            <ElementType name="flag" content="textOnly" dt:type="boolean"/>
            <ElementType name="count" content="textOnly" dt:type="int"/>
            <ElementType name="item" content="eltOnly">
              <attribute type="note"/><element type="name"/><element type="flag"/><element type="count" maxOccurs="*"/>
            </ElementType>
          </Schema>
          <item xmlns="x-schema:#s" note="a">
            <name>b &amp; c</name>
            <flag>1</flag>
            <count>2</count>
            <count>3</count>
          </item>
        </
        """u8;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => Run()) { IsBackground = true }.Start();
    }

    public static Verdict Run()
    {
        var terminal = new Terminal(new MemoryStream(Document.ToArray()), Stream.Null, TextWriter.Null);
        var checker = new FileChecker(new DocumentSource([], encoding: null), set: null, isStrict: false);
        return checker.Check(InputFile.Named(InputFile.StandardInput, terminal), layer: 0);
    }
}
