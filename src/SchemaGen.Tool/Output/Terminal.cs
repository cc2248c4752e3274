using System.Text;

namespace SchemaGen.Tool.Output;

/// <summary>The standard streams. Results go to <see cref="Output"/> and problems to <see cref="Error"/>.</summary>
/// <param name="Input">Standard input.</param>
/// <param name="OutputBytes">Standard output, for results that have an encoding of their own.</param>
/// <param name="Error">Standard error.</param>
/// <param name="IsInteractive">Whether a person is watching standard error.</param>
internal sealed record Terminal(Stream Input, Stream OutputBytes, TextWriter Error, bool IsInteractive = false)
{
    private static readonly UTF8Encoding s_utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public TextWriter Output { get; } = new StreamWriter(OutputBytes, s_utf8) { AutoFlush = true };

    public static Terminal OfProcess()
    {
        // A Windows console starts in a legacy code page, and would garble UTF-8.
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
            Console.OutputEncoding = s_utf8;
        return new(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.Error, !Console.IsErrorRedirected);
    }

    /// <summary>Prints each problem once, however many files led to it.</summary>
    public void Report(IEnumerable<Finding> findings)
    {
        foreach (Finding finding in findings.Distinct())
            Error.WriteLine(finding);
    }
}
