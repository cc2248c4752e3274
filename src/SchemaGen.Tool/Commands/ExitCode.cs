namespace SchemaGen.Tool.Commands;

internal static class ExitCode
{
    public const int Success = 0;
    public const int BadInput = 1;
    public const int WrongCall = 2;
}
