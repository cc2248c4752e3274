using System.Diagnostics.CodeAnalysis;
using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>An ID that stands for the element that has it.</summary>
internal sealed class ReferenceConverter<T>(ValuePlace place) : TextConverter<T>(place)
    where T : XdrElement
{
    // Most references lead to one class, so the last one seen is tried first.
    private ElementBinding<T>? _lastClass;

    public override bool IsReference => true;

    public override bool TryGet(XdrElement owner, bool isRequired, [MaybeNullWhen(false)] out T value)
    {
        ReadOnlySpan<char> id = XmlChars.Trim(Place.Read(owner).AsSpan());
        value = id.IsEmpty ? null : Follow(owner.Node, id);
        return value is not null;
    }

    public override T ReadItem(DomElement child) =>
        XmlChars.Trim(NodeText.Own(child)) is { Length: > 0 } id
            ? Follow((DomElement)child.Parent!, id, child)
            : throw Empty(child, "");

    // A reference that dangles still stands for a removed element with its ID.
    public override bool Is(DomElement child, T item) =>
        XmlChars.Trim(NodeText.Own(child)) is var id && References.Find(child, id) is { } target
            ? target == item.Node
            : References.IdsOf(item.Node).Contains(id);

    /// <summary>The class of the last target, if all these have it too. One tight loop lets their fetches overlap.</summary>
    public ElementBinding<T>? ClassOfAll(List<IdMatch> targets)
    {
        if (_lastClass is not { Type: var type } known)
            return null;

        bool isShared = true;
        foreach (IdMatch target in targets)
            isShared &= ((DomElement?)target.Owner)?.Type == type;
        return isShared ? known : null;
    }

    public T Follow(DomElement owner, ReadOnlySpan<char> id, DomNode? holder = null)
    {
        DomElement? target = References.Find(owner, id);
        return TryWrap(owner, target) ?? throw Unfollowable(owner, holder, id.ToString(), target);
    }

    /// <summary>A target in its class; null if there is none, or if its class is another.</summary>
    public T? TryWrap(DomElement owner, DomElement? target)
    {
        if (target is null)
            return null;
        if (_lastClass is { } known && target.Type == known.Type)
            return known.Create(target);

        SchemaBinding schema = Place.Owner.Schema;
        if (schema.WrapAny(target, owner) is not T wrapper)
            return null;

        _lastClass = schema.ClassOf(target, owner) as ElementBinding<T>;
        return wrapper;
    }

    public string IdFor(DomElement owner, T target) =>
        Format(owner, target ?? throw new ArgumentNullException(nameof(target)), null);

    protected override string Format(DomElement owner, T value, string? old)
    {
        string id = References.IdOf(value.Node)
            ?? throw new ArgumentException($"This '{value.Node.TagName}' has no ID yet, so nothing can refer to it.");

        // A target that has not joined the document yet is fine, as long as its ID leads nowhere else.
        return References.Find(owner, id) is { } other && other != value.Node
            ? throw new ArgumentException(
                $"In this document the ID '{id}' belongs to another element than the '{value.Node.TagName}' given.")
            : id;
    }

    public InvalidDocumentException Unfollowable(DomElement owner, DomNode? holder, string id, DomElement? target)
    {
        holder ??= Place.NodeIn(owner);
        string subject = holder is DomAttr
            ? MessageSubject.Of(owner.Name, holder.QName)
            : MessageSubject.Of(holder.QName!, null);
        if (target is not null)
        {
            string message = $"{subject} should refer to a {typeof(T).Name}, but '{id}' is the ID of a '{target.TagName}'.";
            return InvalidDocumentException.At(holder, Catalogue.WrongReferenceTarget, message, MsxmlCode.IdNotFound);
        }

        string reason = owner.Document.DocumentElement is null
            ? "the element stands alone, as a streamed one does. Read the reference's text, or load the whole document."
            : "no element of the document has that ID.";
        return InvalidDocumentException.At(
            holder, Catalogue.DanglingReference, $"{subject} refers to '{id}', but {reason}", MsxmlCode.IdNotFound);
    }
}
