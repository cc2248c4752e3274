using SchemaGen.Dom;
using SchemaGen.Validation;
using SchemaGen.Xdr;

namespace SchemaGen.Sets;

/// <summary>Finds the problems of a loaded set: all of them, or those that edits brought.</summary>
internal static class SetValidation
{
    public static List<ParseError> Run(LoadedSet set)
    {
        IEnumerable<ParseError> errors = set.LeftOut.SelectMany(file => file.Errors)
            .Concat(set.Documents.SelectMany(ValidityErrorsOf))
            .Concat(set.Checker(document => document.Facts).Run().Select(ErrorOf));
        return [.. errors.OrderBy(error => error.IsWarning).ThenBy(error => error.Url, StringComparer.Ordinal)
            .ThenBy(error => error.Line).ThenBy(error => error.LinePos)];
    }

    /// <summary>The duplicate keys and bad references of which there are more now than in the files.</summary>
    public static List<ParseError> BroughtByEdits(LoadedSet set)
    {
        SetChecker saved = set.Checker(document => document.SavedFacts);
        IEnumerable<(object Subject, string Key)> known = saved.Duplicates.Select(problem => (problem.Subject, problem.Key))
            .Concat(saved.Unresolved().Select(each => ((object)each.Reference.Rule, each.Reference.Key)));
        Dictionary<(object, string), int> counts = new(known.CountBy(problem => problem));
        return
        [
            .. set.Checker(document => document.Facts).Run().Where(problem => !problem.Problem.Kind.IsWarning)
                .GroupBy(problem => (problem.Subject, problem.Key))
                .Where(alike => alike.Count() > counts.GetValueOrDefault(alike.Key))
                .SelectMany(alike => alike).Select(ErrorOf),
        ];
    }

    private static ParseError ErrorOf(SetProblem problem) => new(problem.Problem, null);

    private static List<ParseError> ValidityErrorsOf(SetDocument document) =>
        (document.MayHaveChanged || !document.Document.ValidateOnParse) && document.Document.DocumentElement is { } root
            ? XdrTreeValidator.ErrorsOf(root)
            : [];
}
