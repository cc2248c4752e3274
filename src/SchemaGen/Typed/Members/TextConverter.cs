using System.Diagnostics.CodeAnalysis;
using SchemaGen.Dom;
using SchemaGen.Values;

namespace SchemaGen.Typed;

/// <summary>A member that is text in the document, wherever that text stands.</summary>
internal abstract class TextConverter<T>(ValuePlace place) : MemberAccess<T>
{
    public ValuePlace Place { get; } = place;

    public override ChildSlot Slot => ((ChildPlace)Place).Slot;

    public override void Set(DomElement owner, T value)
    {
        string? old = Place.Read(owner);
        Place.Write(owner, Format(owner, value, old));
    }

    public override void Remove(DomElement owner) => Place.Remove(owner);

    public override InvalidDocumentException Missing(DomElement owner) =>
        Place.Read(owner) is { } empty ? Empty(Place.NodeIn(owner), empty) : Place.Missing(owner);

    public override DomElement NodeFor(DomElement parent, T item) =>
        ((ChildPlace)Place).CreateChild(parent, Format(parent, item, null));

    public override void SetItem(DomElement child, T item) =>
        ((ChildPlace)Place).WriteChild(child, Format(child, item, NodeText.Own(child)));

    protected static InvalidDocumentException Empty(DomNode node, string text) =>
        InvalidDocumentException.ForValue(node, text, "it is empty, which XDR allows, but this member must have a value.");

    /// <summary>The text for a value, given the text that it replaces.</summary>
    protected abstract string Format(DomElement owner, T value, string? old);
}

/// <summary>Text that a codec turns into a value.</summary>
internal sealed class CodecConverter<T>(ValuePlace place, ValueCodec<T> codec) : TextConverter<T>(place)
{
    public override bool TryGet(XdrElement owner, bool isRequired, [MaybeNullWhen(false)] out T value)
    {
        value = default;
        if (Place.Read(owner) is not { } text || (codec.IsAbsent(text) && !(isRequired && codec.EmptyIsValue)))
            return false;
        return codec.TryParse(text, out value) ? true : throw Unreadable(Place.NodeIn(owner.Node), text);
    }

    public override T ReadItem(DomElement child)
    {
        string text = NodeText.Own(child);
        if (codec.IsAbsent(text) && !codec.EmptyIsValue)
            throw Empty(child, text);
        return codec.TryParse(text, out T? value) ? value : throw Unreadable(child, text);
    }

    public override bool Is(DomElement child, T item) => codec.TryParse(NodeText.Own(child), out T? value)
        && (value is byte[] or IReadOnlyList<string>
            ? codec.Format(value) == codec.Format(item)
            : EqualityComparer<T>.Default.Equals(value, item));

    protected override string Format(DomElement owner, T value, string? old)
    {
        string text = codec.Format(value);

        // The file keeps its own spelling of a value that does not change, and its own words for true and false.
        if (old is not null && !codec.IsAbsent(old) && codec.TryParse(old, out T? current) && codec.Format(current) == text)
            return old;
        if (old is not null && value is (DateTime or DateTimeOffset or DateOnly or TimeOnly or TimeOnlyOffset))
            return Zones.Keep(value, text, old, Place.Rule.Type);
        if (old is not null && value is not string && Place.Rule.Kind is (Xdr.DataKind.Date or Xdr.DataKind.Time
            or Xdr.DataKind.DateTime or Xdr.DataKind.TimeOffset or Xdr.DataKind.DateTimeOffset))
        {
            return WithZoneIfSame(value, text, old);
        }

        if (value is not bool truth || Place.Rule.Kind != Xdr.DataKind.Boolean)
            return text;
        return old?.Trim() is "true" or "false" ? (truth ? "true" : "false")
            : Place.Rule.Type == Xdr.DataType.RowsetBoolean && old is not ("0" or "1") ? truth.ToString()
            : text;
    }

    // What a zone means to a type of the user's is not known, so it stays only if the value then reads back the same.
    private string WithZoneIfSame(T value, string text, string old)
    {
        string zoned = Zones.Keep(value, text, old, Place.Rule.Type);
        return codec.TryParse(zoned, out T? read) && codec.Format(read) == text ? zoned : text;
    }

    private InvalidDocumentException Unreadable(DomNode node, string text) =>
        InvalidDocumentException.ForValue(node, text, Place.Rule.Check(text) ?? codec.Refusal(Place.Rule.Type, text));
}
