using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Validation;

/// <summary>Checks each file of a call, and then the files against each other.</summary>
internal sealed class ValidationRun(DocumentSource source, SetCheck? set, bool isStrict, Terminal terminal)
{
    /// <summary>The verdicts of the own files, then of any other file or folder that has a problem.</summary>
    /// <param name="own">The files to judge.</param>
    /// <param name="layers">Null for a call without a set or a base folder.</param>
    public List<Verdict> Check(List<InputFile> own, Layers? layers)
    {
        // A base file gives nothing but keys, so without rules it is not read.
        List<LayeredInput> bases = set?.Rules is null ? [] : layers?.Base ?? [];
        Verdict[] all = CheckEach([.. own.Select(file => new LayeredInput(file, 0)), .. bases]);
        List<Verdict> verdicts = [.. all.Take(own.Count)];
        List<Finding> more = [.. layers?.Problems ?? [], .. all.Skip(own.Count).SelectMany(verdict => verdict.Findings)];
        if (set is not null)
        {
            // The set file may be one of the own files, under another spelling of its path.
            string name = own.Find(file => file.Location == set.File.Location)?.Name ?? set.File.Name;
            List<FileFacts> facts = [.. all.Select(verdict => verdict.Facts).OfType<FileFacts>()];
            more.AddRange(set.Run(facts, source.Schemas.Sound)
                .Select(finding => finding.Path == set.File.Name ? finding with { Path = name } : finding));
        }

        Add(more, verdicts);
        return verdicts;
    }

    private static void Add(List<Finding> findings, List<Verdict> verdicts)
    {
        Dictionary<string, int> indexes = [];
        for (int i = 0; i < verdicts.Count; i++)
            indexes[verdicts[i].Path] = i;

        foreach (IGrouping<string, Finding> ofFile in findings.GroupBy(finding => finding.Path))
        {
            if (indexes.TryGetValue(ofFile.Key, out int index))
                verdicts[index] = verdicts[index].With(ofFile);
            else
                verdicts.Add(new Verdict(ofFile.Key, []).With(ofFile));
        }
    }

    private Verdict[] CheckEach(List<LayeredInput> files)
    {
        var checker = new FileChecker(source, set?.Rules, isStrict);
        var verdicts = new Verdict[files.Count];
        ProgressBar.Follow(terminal, $"Checking {files.Count} files", files.Count, step => Workers.ForEach(files.Count, index =>
        {
            verdicts[index] = checker.Check(files[index].File, files[index].Layer);
            step();
        }));
        return verdicts;
    }
}
