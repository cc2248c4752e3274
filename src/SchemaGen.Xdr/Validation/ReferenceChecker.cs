using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Collects IDs, and checks references to them once they are all known.</summary>
/// <param name="keepsOnlyUnresolved">
/// For streams: keeps a value only if it is the first to await some ID, or is wrong already,
/// so that memory grows with the IDs and not with the references.
/// </param>
internal sealed class ReferenceChecker(bool keepsOnlyUnresolved)
{
    private readonly List<IdMatch> _matches = [];
    private List<Pending>? _pending;
    private HashSet<(string Id, TypeName? Target)>? _otherTargets;

    /// <summary>Null while the document has shown no ID or reference.</summary>
    public IdTable? Ids { get; private set; }

    public bool HasDuplicates { get; private set; }

    /// <summary>Finds IDs beyond the part of a document that is being checked.</summary>
    public Func<string, IIdOwner?>? Elsewhere { get; init; }

    /// <summary>Registers an ID; false if it is taken. An empty one identifies nothing.</summary>
    public bool TryAddId(string value, IIdOwner owner)
    {
        ReadOnlySpan<char> id = XmlChars.Trim(value.AsSpan());
        if (id.IsEmpty || (Ids ??= new()).Claim(id, owner) is not { } previous)
            return true;
        if (previous is not IdPlaceholder awaited)
        {
            HasDuplicates = true;
            return false;
        }

        if (Fits(owner, awaited.Target))
            awaited.Outstanding--;
        return true;
    }

    public void AddReferences(Pending references)
    {
        if (!keepsOnlyUnresolved)
            (_pending ??= []).Add(references);
        else if (Await(references) is { } awaited)
            (_pending ??= []).Add(references with { Awaited = awaited });
    }

    public void Finish(ProblemList problems)
    {
        foreach (Pending references in _pending ?? [])
        {
            if (references.Awaited is { Outstanding: 0 } || AreSound(references))
                continue;

            for (var tokens = new BlankSeparated(references.Text); tokens.MoveNext();)
            {
                IIdOwner? owner = Ids?.Find(tokens.Current) is { } found and not IdPlaceholder
                    ? found
                    : Elsewhere?.Invoke(tokens.Current.ToString());
                if (owner is null || !Fits(owner, references.Target))
                    problems.Add(Describe(references, tokens.Current.ToString(), tokens.Offset, owner));
            }
        }
    }

    // Marks the IDs that a value is the first to await; null if the value can be forgotten.
    private IdPlaceholder? Await(Pending references)
    {
        IdPlaceholder? awaited = null;
        int index = 0;
        FindOwners(references);
        foreach (ReadOnlySpan<char> id in new BlankSeparated(references.Text))
        {
            IIdOwner? owner = _matches[index++].Owner;
            if (owner is null)
            {
                awaited ??= new(references.Target);
                awaited.Outstanding += Ids!.Claim(id, awaited) is null ? 1 : 0;
            }
            else if (!(owner is IdPlaceholder other ? other.Target == references.Target : Fits(owner, references.Target))
                && (_otherTargets ??= []).Add((id.ToString(), references.Target)))
            {
                // Nothing counts this one down, so the value is looked at again at the end.
                (awaited ??= new(references.Target)).Outstanding++;
            }
        }

        return awaited;
    }

    private bool AreSound(Pending references)
    {
        FindOwners(references);
        int fittingRun = -1;
        foreach ((IIdOwner? owner, int run) in _matches)
        {
            if (owner is null || (run != fittingRun && (owner is IdPlaceholder || !Fits(owner, references.Target))))
                return false;
            fittingRun = run;
        }

        return true;
    }

    private void FindOwners(Pending references)
    {
        _matches.Clear();
        (Ids ??= new()).FindAll(references.Text, _matches);
    }

    private static bool Fits(IIdOwner owner, TypeName? wanted) =>
        wanted is not { } target
        || (owner.Type is { } type && type.Name == target.Local
            && (target.Namespace is null || owner.Name.Namespace == target.Namespace));

    private static Problem Describe(Pending references, string id, int offset, IIdOwner? owner)
    {
        TextRange range = references.PositionOf(offset).Spanning(id.Length);
        string subject = ValidityMessages.Subject(references.Element, references.Attribute);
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
        public IdPlaceholder? Awaited { get; init; }

        public TextPosition PositionOf(int offset) => Position.After(Text.AsSpan(0, offset));
    }
}
