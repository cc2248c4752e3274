using System.Collections.Concurrent;
using System.ComponentModel;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.CodeGen;

/// <summary>For generated code: a schema that is embedded in an assembly, and its classes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SchemaBinding
{
    private readonly Func<string, ElementBinding?> _findClass;
    private readonly Func<(string Namespace, SchemaBinding Schema)[]>? _imports;

    /// <summary>For generated code.</summary>
    /// <param name="fileName">The name of the schema's file.</param>
    /// <param name="xmlNamespace">The namespace of new documents.</param>
    /// <param name="text">The schema, in UTF-8.</param>
    /// <param name="findClass">Gives the class of an element name, or null.</param>
    /// <param name="imports">Gives the other schemas that it refers to. It is called late, because they may refer back.</param>
    public SchemaBinding(
        string fileName,
        string xmlNamespace,
        ReadOnlySpan<byte> text,
        Func<string, ElementBinding?> findClass,
        Func<(string Namespace, SchemaBinding Schema)[]>? imports = null)
    {
        XmlNamespace = xmlNamespace;
        _findClass = findClass;
        _imports = imports;
        Model = SchemaReader.Read(
            new StringSource(System.Text.Encoding.UTF8.GetString(text)), fileName, XdrNamespaces.IsInline(xmlNamespace));
    }

    internal XdrSchema Model { get; }

    internal string XmlNamespace { get; }

    /// <summary>Whether the schema came from inside a document, as those of the documents that it reads will.</summary>
    internal bool IsInline => XmlNamespace == Model.InlineNamespace;

    /// <summary>The schemas that this one refers to, directly or not, by namespace.</summary>
    internal IReadOnlyDictionary<string, SchemaBinding> Imports => field ??= CollectImports();

    private ConcurrentDictionary<string, ElementBinding?> Classes => field ??= new();

    /// <summary>For generated code: the binding of a class.</summary>
    public static ElementBinding Of<T>()
        where T : XdrElement<T>, IGeneratedElement<T> => T.Binding;

    /// <summary>For generated code: the schema of a class in another assembly.</summary>
    public static SchemaBinding Declaring<T>()
        where T : XdrElement<T>, IGeneratedElement<T> => T.Binding.Schema;

    /// <summary>For generated code: binds a class to an element type.</summary>
    public ElementBinding<T> Element<T>(string name, Func<DomElement, T> create)
        where T : XdrElement => new(this, Model.ElementsByName[name], create);

    /// <summary>For generated code: binds a class, and names the properties of its attributes, children and text.</summary>
    public ElementBinding<T> Element<T>(string name, string propertyNames)
        where T : XdrElement, IGeneratedElement<T> =>
        new(this, Model.ElementsByName[name], T.Create) { PropertyNames = propertyNames };

    /// <summary>For generated code: the schema's spelling of an enum member.</summary>
    /// <param name="element">The element type that is, or locally declares, the enumeration; null for a global attribute.</param>
    /// <param name="attribute">The attribute type; null for an element's own enumeration.</param>
    /// <param name="value">The member's number.</param>
    public string Spelling(string? element, string? attribute, int value)
    {
        Declaration declaration = element is null ? Model.GlobalAttributes[attribute!]
            : attribute is null ? Model.ElementsByName[element]
            : Model.ElementsByName[element].LocalAttributeTypes.First(local => local.Name == attribute);
        IReadOnlyList<string> values = declaration.Rule.Values;
        return (uint)value < (uint)values.Count
            ? values[value]
            : throw new ArgumentOutOfRangeException(nameof(value), value, $"'{declaration.Name}' has no such value.");
    }

    /// <summary>The class of an element that was reached from one of this schema's, or null if it has none.</summary>
    internal ElementBinding? ClassOf(DomElement element, DomElement neighbour) => ClassOf(element, neighbour.Name.Namespace);

    /// <summary>The class of an element that was reached from one of this schema's in a namespace.</summary>
    internal ElementBinding? ClassOf(DomElement element, string neighbourNamespace)
    {
        SchemaBinding? schema = element.Type?.Schema == Model ? this : SchemaOf(element, neighbourNamespace);
        return schema?.ClassNamed(element.Name.Local);
    }

    /// <summary>The class of the element type that has a name, or null.</summary>
    internal ElementBinding? ClassNamed(string name) =>
        Model.FindElement(name) is null ? null : Classes.GetOrAdd(name, _findClass);

    /// <summary>Wraps an element in its generated class, or in a plain <see cref="XdrElement"/>.</summary>
    internal XdrElement WrapAny(DomElement element, DomElement neighbour) =>
        ClassOf(element, neighbour)?.CreateAny(element) ?? new XdrElement(this, element);

    /// <summary>This schema for a wrapped element that is outside the tree, if its document gives it none; else null.</summary>
    internal SchemaProvider? ForUntyped(DomElement element) =>
        element.Type is null && !element.IsAttached && Model.FindElement(element.Name.Local) is not null
            ? new Typed.CompiledSchemas(this, element.Name.Namespace) { Others = element.Document.SchemaSet.Provider }
            : null;

    private SchemaBinding? SchemaOf(DomElement element, string neighbourNamespace) =>
        (element.Document.SchemaSet.Provider as Typed.CompiledSchemas)?.BindingFor(element.Name.Namespace)
        ?? Imports.GetValueOrDefault(element.Name.Namespace)
        ?? (element.Name.Namespace == neighbourNamespace || element.Type is { IsNestedRow: true } ? this : null);

    private Dictionary<string, SchemaBinding> CollectImports()
    {
        Dictionary<string, SchemaBinding> all = [];
        for (var pending = new Queue<SchemaBinding>([this]); pending.TryDequeue(out SchemaBinding? schema);)
        {
            foreach ((string uri, SchemaBinding other) in schema._imports?.Invoke() ?? [])
            {
                if (all.TryAdd(uri, other))
                    pending.Enqueue(other);
            }
        }

        return all;
    }
}
