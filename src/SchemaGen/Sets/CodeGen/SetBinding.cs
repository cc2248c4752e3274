using System.Collections.Concurrent;
using System.ComponentModel;
using System.Text;
using SchemaGen.Dom;
using SchemaGen.Sets;
using SchemaGen.Syntax;
using SchemaGen.Typed;
using SchemaGen.Xdr;

namespace SchemaGen.CodeGen;

/// <summary>For generated code: a set file that is embedded in an assembly, and the schemas that were listed with it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SetBinding
{
    private readonly ConcurrentDictionary<Type, object> _classes = new();

    /// <summary>For generated code.</summary>
    /// <param name="fileName">The name of the set file.</param>
    /// <param name="text">The set file, in UTF-8.</param>
    /// <param name="schemas">The schemas, each with enough of its path to tell it from the others.</param>
    public SetBinding(string fileName, ReadOnlySpan<byte> text, (string Path, SchemaBinding Schema)[] schemas)
    {
        Definition = SetFileReader.Read(new StringSource(Encoding.UTF8.GetString(text)), fileName);
        Schemas = new(schemas);
    }

    internal SetDefinition Definition { get; }

    internal ListedSchemas Schemas { get; }

    /// <summary>The record that a leaf or attribute refers to.</summary>
    /// <typeparam name="T">The record's class.</typeparam>
    /// <param name="owner">The class that has the leaf or attribute.</param>
    /// <param name="step">The leaf's name, or '@' and the attribute's.</param>
    public XdrMember<T?> Target<T>(ElementBinding owner, string step)
        where T : XdrElement => new TargetMember<T>(Reference<T>(owner, step));

    /// <summary>The records that a repeated leaf refers to.</summary>
    /// <inheritdoc cref="Target"/>
    public XdrMember<XdrList<T>> Targets<T>(ElementBinding owner, string step)
        where T : XdrElement => new TargetsMember<T>(Reference<T>(owner, step));

    internal RecordClass<T> ClassOf<T>()
        where T : XdrElement => (RecordClass<T>)_classes.GetOrAdd(typeof(T), static (_, set) => new RecordClass<T>(set), this);

    /// <summary>The schema file that an element is of, as far as that is known.</summary>
    internal string? SchemaPathOf(DomElement element) =>
        Schemas.PathOf(element.Type?.Schema) ?? FactCollector.SchemaPathOf(element.Name, element.Type);

    /// <summary>The kind that an element is a record of, or null.</summary>
    internal RecordKind? KindOf(DomElement element) =>
        Definition.RulesFor(element.Name.Local) is { Kinds.Count: > 0 } rules
            ? rules.KindUnder(element.EnclosingElement?.Name.Local, SchemaPathOf(element))
            : null;

    private KeyedReference<T> Reference<T>(ElementBinding owner, string step)
        where T : XdrElement
    {
        string? schemaPath = Schemas.PathOf(owner.Schema.Model);
        ReferenceRule rule = Definition.References.First(
            each => each.Owner == owner.Type.Name && each.Step.ToString() == step && each.Admits(schemaPath));
        if (rule.Step.Source == ValueSource.Child)
            return new(this, rule, new ChildPlace(owner.Slots.First(slot => slot.Kind.Name.Local == rule.Step.Name)));

        XmlName attribute = owner.Type.Attributes.First(use => use.Name.Local == rule.Step.Name).Name;
        return new(this, rule, owner.Attribute(attribute.Local, attribute.Namespace).Place);
    }
}
