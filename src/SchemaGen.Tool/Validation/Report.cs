using System.Text.Encodings.Web;
using System.Text.Json;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Validation;

/// <summary>The verdicts of one run, in the order of its files.</summary>
/// <param name="verdicts">The verdicts.</param>
/// <param name="warnings">What the search of the folders had to say, which counts for no file.</param>
internal sealed class Report(IReadOnlyList<Verdict> verdicts, IReadOnlyList<Finding> warnings)
{
    private IEnumerable<Finding> Findings => warnings.Concat(verdicts.SelectMany(verdict => verdict.Findings));

    public int Count(Status status) => verdicts.Count(verdict => verdict.Status == status);

    public void WriteText(Terminal terminal)
    {
        terminal.Report(Digest.Of(Findings));
        WriteCounts(terminal);
    }

    public void WriteAnnotations(Terminal terminal)
    {
        foreach (Finding finding in Digest.Of(Findings))
            terminal.Output.WriteLine(Annotation.Of(finding));
        WriteCounts(terminal);
    }

    public void WriteJson(Terminal terminal)
    {
        var options = new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(terminal.OutputBytes, options))
        {
            json.WriteStartObject();
            json.WriteStartArray("files");
            foreach (Verdict verdict in verdicts)
                Write(json, verdict);
            json.WriteEndArray();
            if (warnings.Count > 0)
                WriteProblems(json, warnings);
            foreach (Status status in Enum.GetValues<Status>())
                json.WriteNumber(NameOf(status), Count(status));
            json.WriteEndObject();
        }

        terminal.Output.WriteLine();
    }

    private static void Write(Utf8JsonWriter json, Verdict verdict)
    {
        json.WriteStartObject();
        json.WriteString("path", verdict.Path);
        json.WriteString("status", NameOf(verdict.Status));
        WriteProblems(json, verdict.Findings);
        json.WriteEndObject();
    }

    private static void WriteProblems(Utf8JsonWriter json, IReadOnlyList<Finding> findings)
    {
        json.WriteStartArray("problems");
        foreach (Finding finding in findings)
        {
            json.WriteStartObject();
            json.WriteString("path", finding.Path);
            json.WriteNumber("line", finding.Line);
            json.WriteNumber("column", finding.Column);
            json.WriteString("severity", finding.Severity);
            json.WriteString("id", finding.Id);
            json.WriteString("message", finding.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static string NameOf(Status status) => status.ToString().ToLowerInvariant();

    private void WriteCounts(Terminal terminal)
    {
        string counts = $"{Count(Status.Valid)} valid, {Count(Status.Invalid)} invalid, {Count(Status.Unchecked)} unchecked";
        terminal.Output.WriteLine($"{verdicts.Count} {(verdicts.Count == 1 ? "file" : "files")}: {counts}");
    }
}
