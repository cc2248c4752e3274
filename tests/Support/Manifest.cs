namespace SchemaGen.Testing;

/// <summary>A row of the corpus's list of published schemas and documents. Paths are full; <c>Schema</c> may be null.</summary>
internal sealed record Manifest(string File, string Kind, string Expected, string Schema)
{
    public static IEnumerable<Manifest> Rows => Repository.CorpusTable("xdr/manifest.tsv")
        .Select(row =>
            new Manifest(PathOf(row["file"]), row["kind"], row["expected"], row["schema"] == "-" ? null : PathOf(row["schema"])));

    private static string PathOf(string file) => Repository.Shared($"corpus/xdr/{file}");
}
