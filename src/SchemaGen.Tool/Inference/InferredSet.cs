namespace SchemaGen.Tool.Inference;

/// <summary>The rules that a folder's data suggest.</summary>
internal sealed record InferredSet(List<InferredKind> Kinds, List<InferredReference> References, List<string> NoneWords)
{
    public static InferredSet Of(FolderSurvey survey)
    {
        List<InferredKind> kinds = KeyFinder.Find(survey);
        var finder = new ReferenceFinder(survey, kinds);
        List<string> noneWords = finder.FindNoneWords();
        List<InferredReference> matches = finder.Find(noneWords.ToHashSet().Contains);

        var judge = new ReferenceJudge(matches);
        List<InferredReference> references = matches.ConvertAll(match => match with { Doubt = judge.DoubtAbout(match) });
        HashSet<InferredKind> targets = [.. references.SelectMany(reference => reference.Targets)];
        return new(kinds.FindAll(kind => targets.Contains(kind) || kind.IsPlainlyRecords), references, noneWords);
    }
}
