using System.Collections.Concurrent;
using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Files;
using SchemaGen.Syntax;

namespace SchemaGen.Sets;

/// <summary>Loads the files of a set in parallel, and puts them together in their own order.</summary>
internal sealed class SetLoader
{
    private readonly LoadedSet _set;
    private readonly string[] _folders;
    private readonly DocumentSetOptions _options;
    private readonly Lock _reporting = new();
    private SetFolders _listing = null!;
    private FileOutcome?[] _outcomes = [];
    private int _done;

    public SetLoader(SetBinding binding, string folder, IEnumerable<string> baseFolders, DocumentSetOptions? options)
    {
        ArgumentNullException.ThrowIfNull(baseFolders);
        _folders = [.. baseFolders.Prepend(folder).Select(FullPathOf)];
        _options = options ?? new();
        _set = new(binding);
    }

    private IEnumerable<int> FileNumbers => Enumerable.Range(0, _outcomes.Length);

    public LoadedSet Load()
    {
        ListFiles();

        // Files differ in size a thousandfold, so each thread takes one at a time.
        Parallel.ForEach(
            Partitioner.Create(FileNumbers, EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            LoadFile);
        return Assemble();
    }

    public async Task<LoadedSet> LoadAsync(CancellationToken cancellation)
    {
        await Task.Run(ListFiles, cancellation).ConfigureAwait(false);
        await Parallel.ForEachAsync(FileNumbers, cancellation, (number, _) =>
        {
            LoadFile(number);
            return ValueTask.CompletedTask;
        }).ConfigureAwait(false);
        cancellation.ThrowIfCancellationRequested();
        return Assemble();
    }

    private static string FullPathOf(string folder)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        return LocalPaths.FullPathOf(folder);
    }

    private static ParseError ErrorOf(Problem problem) => new(problem, null);

    private void ListFiles()
    {
        _listing = new(_folders);
        if (_listing.EmptyFolders.Count > 0)
            throw new InvalidDocumentException(_listing.EmptyFolders.ConvertAll(ErrorOf));
        _outcomes = new FileOutcome?[_listing.Files.Count];
    }

    private void LoadFile(int number)
    {
        _outcomes[number] = new SetFileLoader(_set, _listing.Files[number], number, _options.Documents).Load();
        lock (_reporting)
            _options.Progress?.Report(new(++_done, _outcomes.Length));
    }

    private LoadedSet Assemble()
    {
        _set.LeftOut.AddRange(_listing.LeftOut.Select(problem => new LeftOutFile(-1, [ErrorOf(problem)], new(problem.Url!, 0))));
        _set.LeftOut.AddRange(_outcomes.Select(outcome => outcome?.LeftOut).OfType<LeftOutFile>());
        if (_set.LeftOut.Count > 0 && !_options.SkipInvalidFiles)
            throw new InvalidDocumentException([.. _set.LeftOut.SelectMany(file => file.Errors)]);

        foreach (FileOutcome? outcome in _outcomes)
        {
            if (outcome is not { Document: { } document })
                continue;

            document.Document.Observer = document;
            _set.Documents.Add(document);
            _set.Index.Add(document.Document, outcome.Records);
            _set.LoadedKinds.UnionWith(document.SavedFacts.Keys.Select(key => key.Kind));
        }

        return _set;
    }
}
