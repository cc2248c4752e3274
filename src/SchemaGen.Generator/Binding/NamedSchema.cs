using SchemaGen.Generator.CSharp;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Binding;

/// <summary>A generated enum. Local attributes of one name with the same values share one.</summary>
internal sealed record EnumType(string Name, Declaration Declaration, ElementType? Owner, IReadOnlyList<string> Members);

/// <summary>
/// A schema with its options and the names of its types: all that can be settled without looking at another schema.
/// </summary>
internal sealed class NamedSchema
{
    public const string RowsetName = "Rowset";

    private readonly Dictionary<ElementType, string> _classes = [];
    private readonly Dictionary<Declaration, EnumType> _enums = [];

    /// <summary>Reads the options and names the types.</summary>
    /// <param name="model">The schema.</param>
    /// <param name="path">Its file.</param>
    /// <param name="metadata">The file's metadata.</param>
    /// <param name="inline">For a schema inside a document, what the document adds.</param>
    public NamedSchema(XdrSchema model, string path, ItemMetadata metadata, InlineContext? inline = null)
    {
        Model = model;
        Path = path;
        Metadata = metadata;
        ProjectFolder = metadata.ProjectFolder;
        IsBase = metadata.IsBase;
        IsInline = inline is not null;
        Problems = [.. model.Problems];
        Options = new OptionReader(model, Problems).Read(metadata);

        string stem = Identifiers.PascalCase(FileName.LastIndexOf('.') is > 0 and int dot ? FileName.Substring(0, dot) : FileName)
            + inline?.Discriminator;
        Stem = stem.EndsWith("Schema", StringComparison.Ordinal) ? stem : $"{stem}Schema";
        Namespace = Options.Get(model, Option.Namespace)?.Value ?? Identifiers.ValidNamespace($"{metadata.RootNamespace}.{Stem}");
        IsInternal = Options.Get(model, Option.Visibility)?.Value.ToUpperInvariant() == "INTERNAL";
        string? chosen = Options.Get(model, Option.XmlNamespace)?.Value;
        XmlNamespace = inline is not null ? model.InlineNamespace!
            : chosen == "none" ? ""
            : chosen ?? XdrNamespaces.LocationScheme + FileName;
        RowType = inline is null ? null : FindRowType(inline.FirstRow);

        var scope = new NameScope(RowType is null ? [] : [RowsetName], $"the namespace {Namespace}", Problems);
        NameTypes(scope);
        var extensions = new NameRequest($"{Stem}Extensions", "");
        scope.Assign([extensions]);
        ExtensionsName = extensions.Name;
    }

    public XdrSchema Model { get; }

    public string Path { get; }

    public ItemMetadata Metadata { get; }

    public string ProjectFolder { get; }

    public string FileName => Path.Substring(Path.LastIndexOfAny(['/', '\\']) + 1);

    public List<Problem> Problems { get; }

    public SchemaOptions Options { get; }

    /// <summary>The file's name in PascalCase, ending in "Schema".</summary>
    public string Stem { get; }

    public string Namespace { get; }

    /// <summary>Whether its file is of a set's base folder.</summary>
    public bool IsBase { get; }

    public bool IsInline { get; }

    /// <summary>Whether its types are in a referenced assembly.</summary>
    public bool IsReferenced { get; init; }

    public bool IsInternal { get; }

    public string Visibility => IsInternal ? "internal" : "public";

    /// <summary>The namespace of new documents.</summary>
    public string XmlNamespace { get; }

    /// <summary>For an inline schema, the type of its document's rows.</summary>
    public ElementType? RowType { get; }

    public string ExtensionsName { get; }

    public IEnumerable<EnumType> Enums => _enums.Values.Distinct();

    public IEnumerable<string> TypeNames =>
        _classes.Values.Concat(Enums.Select(type => type.Name)).Concat(RowType is null ? [] : [RowsetName]);

    /// <summary>
    /// The class that holds the embedded schema. It is kept out of the user's namespace, and so out of completion.
    /// </summary>
    public string Holder => $"global::{HolderNamespace}.{Stem}";

    /// <summary>The expression that gives its <c>SchemaBinding</c>.</summary>
    public string BindingInSource => IsReferenced && _classes.Count > 0
        ? $"global::SchemaGen.CodeGen.SchemaBinding.Declaring<{Qualify(_classes.Values.First())}>()"
        : $"{Holder}.Binding";

    public string HolderNamespace => $"SchemaGen.Generated.{NamespaceInSource}";

    public string NamespaceInSource => field ??= string.Join(".", Namespace.Split('.').Select(Identifiers.InSource));

    /// <summary>Null for a leaf, which has no class.</summary>
    public string? ClassOf(ElementType? type) => type is not null && _classes.TryGetValue(type, out string? name) ? name : null;

