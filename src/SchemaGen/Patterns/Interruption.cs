namespace SchemaGen.Patterns;

/// <summary>Lets a script's time limit end a query or a transform that the script has started.</summary>
internal static class Interruption
{
    /// <summary>Throws once the time is up. It is null except while a script runs on this thread.</summary>
    [field: ThreadStatic]
    public static Action? Check { get; set; }
}
