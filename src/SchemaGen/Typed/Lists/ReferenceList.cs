using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>The live list of the targets of an IDREFS value, in the order of its tokens.</summary>
internal sealed class ReferenceList<T>(XdrElement owner, ReferenceConverter<T> converter) : XdrList<T>
    where T : XdrElement
{
    public override int Count => TokenRanges.Count(Text);

    private string Text => converter.Place.Read(owner) ?? "";

    public override T this[int index]
    {
        get
        {
            string text = Text;
            return converter.Follow(owner.Node, text.AsSpan(RangeAt(text, index)));
        }

        set
        {
            string text = Text;
            Range range = RangeAt(text, index);
            Write($"{text[..range.Start]}{converter.IdFor(owner.Node, value)}{text[range.End..]}");
        }
    }

    public override void Add(T item)
    {
        string id = converter.IdFor(owner.Node, item);
        if (converter.Place.TryAppend(owner.Node, id))
            return;

        string text = Text.TrimEnd();
        Write(text.Length == 0 ? id : $"{text} {id}");
    }

    public override void Insert(int index, T item)
    {
        if (index == Count)
            Add(item);
        else
            Write(Text.Insert(RangeAt(Text, index).Start.Value, $"{converter.IdFor(owner.Node, item)} "));
    }

    public override void RemoveAt(int index)
    {
        string text = Text;
        Range range = RangeAt(text, index);
        Write(index == 0 ? text[range.End..].TrimStart() : text[..range.Start].TrimEnd() + text[range.End..]);
    }

    public override void Clear() => Write("");

    // By ID, so that a reference to an element that has just been removed can be removed too.
    public override int IndexOf(T item)
    {
        List<string> ids = item is null
            ? []
            : [.. References.IdsOf(item.Node).Where(id => (References.Find(owner.Node, id) ?? item.Node) == item.Node)];
        return BlankSeparated.Split(Text).FindIndex(ids.Contains);
    }

    public override IEnumerator<T> GetEnumerator()
    {
        string text = Text;
        var targets = new List<IdMatch>(text.AsSpan().Count(' ') + 1);
        owner.Node.Document.Identities.FindAll(text, targets);
        if (converter.ClassOfAll(targets) is { } shared)
        {
            foreach (IdMatch target in targets)
                yield return shared.Create((DomElement)target.Owner!);
            yield break;
        }

        for (Range range = TokenRanges.After(text, 0); range.Start.Value < text.Length;)
        {
            yield return converter.Follow(owner.Node, text.AsSpan(range));
            range = TokenRanges.After(text, range.End.Value);
        }
    }

    private Range RangeAt(string text, int index) => TokenRanges.At(text, index) ?? throw OutOfRange(index);

    private void Write(string text)
    {
        if (text.Length > 0 || converter.Place.MustBePresent)
            converter.Place.Write(owner.Node, text);
        else
            converter.Place.Remove(owner.Node);
    }
}
