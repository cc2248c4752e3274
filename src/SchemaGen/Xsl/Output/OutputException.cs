namespace SchemaGen.Xsl;

/// <summary>The result cannot take what an instruction wrote. The transform adds the instruction's place.</summary>
internal sealed class OutputException(string message) : Exception(message);
