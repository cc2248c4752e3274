using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Collects IDs, and checks references to them once they are all known.</summary>
/// <param name="keepsOnlyUnresolved">
/// For streams: settles each reference at once if it can and remembers an awaited ID only once,
/// so that memory grows with the IDs and not with the references.
/// </param>
internal sealed class ReferenceChecker(bool keepsOnlyUnresolved)
{
    private List<Pending>? _pending;
    private HashSet<(string Id, TypeName? Target)>? _awaited;

    /// <summary>Null while the document has shown no ID.</summary>
    public SpanMap<IIdOwner>? Ids { get; private set; }

    public bool HasDuplicates { get; private set; }

    /// <summary>Finds IDs beyond the part of a document that is being checked.</summary>
    public Func<string, IIdOwner?>? Elsewhere { get; init; }

    /// <summary>Registers an ID; false if it is taken. An empty one identifies nothing.</summary>
    public bool TryAddId(string value, IIdOwner owner)
    {
        string id = XmlChars.Trim(value);
        if (id.Length == 0 || (Ids ??= []).TryAdd(id, owner))
            return true;
        HasDuplicates = true;
        return false;
    }

    public void AddReferences(Pending references)
    {
        if (!keepsOnlyUnresolved)
        {
            (_pending ??= []).Add(references);
            return;
        }

        for (var tokens = new BlankSeparated(references.Text); tokens.MoveNext();)
        {
            if (Find(tokens.Current) is { } owner && Fits(owner, references))
                continue;

            string id = tokens.Current.ToString();
            if ((_awaited ??= []).Add((id, references.Target)))
                (_pending ??= []).Add(references with { Text = id, Position = references.PositionOf(tokens.Offset) });
        }
    }

    public void Finish(ProblemList problems)
    {
        foreach (Pending references in _pending ?? [])
        {
            for (var tokens = new BlankSeparated(references.Text); tokens.MoveNext();)
            {
                IIdOwner? owner = Find(tokens.Current);
                if (owner is null || !Fits(owner, references))
                    problems.Add(Describe(references, tokens.Current.ToString(), tokens.Offset, owner));
            }
        }
    }

    private IIdOwner? Find(ReadOnlySpan<char> id) => Ids is not null && Ids.TryFind(id, out IIdOwner? owner) ? owner : Elsewhere?.Invoke(id.ToString());

    private static bool Fits(IIdOwner owner, in Pending references) =>
        references.Target is not { } target
        || (owner.Type is { } type && type.Name == target.Local && (target.Namespace is null || owner.Name.Namespace == target.Namespace));

    private static Problem Describe(Pending references, string id, int offset, IIdOwner? owner)
    {
        TextRange range = references.PositionOf(offset).Spanning(id.Length);
        string subject = ValidityMessages.Subject(references.Element, references.Attribute);
        return owner is null
            ? Catalogue.DanglingReference.At(range, $"{subject} refers to {XmlEscaping.Quote(id)}, but no {(references.Target is { } target ? $"'{target}'" : "element")} has that ID.", MsxmlCode.IdNotFound)
            : Catalogue.WrongReferenceTarget.At(range, $"{subject} must refer to a '{references.Target}', but {XmlEscaping.Quote(id)} is the ID of a '{owner.Name}'.", MsxmlCode.IdNotFound);
    }

    /// <summary>An IDREF or IDREFS value and where it stands.</summary>
    public readonly record struct Pending(string Text, TextPosition Position, XmlName Element, XmlName? Attribute, TypeName? Target)
    {
        public TextPosition PositionOf(int offset) => Position.After(Text.AsSpan(0, offset));
    }
}
