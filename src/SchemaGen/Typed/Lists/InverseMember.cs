using System.Collections;
using SchemaGen.CodeGen;
using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>A reverse list: the elements of one class that refer to an element through one member.</summary>
internal sealed class InverseMember<T>(ElementBinding target, string? attribute, string? child) : XdrMember<IReadOnlyList<T>>
    where T : XdrElement<T>, IGeneratedElement<T>
{
    private Filter? _lastFilter;

    public override IReadOnlyList<T> Get(XdrElement owner) => new LiveList(this, owner.Node);

    private IReadOnlyList<DomElement> Sources(DomElement element)
    {
        Filter? filter = _lastFilter;
        if (filter?.Namespace != element.Name.Namespace)
        {
            filter = new(target.Schema, element.Name.Namespace, attribute, child);
            _lastFilter = filter;
        }

        return References.To(element, filter);
    }

    // A source's class may depend on the namespace of the target.
    private sealed record Filter(SchemaBinding Schema, string Namespace, string? Attribute, string? Child) : IReferrerFilter
    {
        public DomElement? SourceOf(Referrer referrer)
        {
            if (referrer.Attribute?.Local != Attribute || (Child is not null && referrer.Element.Name.Local != Child))
                return null;

            DomElement? source = Child is null ? referrer.Element : referrer.Element.Parent as DomElement;
            return source is not null && Schema.ClassOf(source, Namespace) == T.Binding ? source : null;
        }
    }

    [System.Diagnostics.DebuggerDisplay("Count = {Count}")]
    private sealed class LiveList(InverseMember<T> member, DomElement element) : IReadOnlyList<T>
    {
        public int Count => member.Sources(element).Count;

        public T this[int index] => member.Sources(element) is var all && (uint)index < (uint)all.Count
            ? T.Binding.Create(all[index])
            : throw new ArgumentOutOfRangeException(nameof(index), index, $"The list has {all.Count} items.");

        public IEnumerator<T> GetEnumerator()
        {
            foreach (DomElement source in member.Sources(element))
                yield return T.Binding.Create(source);
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
