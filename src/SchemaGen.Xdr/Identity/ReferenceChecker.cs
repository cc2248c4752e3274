using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Collects IDs, and checks references to them once they are all known.</summary>
/// <param name="keepsOnlyUnresolved">
/// For streams: keeps only the place of the first reference to each ID that has not come, and those that are wrong,
/// so that memory grows with the IDs and not with the references.
/// </param>
internal sealed class ReferenceChecker(bool keepsOnlyUnresolved)
{
    private List<IdMatch>? _matches;
    private List<Pending>? _pending;
    private Dictionary<IdPlaceholder, IdPlaceholder>? _placeholders;
    private Pages<TextPosition>? _awaitedAt;
    private int _awaited;
    private HashSet<(string Id, TypeName? Target)>? _kept;

    /// <summary>Null while the document has shown no ID or reference.</summary>
    public IdTable? Ids { get; private set; }

    public bool HasDuplicates { get; private set; }

    /// <summary>Finds IDs beyond the part of a document that is being checked.</summary>
    public Func<string, IIdOwner?>? Elsewhere { get; init; }

    /// <summary>Registers an ID; false if it is taken. An empty one identifies nothing.</summary>
    public bool TryAddId(string value, IIdOwner owner)
    {
        ReadOnlySpan<char> id = XmlChars.Trim(value.AsSpan());
        if (id.IsEmpty || (Ids ??= new()).Claim(id, owner) is not ({ } previous, int number))
            return true;
        if (previous is not IdPlaceholder awaited)
        {
            HasDuplicates = true;
            return false;
        }

        _awaited--;
        if (!Fits(owner, awaited.Target))
            KeepOnce(FirstReferenceTo(number, awaited));
        return true;
    }

    public void AddReferences(Pending references)
    {
        if (keepsOnlyUnresolved)
            KeepUnresolved(references);
        else
            (_pending ??= []).Add(references);
    }

    public void Finish(ProblemList problems)
    {
        if (_pending is not null || _awaited > 0)
            ReportAll(problems);
    }

    private void ReportAll(ProblemList problems)
    {
        foreach (Pending references in _pending ?? [])
        {
            if (!AreSound(references))
                Report(references, problems);
        }

        for (int number = 1; _awaited > 0 && number <= Ids!.Count; number++)
        {
            if (Ids.OwnerOf(number) is IdPlaceholder awaited)
                Report(FirstReferenceTo(number, awaited), problems);
        }
    }

    private void KeepUnresolved(Pending references)
    {
        IdPlaceholder? placeholder = null;
        TypeName? target = references.Target;
        TextPosition position = references.Position;
        int offset = 0;
        var tokens = new BlankSeparated(references.Text);
        foreach ((IIdOwner? owner, _) in FindOwners(references))
        {
            tokens.MoveNext();
            if (owner is IdPlaceholder other ? other.Target == target : owner is not null && Fits(owner, target))
                continue;

            position = position.After(references.Text.AsSpan(offset, tokens.Offset - offset));
            offset = tokens.Offset;
            if (owner is null)
                Await(tokens.Current, placeholder ??= PlaceholderFor(references), position);
            else
                KeepOnce(references with { Text = tokens.Current.ToString(), Position = position });
        }
    }

    private void KeepOnce(Pending reference)
    {
        if ((_kept ??= []).Add((reference.Text, reference.Target)))
            (_pending ??= []).Add(reference);
    }

    private IdPlaceholder PlaceholderFor(Pending references)
    {
        var placeholder = new IdPlaceholder(references.Element, references.Attribute, references.Target);
        return (_placeholders ??= []).TryGetValue(placeholder, out IdPlaceholder? known)
            ? known
            : _placeholders[placeholder] = placeholder;
    }

    private void Await(ReadOnlySpan<char> id, IdPlaceholder placeholder, TextPosition position)
    {
        if (Ids!.Claim(id, placeholder) is not (null, int number))
            return;
        (_awaitedAt ??= new()).Reserve(number) = position;
        _awaited++;
    }

    private Pending FirstReferenceTo(int number, IdPlaceholder awaited) =>
        new(Ids!.IdOf(number), _awaitedAt![number], awaited.Name, awaited.Attribute, awaited.Target);

    private bool AreSound(Pending references)
    {
        XmlName? fitting = null;
        foreach ((IIdOwner? owner, int number) in FindOwners(references))
        {
            if (owner is null)
                return false;
            XmlName? shared = Ids!.SharedNameOf(number);
            if ((shared is null || shared != fitting) && (owner is IdPlaceholder || !Fits(owner, references.Target)))
                return false;
            fitting = shared ?? fitting;
        }

        return true;
    }

    private void Report(Pending references, ProblemList problems)
    {
        for (var tokens = new BlankSeparated(references.Text); tokens.MoveNext();)
        {
            IIdOwner? owner = Ids?.Find(tokens.Current) is { } found and not IdPlaceholder
                ? found
                : Elsewhere?.Invoke(tokens.Current.ToString());
            if (owner is null || !Fits(owner, references.Target))
                problems.Add(Describe(references, tokens.Current.ToString(), tokens.Offset, owner));
        }
    }

    private List<IdMatch> FindOwners(Pending references)
    {
        _matches ??= [];
        _matches.Clear();
        (Ids ??= new()).FindAll(references.Text, _matches);
        return _matches;
    }

    private static bool Fits(IIdOwner owner, TypeName? wanted) =>
        wanted is not { } target
        || (owner.Type is { } type && type.Name == target.Local
            && (target.Namespace is null || owner.Name.Namespace == target.Namespace));

    private static Problem Describe(Pending references, string id, int offset, IIdOwner? owner)
    {
        TextRange range = references.PositionOf(offset).Spanning(id.Length);
        string subject = MessageSubject.Of(references.Element, references.Attribute);
        return owner is null
            ? Catalogue.DanglingReference.At(
                range,
                $"{subject} refers to {XmlEscaping.Quote(id)}, "
                    + $"but no {(references.Target is { } target ? $"'{target}'" : "element")} has that ID.",
                MsxmlCode.IdNotFound)
            : Catalogue.WrongReferenceTarget.At(
                range,
                $"{subject} must refer to a '{references.Target}', but {XmlEscaping.Quote(id)} is the ID of a '{owner.Name}'.",
                MsxmlCode.IdNotFound);
    }

    /// <summary>An IDREF or IDREFS value and where it stands.</summary>
    public readonly record struct Pending(
        string Text, TextPosition Position, XmlName Element, XmlName? Attribute, TypeName? Target)
    {
        public TextPosition PositionOf(int offset) => Position.After(Text.AsSpan(0, offset));
    }
}
