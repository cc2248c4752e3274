using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Tool.Output;

/// <summary>A problem as it is printed. Its line is 0 if it concerns the whole file.</summary>
internal sealed record Finding(string Path, int Line, int Column, bool IsWarning, string Id, string Message)
{
    /// <summary>What is wrong. Where the library advises a setting, the command line has an option.</summary>
    public string Message { get; init; } =
        Message.Replace("set ResolveExternals to false", "pass --no-validate to query or transform");

    /// <summary>What it has in common with other findings, if anything.</summary>
    public SharedCause? Cause { get; init; }

    public string Severity => IsWarning ? "warning" : "error";

    // The first call of ReplaceLineEndings compiles a search, which takes longer than checking a small folder.
    private string MessageOnOneLine => Printable.IsPlain(Message) ? Message : Message.ReplaceLineEndings(" ");

    public static Finding Of(ProblemKind kind, string path, string message, int line = 0, int column = 0) =>
        new(path, line, column, kind.IsWarning, kind.Id, message);

    public static Finding Of(Problem problem, string path) =>
        Of(problem.Kind, path, problem.Message, problem.Range.Start.Line, problem.Range.Start.Column);

    public static Finding Of(ParseError error, string path) =>
        new(path, error.Line, error.LinePos, IsWarning: false, error.Id, error.Reason);

    public override string ToString() => Printable.Of(
        $"{Path}{(Line > 0 ? $"({Line},{Math.Max(Column, 1)})" : "")}: {Severity} {Id}: {MessageOnOneLine}");
}
