using SchemaGen.Dom;
using SchemaGen.Tool.Output;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Input;

/// <summary>A schema from <c>--schema [NAMESPACE=]FILE</c>, known to be sound.</summary>
internal sealed class GivenSchema
{
    private readonly InputFile _file;
    private readonly DomDocument _document;

    /// <summary>Reads and compiles the schema, and throws <see cref="BadInputException"/> if it has errors.</summary>
    public GivenSchema(string? namespaceUri, InputFile file)
    {
        _file = file;
        _document = file.Load(new() { ValidateOnParse = false });
        DomElement root = _document.DocumentElement!;
        IsXsd = root.NamespaceUri == XdrNamespaces.Xsd;
        Namespace = namespaceUri ?? (IsXsd ? root.GetAttribute("targetNamespace") ?? "" : null);
        AddTo(new SchemaCache(), Namespace ?? "");
    }

    /// <summary>Null to take the namespace of each document's root.</summary>
    public string? Namespace { get; }

    public bool IsXsd { get; }

    public static GivenSchema Read(string argument, Terminal terminal)
    {
        // Both a namespace and a path may hold '=', so the first split that leaves a file is taken.
        int[] starts = [0, .. Enumerable.Range(1, argument.Length).Where(start => argument[start - 1] == '=')];
        int start = starts.FirstOrDefault(start => File.Exists(argument[start..]), starts[^1]);
        if (start == argument.Length)
            throw new WrongCallException($"--schema '{argument}' names no file. Write FILE or NAMESPACE=FILE.");
        return new(start == 0 ? null : argument[..(start - 1)], InputFile.Named(argument[start..], terminal));
    }

    public void AddTo(SchemaCache cache, string namespaceUri)
    {
        try
        {
            cache.Add(namespaceUri, _document);
        }
        catch (InvalidDocumentException e)
        {
            throw _file.Refusal(e);
        }
    }
}
