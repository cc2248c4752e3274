using SchemaGen.Syntax;
using SchemaGen.Tool.Output;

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
    public Status Status =>
        Findings.Any(finding => !finding.IsWarning) ? Status.Invalid
        : Findings.Any(finding => finding.Id == Catalogue.NoSchemaApplies.Id) ? Status.Unchecked
        : Status.Valid;
}
