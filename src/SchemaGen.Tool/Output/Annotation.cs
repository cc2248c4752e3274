namespace SchemaGen.Tool.Output;

/// <summary>Writes a finding as a workflow command of GitHub Actions, which shows it on its line in a pull request.</summary>
internal static class Annotation
{
    public static string Of(Finding finding)
    {
        string path = Path.GetRelativePath(".", finding.Path).Replace(Path.DirectorySeparatorChar, '/');
        string position = finding.Line > 0 ? $",line={finding.Line},col={Math.Max(finding.Column, 1)}" : "";
        return $"::{finding.Severity} file={Property(path)}{position},title={finding.Id}::{Data(finding.Message)}";
    }

    // The runner also knows an older form of command, which may start anywhere in a line.
    private static string Data(string text) =>
        Printable.Of(text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A")).Replace("##[", "##\\u005B");

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");
}
