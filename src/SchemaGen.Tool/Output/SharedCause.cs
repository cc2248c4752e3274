using SchemaGen.Syntax;

namespace SchemaGen.Tool.Output;

/// <summary>One cause of many findings, of which a report for people prints only the first few.</summary>
/// <param name="Key">Equal for findings that have the same cause.</param>
/// <param name="Shown">How many are printed.</param>
/// <param name="Summarize">Gives the message of the last one that is printed, from that one and all after it.</param>
internal sealed record SharedCause(string Key, int Shown, Func<IReadOnlyList<Finding>, string> Summarize)
{
    private const int KeysShown = 5;
    private const string WithoutValidation = "query and transform also take --no-validate.";

    public static SharedCause MissingSchema(string place, string location, bool hasBases) => OfSchema(
        place,
        $"The schema '{location}' was not found{(hasBases ? ", here or in a base folder" : "")}.",
        $" Name the folder that supplies it with --base, or the file with --schema; {WithoutValidation}");

    public static SharedCause RemoteSchema(string location) => OfSchema(
        location,
        $"The schema '{location}' is not read, because only local files are.",
        $" Name a local copy with --schema; {WithoutValidation}");

    public static SharedCause UnusableSchema(string place, string fault) => OfSchema(place, fault, "");

    public static SharedCause NoSchema(XmlName root)
    {
        string subject = root.Namespace is "" ? $"'{root.Local}' in no namespace" : $"the namespace '{root.Namespace}'";
        return new($"unchecked {subject}", 1, findings => findings.Count == 1
            ? findings[0].Message
            : $"{findings.Count} documents, of which this is the first, are well-formed but unchecked: "
                + $"no schema applies to {subject}. Name one with --schema.");
    }

    public static SharedCause UnknownKey(string key, string kinds) => new($"key {kinds}\n{key}", KeysShown, findings =>
    {
        string more = findings.Count == 2 ? "1 more reference has" : $"{findings.Count - 1} more references have";
        return findings.Count == 1 ? findings[0].Message : $"{findings[0].Message} {more} this key; --format json lists all.";
    });

    public static SharedCause DuplicateKeys(string kind) => new($"duplicates {kind}", KeysShown, findings =>
    {
        string more = findings.Count == 2 ? $"1 more '{kind}' is" : $"{findings.Count - 1} more of the kind '{kind}' are";
        return findings.Count == 1 ? findings[0].Message : $"{findings[0].Message} {more} hidden; --format json lists all.";
    });

    private static SharedCause OfSchema(string place, string fault, string advice) => new($"schema {place}", 1, findings =>
    {
        int files = findings.DistinctBy(finding => finding.Path).Count();
        string users = files == 1 ? "1 file names it." : $"{files} files name it, of which this is the first.";
        return $"{fault} {users}{advice}";
    });
}
