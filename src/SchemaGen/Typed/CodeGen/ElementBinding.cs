using System.ComponentModel;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Typed;
using SchemaGen.Xdr;

namespace SchemaGen.CodeGen;

/// <summary>For generated code: lets the runtime reach a class's binding without reflection.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IGeneratedElement<TSelf>
    where TSelf : XdrElement
{
    /// <summary>The class's binding.</summary>
    static abstract ElementBinding<TSelf> Binding { get; }

    /// <summary>Wraps an element that is known to be of the class's type.</summary>
    /// <exception cref="NotSupportedException">The class gave its binding a function for this instead.</exception>
    static virtual TSelf Create(DomElement node) => throw new NotSupportedException();
}

/// <summary>For generated code: ties a class to its element type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class ElementBinding
{
    private protected ElementBinding(SchemaBinding schema, ElementType type)
    {
        Schema = schema;
        Type = type;
        _members = new object?[type.Attributes.Count + type.Children.Count + 1];
    }

    internal SchemaBinding Schema { get; }

    internal ElementType Type { get; }

    /// <summary>The properties of the attributes, children and text, in that order, with spaces between.</summary>
    internal string? PropertyNames { get; init; }

    internal abstract bool IsEnumerable { get; }

    internal ChildSlot[] Slots => field ?? LazyInitializer.EnsureInitialized(ref field, CreateSlots);

    /// <summary>For each element type of the schema, its slot as a child of this one, or -1.</summary>
    internal int[] SlotsByTypeNumber => field ??= NumberSlots();

    /// <summary>The tags of the last document that had this root.</summary>
    internal TagRelay Tags => field ??= new();

    internal ChildPlacement Placement => field ??= new(this);

    /// <summary>One of the element's attributes.</summary>
    public MemberBinding Attribute(string name, string namespaceUri = "") =>
        new(PlaceOf(Type.FindAttribute(namespaceUri, name)!));

    /// <summary>One of the element's children; the namespace is null for the schema's own.</summary>
    public MemberBinding Child(string name, string? namespaceUri = null) =>
        new(new ChildPlace(Slots[Type.FindChild(new TypeName(namespaceUri, name))!.Slot]));

    /// <summary>The element's own text.</summary>
    public MemberBinding Text() => new(new TextPlace(this));

    /// <summary>
    /// The elements of a class that refer to this one through an attribute, a child, or with neither their text.
    /// </summary>
    public XdrMember<IReadOnlyList<T>> Inverse<T>(string? attribute = null, string? child = null)
        where T : XdrElement<T>, IGeneratedElement<T> => new InverseMember<T>(this, attribute, child);

    internal abstract XdrElement CreateAny(DomElement element);

    internal DomElement CreateNode()
    {
        var document = new DomDocument { SchemaSet = new(new CompiledSchemas(Schema, Schema.XmlNamespace)) };
        document.Layout.Trailing = document.Layout.NewLine = Environment.NewLine;
        var name = new XmlName(Type.Name, Type.IsNestedRow ? "" : Schema.XmlNamespace);
        var element = new DomElement(document, name) { Leading = Environment.NewLine };
        TreeEditor.Link(document, new DomProcessingInstruction(document, "xml", new("version=\"1.0\" encoding=\"utf-8\"")), null);
        TreeEditor.Link(document, element, null);
        return element;
    }

    /// <summary>The slot of a child of one of these elements; null for a child that the model does not name.</summary>
    internal ChildSlot? SlotOf(XmlName child, DomElement parent) =>
        Type.FindChild(child, parent.Name.Namespace) is { } kind ? Slots[kind.Slot] : null;

    private AttributePlace PlaceOf(AttributeUse use)
    {
        AttributeType? foreign = use.Type is null
            ? Schema.Imports.GetValueOrDefault(use.Name.Namespace)?.Model.FindAttribute(use.Name.Local)
            : null;
        return new(this, foreign is null ? use : use.Of(foreign));
    }

    private ChildSlot[] CreateSlots()
    {
        var slots = new ChildSlot[Type.Children.Count];
        foreach (ChildKind kind in Type.Children)
            slots[kind.Slot] = new(this, kind);
        return slots;
    }

    private int[] NumberSlots()
    {
        int[] slots = new int[Schema.Model.ElementTypes.Count];
        foreach (ElementType type in Schema.Model.ElementTypes)
            slots[type.Number] = Type.FindChild(new TypeName(null, type.Name))?.Slot ?? -1;
        return slots;
    }
}

/// <inheritdoc/>
/// <typeparam name="T">The generated class.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ElementBinding<T> : ElementBinding
    where T : XdrElement
{
    internal ElementBinding(SchemaBinding schema, ElementType type, Func<DomElement, T> create)
        : base(schema, type) => Create = create;

    internal Func<DomElement, T> Create { get; }

    internal override bool IsEnumerable => typeof(System.Collections.IEnumerable).IsAssignableFrom(typeof(T));

    internal override XdrElement CreateAny(DomElement element) => Create(element);

    internal T Wrap(DomElement element)
    {
        ArgumentNullException.ThrowIfNull(element);
        if (element.Name.Local != Type.Name)
        {
            throw new ArgumentException(
                $"{typeof(T).Name} wraps '{Type.Name}' elements, not '{element.TagName}'.", nameof(element));
        }

        if (element.Type is null && !element.Document.IsFrozen && !IsLooseStranger(element))
        {
            DomDocument document = element.Document;
            document.Retype(document.SchemaSet.Copy(
                new CompiledSchemas(Schema, element.Name.Namespace) { Others = document.SchemaSet.Provider }));
            if (element.Type is null)
                Adoption.Reassign(element.Top, document);
        }

        return Create(element);
    }

    // An element outside the tree must not give a meaning to a namespace that the document's own schemas leave unchecked.
    private static bool IsLooseStranger(DomElement element) =>
        !element.IsAttached && element.Document.DocumentElement is { } root && root.Name.Namespace != element.Name.Namespace
        && (root.Type is not null || element.Document.SchemaSet.Provider is CompiledSchemas);
}
