using System.Text;
using SchemaGen.Syntax;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Validation;

/// <summary>Applies the set file that a call names to the keys and references that its files gave.</summary>
internal sealed class SetCheck
{
    private readonly IReadOnlyList<Finding> _mistakes;

    public SetCheck(InputFile file, Encoding? encoding)
    {
        File = file;
        try
        {
            Rules = ReadRules(file, encoding);
            _mistakes = [.. file.Describe(Rules.Problems)];
        }
        catch (BadInputException e)
        {
            _mistakes = e.Findings;
        }
    }

    public InputFile File { get; }

    /// <summary>Null if the file cannot be read.</summary>
    public SetDefinition? Rules { get; }

    public static SetDefinition ReadRules(InputFile file, Encoding? encoding) =>
        file.ReadText(encoding, text => SetFileReader.Read(text, file.Location));

    /// <summary>The mistakes of the set file, and those of the documents, each under its file's name.</summary>
    /// <param name="facts">By layer and then by path.</param>
    /// <param name="schemas">The schemas that the run has come upon.</param>
    public List<Finding> Run(IReadOnlyList<FileFacts> facts, IReadOnlyList<XdrSchema> schemas)
    {
        if (Rules is null)
            return [.. _mistakes];

        var checker = new SetChecker(Rules, facts);
        List<Problem> unknownNames = new SetSchemaCheck(Rules, schemas).Run();

        // Which rules are in use takes a pass over every reference, and matters only for names that no schema has.
        if (unknownNames.Count > 0)
            unknownNames = new SetSchemaCheck(Rules, schemas) { InUse = checker.RulesInUse() }.Run();
        return [.. _mistakes, .. File.Describe(unknownNames), .. checker.Run().Select(Describe)];
    }

    private Finding Describe(SetProblem found)
    {
        string path = found.Problem.Url == Rules!.Url ? File.Name : found.Problem.Url!;
        SharedCause? cause = found.Subject switch
        {
            ReferenceRule rule => SharedCause.UnknownKey(found.Key, string.Join(' ', rule.Targets)),
            RecordKind kind when found.Problem.Kind == Catalogue.DuplicateId => SharedCause.DuplicateKeys(kind.ToString()),
            _ => null,
        };
        return Finding.Of(found.Problem, path) with { Cause = cause };
    }
}
