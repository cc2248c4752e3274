using SchemaGen.Syntax;
using SchemaGen.Tool.Output;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Validation;

internal enum Status
{
    Valid,
    Invalid,
    Unchecked,
}

/// <summary>What checking one file found.</summary>
internal sealed record Verdict(string Path, IReadOnlyList<Finding> Findings)
{
    /// <summary>The keys and references of a document of a set.</summary>
    public FileFacts? Facts { get; init; }

    public Status Status =>
        Findings.Any(finding => !finding.IsWarning) ? Status.Invalid
        : Findings.Any(finding => finding.Id == Catalogue.NoSchemaApplies.Id) ? Status.Unchecked
        : Status.Valid;

    /// <summary>With more findings in the file itself, which take their places by position.</summary>
    public Verdict With(IEnumerable<Finding> more) => this with
    {
        Findings =
        [
            .. Findings.Where(finding => finding.Path == Path).Union(more)
                .OrderBy(finding => finding.Line).ThenBy(finding => finding.Column),
            .. Findings.Where(finding => finding.Path != Path),
        ],
    };
}