    public EnumType? EnumOf(Declaration declaration) => _enums.TryGetValue(declaration, out EnumType? type) ? type : null;

    public string Qualify(string typeName) => $"global::{NamespaceInSource}.{Identifiers.InSource(typeName)}";

    /// <summary>A type of this schema as the code of another, or its own, must write it.</summary>
    public string NameIn(NamedSchema user, string typeName) =>
        user.Namespace == Namespace ? Identifiers.InSource(typeName) : Qualify(typeName);

    private static bool IsEnumeration(Declaration declaration) => declaration.Rule.Values.Count > 0;

    // The type that the document starts its rows with; in one without rows, the first that no other holds.
    private ElementType? FindRowType(string? firstRow) =>
        Model.FindElement(firstRow ?? "") is { IsLeaf: false } used ? used
        : Model.ElementTypes.Find(type => !type.IsLeaf
            && !Model.ElementTypes.Exists(other => other != type && other.Children.Any(child => child.Type == type)));

    private void NameTypes(NameScope scope)
    {
        var elements = Model.ElementTypes.Where(type => !type.IsLeaf || IsEnumeration(type))
            .ToDictionary(type => type, type =>
                new NameRequest(Identifiers.PascalCase(type.Name), type.Name, chosen: Options.Get(type, Option.Name)));
        scope.Assign(elements.Values);

        List<(NameRequest Request, Declaration[] Declarations, ElementType? Owner)> enums = [];
        foreach (KeyValuePair<ElementType, NameRequest> element in elements)
        {
            if (element.Key.IsLeaf)
                AddEnum(element.Value.Name, [element.Key], null);
            else
                _classes[element.Key] = element.Value.Name;
            if (!element.Key.IsLeaf && IsEnumeration(element.Key))
                enums.Add((new($"{element.Value.Name}Value", element.Key.Name), [element.Key], null));
        }

        enums.AddRange(AttributeEnums());
        scope.Assign(enums.ConvertAll(entry => entry.Request));
        foreach ((NameRequest request, Declaration[] declarations, ElementType? owner) in enums)
            AddEnum(request.Name, declarations, owner);
    }

    // Attributes of one name whose values differ are told apart by their element: OrderStatus, ItemStatus.
    private IEnumerable<(NameRequest, Declaration[], ElementType?)> AttributeEnums()
    {
        var declared = UsedAttributeTypes().Where(entry => IsEnumeration(entry.Type));
        foreach (var sameName in declared.OrderBy(entry => entry.Owner?.Name, StringComparer.Ordinal)
            .GroupBy(entry => entry.Type.Name))
        {
            var variants = sameName.GroupBy(entry => Signature(entry.Type)).ToList();
            foreach (var variant in variants)
            {
                (AttributeType type, ElementType? owner) = variant.First();
                string name = (variants.Count > 1 ? ClassOf(owner) : null) + Identifiers.PascalCase(type.ColumnName);
                yield return (
                    new(name, $"{type.Name} {owner?.Name}".TrimEnd(), "Attribute", Options.Get(type, Option.Name)),
                    [.. variant.Select(entry => entry.Type)],
                    owner);
            }
        }
    }

    private IEnumerable<(AttributeType Type, ElementType? Owner)> UsedAttributeTypes()
    {
        foreach (AttributeType global in Model.GlobalAttributes.Values)
            yield return (global, null);
        foreach (ElementType owner in Model.ElementTypes)
        {
            foreach (AttributeType local in owner.LocalAttributeTypes.Where(type =>
                owner.FindAttribute("", type.Name) is not null))
            {
                yield return (local, owner);
            }
        }
    }

    // Equal for enumerations that would generate the same enum.
    private string Signature(AttributeType type)
    {
        var members = type.Rule.Values.Select(value => $"{value}={Options.Get(new ValueKey(type, value), Option.Name)?.Value}");
        return $"{Options.Get(type, Option.Name)?.Value} {string.Join(" ", members)}";
    }

    private void AddEnum(string name, Declaration[] declarations, ElementType? owner)
    {
        Declaration first = declarations[0];
        List<NameRequest> members = [.. first.Rule.Values.Select(value =>
            new NameRequest(Identifiers.PascalCase(value), value, chosen: Options.Get(new ValueKey(first, value), Option.Name)))];
        new NameScope([], $"the enum {name}", Problems).Assign(members);
        var type = new EnumType(name, first, owner, members.ConvertAll(member => member.Name));
        foreach (Declaration declaration in declarations)
            _enums[declaration] = type;
    }
}

/// <summary>What a document says about the schema inside it.</summary>
/// <param name="FirstRow">The name of the first element that uses the schema, if any.</param>
/// <param name="Discriminator">Sets a second or later schema of one file apart; empty for the first.</param>
internal sealed record InlineContext(string? FirstRow, string Discriminator);
