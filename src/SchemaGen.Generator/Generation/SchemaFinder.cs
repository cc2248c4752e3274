using SchemaGen.Generator.Binding;
using SchemaGen.Generator.CSharp;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Generation;

/// <summary>Finds the schemas in a file: the file itself, those inline in it, or none.</summary>
internal sealed class SchemaFinder
{
    private readonly List<SourceElement> _found = [];
    private readonly Dictionary<string, string> _firstRows = [];
    private readonly HashSet<string> _discriminators = [];
    private SourceTreeBuilder? _open;
    private bool _hasRoot;
    private bool _isRoot;
    private bool _isStandalone;

    public static List<NamedSchema> Find(SourceFile file)
    {
        bool mentionsXdr = file.Text.Contains(XdrNamespaces.Schema)
            || file.Text.IndexOf(XdrNamespaces.SchemaUuid, StringComparison.OrdinalIgnoreCase) >= 0;
        if (!mentionsXdr)
            return file.IsNamedAsSchema ? [Standalone(file)] : [];

        var finder = new SchemaFinder();
        Problem? fault = finder.Scan(file);
        if (finder._isStandalone && fault is null)
            return [new(SchemaReader.Read(finder._found[0], file.Path), file.Path, file.Metadata)];

        // A broken file is ours to report if it broke inside a schema, or before its root could tell.
        bool isBrokenSchema = fault is not null
            && (finder._open is not null || finder._isStandalone || (!finder._hasRoot && file.Text.Contains("Schema ")));
        if (isBrokenSchema || (finder._found.Count == 0 && file.IsNamedAsSchema))
            return [Standalone(file)];
        return [.. finder._found.Select((source, index) => finder.Inline(file, source, index))];
    }

    private static NamedSchema Standalone(SourceFile file) =>
        new(SchemaReader.Read(file.Open(), file.Path), file.Path, file.Metadata);

    // Options name things in the first schema; a later one only follows it into its namespace.
    private NamedSchema Inline(SourceFile file, SourceElement source, int index)
    {
        XdrSchema model = SchemaReader.Read(source, file.Path, isInline: true);
        string discriminator = index == 0
            ? ""
            : Identifiers.PascalCase((source.Attribute("name") ?? source.Attribute("id"))!.Value);

        // A workbook gives all its pivot caches the same id.
        if (index > 0 && !_discriminators.Add(discriminator))
            discriminator += index + 1;
        ItemMetadata given = file.Metadata;
        ItemMetadata metadata = index == 0 ? given : new()
        {
            RootNamespace = given.RootNamespace,
            ProjectFolder = given.ProjectFolder,
            Visibility = given.Visibility,
            Namespace = given.Namespace.Length == 0 ? "" : $"{given.Namespace}.{discriminator}",
        };
        return new(
            model,
            file.Path,
            metadata,
            new(_firstRows.TryGetValue(model.InlineNamespace!, out string? row) ? row : null, discriminator));
    }

    private Problem? Scan(SourceFile file)
    {
        var input = new InputBuffer(file.Open());
        using var tokens = new XmlTokenizer(input, SyntaxOptions.Default);
        try
        {
            for (XmlToken token; (token = tokens.Read()) != XmlToken.EndOfInput;)
            {
                if (token == XmlToken.NeedInput)
                    input.Fill();
                else if (token == XmlToken.StartTag && _open is null && !Start(tokens))
                    return null;
                if (_open?.Add(token, tokens) == true)
                    End(tokens);
            }

            return null;
        }
        catch (FatalProblemException e)
        {
            return e.Problem;
        }
    }

    // Returns false for a stylesheet, whose schemas are only text that it writes.
    private bool Start(XmlTokenizer tokens)
    {
        XmlName name = tokens.Tag.Name;
        _isRoot = !_hasRoot;
        _hasRoot = true;

        // Rows that follow a root schema make it SQL Server's rootless output.
        _isStandalone = false;
        if (XdrNamespaces.IsSchemaElement(name) && (_isRoot || XdrSchema.CanBeInline(tokens.Tag)))
        {
            _open = new();
        }
        else if (!_firstRows.ContainsKey(name.Namespace))
        {
            _firstRows[name.Namespace] = name.Local;
        }

        return name.Namespace is not ("http://www.w3.org/TR/WD-xsl" or "http://www.w3.org/1999/XSL/Transform");
    }

    private void End(XmlTokenizer tokens)
    {
        _found.Add(_open!.Root!);
        _isStandalone = _isRoot;
        tokens.AllowsSeveralRoots |= _isRoot && XdrSchema.InlineNamespaceOf(_open.Root!) is not null;
        _open = null;
    }
}
