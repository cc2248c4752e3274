using System.Collections;
using System.Text.Json.Serialization;
using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>The live list of the targets of an IDREFS value, in the order of its tokens.</summary>
[JsonConverter(typeof(LiveListConverter))]
internal sealed class ReferenceList<T>(XdrElement owner, ReferenceConverter<T> converter) : XdrList<T>
    where T : XdrElement
{
    public override int Count => Tokens?.Count ?? TokenRanges.Count(Text);

    private protected override IEnumerable Spellings => BlankSeparated.Split(Text);

    private string Text => converter.Place.Read(owner) ?? "";

    /// <summary>The tokens of a long value that has been edited, which are read without joining them.</summary>
    private TokenList? Tokens =>
        owner.Node.Document.Identities.HasTokenLists && converter.Place.BuiltNodeIn(owner.Node) is { } holder
            ? holder.InlineTokens
            : null;

    public override T this[int index]
    {
        get
        {
            if (Tokens is { } tokens)
                return converter.Follow(owner.Node, (uint)index < (uint)tokens.Count ? tokens[index] : throw OutOfRange(index));

            string text = Text;
            return converter.Follow(owner.Node, text.AsSpan(TokenRanges.At(text, index) ?? throw OutOfRange(index)));
        }

        set
        {
            RequireIndex(index, Count);
            string id = converter.IdFor(owner.Node, value);
            Edit([id], Count, tokens => tokens[index] = id);
        }
    }

    public override void Insert(int index, T item)
    {
        int count = Count;
        RequireIndex(index, count + 1);
        string id = converter.IdFor(owner.Node, item);
        Edit([id], count + 1, tokens => tokens.Insert(index, id));
    }

    public override void RemoveAt(int index)
    {
        int count = Count;
        RequireIndex(index, count);
        Edit([], count - 1, tokens => tokens.RemoveAt(index));
    }

    public override void Clear()
    {
        if (converter.Place.MustBePresent)
            converter.Place.Write(owner.Node, "");
        else
            converter.Place.Remove(owner.Node);
    }

    public override bool Contains(T item) => Tokens is { } tokens ? IdsFor(item).Exists(tokens.Contains) : IndexOf(item) >= 0;

    // By ID, so that a reference to an element that has just been removed can be removed too.
    public override int IndexOf(T item)
    {
        List<string> ids = IdsFor(item);
        if (Tokens is { } tokens)
            return ids.Select(tokens.IndexOf).Where(index => index >= 0).DefaultIfEmpty(-1).Min();

        int at = 0;
        foreach (ReadOnlySpan<char> token in new BlankSeparated(Text))
        {
            foreach (string id in ids)
            {
                if (token.SequenceEqual(id))
                    return at;
            }

            at++;
        }

        return -1;
    }

    public override IEnumerator<T> GetEnumerator() => EnumerateFrom(0);

    // All the targets are found first, since the loop's body may remove or rename them.
    private protected override IEnumerator<T> EnumerateFrom(int index)
    {
        string text = Text;
        List<IdMatch> targets = TargetsOf(text);
        if (converter.ClassOfAll(targets) is { } shared)
        {
            for (int i = index; i < targets.Count; i++)
                yield return shared.Create((DomElement)targets[i].Owner!);
            yield break;
        }

        for (int i = index; i < targets.Count; i++)
        {
            var target = (DomElement?)targets[i].Owner;
            yield return converter.TryWrap(owner.Node, target)
                ?? throw converter.Unfollowable(owner.Node, null, BlankSeparated.Split(text)[i], target);
        }
    }

    private protected override void AddAll(T[] items)
    {
        string[] ids = Array.ConvertAll(items, item => converter.IdFor(owner.Node, item));
        if (ids.Length > 0)
            Edit(ids, Count + ids.Length, tokens => Array.ForEach(ids, id => tokens.Insert(tokens.Count, id)));
    }

    private protected override void MoveItem(int from, int to) => Edit([], Count, tokens => tokens.Move(from, to));

    private protected override void Rearrange(int[] order)
    {
        if (!order.SequenceEqual(Enumerable.Range(0, order.Length)))
            Edit([], Count, tokens => tokens.Rearrange(order));
    }

    private protected override void RemoveEach(int[] indexes)
    {
        if (indexes.Length == 0)
            return;

        Edit([], Count - indexes.Length, tokens =>
        {
            for (int i = indexes.Length - 1; i >= 0; i--)
                tokens.RemoveAt(indexes[i]);
        });
    }

    private List<IdMatch> TargetsOf(string text)
    {
        var targets = new List<IdMatch>(text.AsSpan().Count(' ') + 1);
        if (owner.Node.IsAttached)
        {
            owner.Node.Document.Identities.Attached.FindAll(text, targets);
            return targets;
        }

        foreach (ReadOnlySpan<char> id in new BlankSeparated(text))
            targets.Add(new(References.Find(owner.Node, id), 0));
        return targets;
    }

    private List<string> IdsFor(T item) => item is null ? [] : [.. References.IdsFor(owner.Node, item.Node)];

    private void RequireIndex(int index, int limit)
    {
        if ((uint)index >= (uint)limit)
            throw OutOfRange(index);
    }

    /// <summary>Makes a change that brings some IDs and leaves a number of tokens, or throws and changes nothing.</summary>
    private void Edit(string[] newIds, int newCount, Action<TokenList> change)
    {
        if (newCount == 0)
        {
            Clear();
            return;
        }

        ValuePlace place = converter.Place;
        DomNode? holder = place.HolderIn(owner.Node);
        bool needsNoCheck =
            !place.ChecksWholeList(owner.Node, newCount) && Array.TrueForAll(newIds, id => XmlChars.IsLocalName(id));
        if (needsNoCheck && holder is not null && TokenEditor.TryEdit(holder, change))
            return;

        TokenList copy = holder is null ? new(new(Text)) : TokenEditor.CopyOf(holder);
        change(copy);
        place.Write(owner.Node, copy.Text.Value);
        if (place.HolderIn(owner.Node) is { } written)
            TokenEditor.Respell(written, copy);
    }
}
