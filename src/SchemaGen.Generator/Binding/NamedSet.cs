using SchemaGen.Generator.CSharp;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Binding;

/// <summary>A set file with the name of its class: all that can be settled without looking at a schema.</summary>
internal sealed class NamedSet
{
    /// <summary>Reads the options and names the class.</summary>
    /// <param name="definition">The rules.</param>
    /// <param name="text">Well-formed text that gives those rules.</param>
    /// <param name="path">Its file.</param>
    /// <param name="metadata">The file's metadata.</param>
    public NamedSet(SetDefinition definition, string text, string path, ItemMetadata metadata)
    {
        Definition = definition;
        Text = text;
        Path = path;
        Problems = [.. definition.Problems];
        IsInternal = ReadVisibility(metadata.Visibility.Trim());

        string name = ChosenName() ?? NameFromFile();
        int dot = name.LastIndexOf('.');
        ClassName = name.Substring(dot + 1);
        Namespace = dot < 0 ? Identifiers.ValidNamespace(metadata.RootNamespace) : name.Substring(0, dot);
    }

    public SetDefinition Definition { get; }

    public string Text { get; }

    public string Path { get; }

    public string FileName => Path.Substring(Path.LastIndexOfAny(['/', '\\']) + 1);

    public List<Problem> Problems { get; }

    /// <summary>True if the rules are only those that stand before the place where the file breaks.</summary>
    public bool IsMalformed { get; init; }

    public bool IsInternal { get; }

    /// <summary>Empty for the global namespace.</summary>
    public string Namespace { get; }

    public string ClassName { get; }

    public string FullName => Namespace.Length == 0 ? ClassName : $"{Namespace}.{ClassName}";

    /// <summary>Where a problem with the class's name is shown.</summary>
    public TextRange NameRange => Definition.Class?.ValueRange ?? Definition.Range;

    public string NamespaceInSource => Namespace.Length == 0
        ? ""
        : string.Join(".", Namespace.Split('.').Select(Identifiers.InSource));

    /// <summary>Apart from the holders of schemas, so that no name of a set can meet one of theirs.</summary>
    public string HolderNamespace => $"SchemaGen.GeneratedSets.{NamespaceInSource}".TrimEnd('.');

    /// <summary>Its suffix keeps the holder apart from its own members.</summary>
    public string HolderName => $"{ClassName}Holder";

    public string Holder => $"global::{HolderNamespace}.{HolderName}";

    private bool ReadVisibility(string visibility)
    {
        if (visibility.ToUpperInvariant() is not ("" or "PUBLIC" or "INTERNAL"))
        {
            Problems.Add(Catalogue.BadOption.At(
                Definition.Range,
                $"The Visibility metadata must be 'public' or 'internal', not {XmlEscaping.Quote(visibility)}."));
        }

        return visibility.Equals("internal", StringComparison.OrdinalIgnoreCase);
    }

    private string? ChosenName()
    {
        if (Definition.Class is not { } attribute)
            return null;

        string name = XmlChars.Trim(attribute.Value);
        if (name.Split('.').All(Identifiers.IsValid))
            return name;

        Problems.Add(Catalogue.BadSetFile.At(
            attribute.ValueRange,
            $"'class' cannot be {XmlEscaping.Quote(attribute.Value)}. It takes a C# name such as Catalogue or Shop.Catalogue."));
        return null;
    }

    private string NameFromFile()
    {
        int dot = FileName.LastIndexOf('.');
        string stem = Identifiers.PascalCase(dot > 0 ? FileName.Substring(0, dot) : FileName);
        return stem.EndsWith("Set", StringComparison.Ordinal) ? stem : $"{stem}Set";
    }
}
