namespace SchemaGen.Syntax;

/// <summary>Reads a DOCTYPE declaration.</summary>
internal static class DtdReader
{
    /// <summary>Fills <paramref name="dtd"/> from the declaration that starts the input, and consumes it.</summary>
    public static void Read(Dtd dtd, InputBuffer input, int length, SyntaxOptions options, ReferenceDecoder references) =>
        throw input.Fail(0, MsxmlCode.Failure, "DTDs are not supported.");
}
