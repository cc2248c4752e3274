using System.Collections;
using SchemaGen.CodeGen;
using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>A reverse list: the elements of one class that refer to an element through one member.</summary>
internal sealed class InverseMember<T>(ElementBinding target, string? attribute, string? child) : XdrMember<IReadOnlyList<T>>
    where T : XdrElement<T>, IGeneratedElement<T>
{
    public override IReadOnlyList<T> Get(XdrElement owner) => new LiveList(this, owner.Node);

    private IReadOnlyList<Referrer> Referrers(DomElement element, bool inOrder)
    {
        ReferrerList[] lists = [.. References.ListsOf(element)];
        if (lists is not [var list])
        {
            return [.. lists.SelectMany(each => each.InDocumentOrder)
                .Where(referrer => Counts(referrer, element)).DistinctBy(Source)];
        }

        if (list is { IsUniform: true, InAnyOrder: [var first, ..] } && child is null)
            return !Counts(first, element) ? [] : inOrder ? list.InDocumentOrder : list.InAnyOrder;
        if (list.Filtered is Selection known && known.Member == this)
            return known.Referrers;

        var selection =
            new Selection(this, [.. list.InDocumentOrder.Where(referrer => Counts(referrer, element)).DistinctBy(Source)]);
        list.Filtered = selection;
        return selection.Referrers;
    }

    private bool Counts(Referrer referrer, DomElement element) =>
        referrer.Attribute?.Local == attribute && (child is null || referrer.Element.Name.Local == child)
        && Source(referrer) is { } source && target.Schema.ClassOf(source, element) == T.Binding;

    private DomElement? Source(Referrer referrer) => child is null ? referrer.Element : referrer.Element.Parent as DomElement;

    private sealed record Selection(InverseMember<T> Member, Referrer[] Referrers);

    [System.Diagnostics.DebuggerDisplay("Count = {Count}")]
    private sealed class LiveList(InverseMember<T> member, DomElement element) : IReadOnlyList<T>
    {
        public int Count => member.Referrers(element, inOrder: false).Count;

        public T this[int index] => member.Referrers(element, inOrder: true) is var all && (uint)index < (uint)all.Count
            ? Wrap(all[index])
            : throw new ArgumentOutOfRangeException(nameof(index), index, $"The list has {all.Count} items.");

        // A copy, so that the loop's body may change the references.
        public IEnumerator<T> GetEnumerator() => member.Referrers(element, inOrder: true).ToList().Select(Wrap).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private T Wrap(Referrer referrer) => T.Binding.Create(member.Source(referrer)!);
    }
}
