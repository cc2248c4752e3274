using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Xdr;

namespace SchemaGen.Sets;

/// <summary>A generated class, or <see cref="XdrElement"/>, and the kinds of record that a set reads through it.</summary>
internal sealed class RecordClass<T>
    where T : XdrElement
{
    private readonly ElementBinding<T>? _binding;

    public RecordClass(SetBinding set)
    {
        if (typeof(T) == typeof(XdrElement))
        {
            Kinds = set.Definition.Kinds;
            return;
        }

        IEnumerable<string> names = set.Definition.Kinds.Select(kind => kind.Name).Distinct();
        _binding =
            set.Schemas.All.SelectMany(schema => names.Select(schema.ClassNamed)).OfType<ElementBinding<T>>().FirstOrDefault();
        Kinds = set.Definition.Kinds.FindAll(
            kind => kind.Name == _binding?.Type.Name && kind.Admits(set.Schemas.PathOf(_binding.Schema.Model)));
    }

    /// <summary>Empty if the class has no key.</summary>
    public IReadOnlyList<RecordKind> Kinds { get; }

    /// <summary>A record from a file of another schema, or of none, is seen through the class too.</summary>
    public T Wrap(DomElement element) => _binding?.Create(element) ?? (T)SetDocument.Of(element)!.Wrap(element);
}
