using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Xdr;

namespace SchemaGen.Sets;

/// <summary>
/// A file that could not be loaded, with its place among the set's files and whatever keys could be read from it.
/// </summary>
internal sealed record LeftOutFile(int Order, IReadOnlyList<ParseError> Errors, FileFacts Facts);

/// <summary>What stands behind a <see cref="DocumentSet"/>.</summary>
internal sealed class LoadedSet(SetBinding binding)
{
    public SetBinding Binding => binding;

    public SetDefinition Definition => binding.Definition;

    public SetIndex Index { get; } = new(binding);

    /// <summary>By layer and then by path.</summary>
    public List<SetDocument> Documents { get; } = [];

    public List<LeftOutFile> LeftOut { get; } = [];

    /// <summary>The kinds of which a record was loaded. They are still checked when the last has been removed.</summary>
    public HashSet<RecordKind> LoadedKinds { get; } = [];

    /// <summary>A checker of the documents, each as a function gives it.</summary>
    public SetChecker Checker(Func<SetDocument, FileFacts> factsOf)
    {
        IEnumerable<(int Order, FileFacts Facts)> files = Documents.Select(document => (document.Order, factsOf(document)))
            .Concat(LeftOut.Select(file => (file.Order, file.Facts)));
        return new(Definition, [.. files.OrderBy(file => file.Order).Select(file => file.Facts)]) { KnownKinds = LoadedKinds };
    }
}
