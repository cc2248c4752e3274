namespace SchemaGen.Tool.Output;

/// <summary>Ends a command because of what is in a file.</summary>
internal sealed class BadInputException(params IEnumerable<Finding> findings) : Exception
{
    public IReadOnlyList<Finding> Findings { get; } = [.. findings];
}

/// <summary>Ends a command because of how it was called.</summary>
internal sealed class WrongCallException(string message) : Exception(message);
