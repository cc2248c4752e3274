using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Xsd;

/// <summary>Converts a schema and those that it refers to. An XSD file holds one namespace, so each gets its own.</summary>
/// <param name="path">The first XSD's file; null if there can be no other beside it.</param>
/// <param name="follow">Finds the schema that a reference in a schema leads to.</param>
internal sealed class XsdConversion(string? path, Func<ForeignReference, XdrSchema, XdrSchema?> follow)
{
    private readonly List<XsdPart> _parts = [];

    /// <summary>The schemas' own problems, and where the XSD differs from them.</summary>
    public List<Problem> Problems { get; } = [];

    /// <summary>The files, the asked-for one first; none if a schema has errors.</summary>
    public List<XsdFile> Convert(XdrSchema schema, string targetNamespace)
    {
        _parts.Add(new(targetNamespace, schema, path));
        for (int i = 0; i < _parts.Count; i++)
            Link(_parts[i].Schema);
        if (Problems.Exists(problem => !problem.Kind.IsWarning))
            return [];

        Dictionary<string, XsdPart> byNamespace = _parts.ToDictionary(part => part.Namespace);
        return _parts.ConvertAll(part =>
        {
            var differences = new Differences();
            var file = new XsdFile(part.Path, new SchemaWriter(new(part, byNamespace), differences).Write());
            Problems.AddRange(differences.Summarise().Select(problem => problem with { Url = part.Schema.Url }));
            return file;
        });
    }

    private void Link(XdrSchema schema)
    {
        Problems.AddRange(schema.Problems);
        foreach (ForeignReference reference in schema.ForeignReferences)
        {
            string uri = reference.Name.Namespace!;
            XsdPart? known = _parts.Find(part => part.Namespace == uri);
            if ((known?.Schema ?? follow(reference, schema)) is not { } other)
                continue;
            if (SchemaLinker.Check(reference, other) is { } problem)
                Problems.Add(problem with { Url = schema.Url });
            if (known is null && path is not null)
                _parts.Add(new(uri, other, PathBeside(path, other)));
        }
    }

    // The first file's name leads, so that no other schema's XSD is overwritten.
    private string PathBeside(string first, XdrSchema schema)
    {
        string stem = $"{Path.ChangeExtension(first, null)}.{Path.GetFileNameWithoutExtension(schema.Url)}";
        return Enumerable.Range(1, _parts.Count + 1)
            .Select(number => number == 1 ? $"{stem}.xsd" : $"{stem}.{number}.xsd")
            .First(candidate => !_parts.Exists(part => candidate.Equals(part.Path, StringComparison.OrdinalIgnoreCase)));
    }
}

/// <summary>An XDR schema under one namespace, and the file that its XSD goes to.</summary>
internal sealed record XsdPart(string Namespace, XdrSchema Schema, string? Path);
