namespace SchemaGen.Benchmarks;

/// <summary>Something that a measurement needs is missing or does not work. The message is for whoever ran it.</summary>
internal sealed class SetUpException(string message) : Exception(message);
