using System.Diagnostics.CodeAnalysis;
using SchemaGen.Saving;
using SchemaGen.Syntax;

namespace SchemaGen.Tool.Output;

/// <summary>Writes a finished result, so that a command that fails leaves no half of one.</summary>
internal static class OutputFile
{
    public const string StandardOutputName = "<stdout>";

    public static bool IsStandardOutput([NotNullWhen(false)] string? path) => path is null or "-";

    public static void Write(string? path, byte[] bytes, Terminal terminal)
    {
        try
        {
            if (IsStandardOutput(path))
            {
                terminal.OutputBytes.Write(bytes);
                return;
            }

            if (Directory.Exists(path))
                throw new IOException("This is a folder. Name a file.");
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);

            // A device or a pipe must not be replaced by a rename. It has no length, and an empty file has nothing to lose.
            if (File.Exists(path) && RealFile(path) is { Exists: false } or { Length: 0 })
                File.WriteAllBytes(path, bytes);
            else
                AtomicFile.Write(path, stream => stream.Write(bytes));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                Finding.Of(Catalogue.Unwritable, IsStandardOutput(path) ? StandardOutputName : path, e.Message));
        }
    }

    /// <summary>Refuses to write over one of the command's own inputs.</summary>
    public static void CheckIsNot(string? path, params string[] inputs)
    {
        if (IsStandardOutput(path) || !File.Exists(path))
            return;
        if (inputs.Where(File.Exists).Any(input => RealFile(input).FullName == RealFile(path).FullName))
            throw new WrongCallException($"'{path}' is an input, and would be lost. Write to another file.");
    }

    /// <summary>The file at the end of any links.</summary>
    public static FileInfo RealFile(string path) => new(File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path);
}
