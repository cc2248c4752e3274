using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Typed;
using SchemaGen.Xdr;

namespace SchemaGen.Sets;

/// <summary>Changes a record's key and the references to it. Everything is checked before anything changes.</summary>
internal sealed class KeyRenaming(LoadedSet set, DomElement record, string key)
{
    public void Run()
    {
        RecordKind kind = CheckRecord();
        string oldKey = SetValues.Read(record, kind.Key);
        if (oldKey == key)
            return;

        DomNode keyHolder = SetValues.HolderOf(record, kind.Key)
            ?? throw Refusal($"This '{record.TagName}' has no '{kind.Key}' yet. Set that property.");
        List<ReferenceSite> sites = set.Index.ReferencesTo(record).FindAll(site => SetDocument.Of(site.Element)!.Layer == 0);
        CheckKeyIsFree(kind, sites);
        List<DomNode> holders = [.. sites.Select(site => site.Holder).Prepend(keyHolder).Distinct()];
        holders.ForEach(CheckAllowedIn);

        foreach (DomNode holder in holders)
            Write(holder, oldKey);
    }

    private static ArgumentException Refusal(string message) => new(message);

    private static DomElement ElementOf(DomNode holder) => holder as DomElement ?? ((DomAttr)holder).Owner!;

    private static bool IsId(DomNode holder) => holder.Declaration?.Rule.Kind == DataKind.Id;

    private RecordKind CheckRecord()
    {
        if (SetDocument.Of(record) is not { } document || document.Set != set || !record.IsAttached)
            throw Refusal($"This '{record.TagName}' is in no document of the set. To change its key alone, set that property.");
        if (document.Layer > 0)
            throw Refusal($"This '{record.TagName}' is in '{document.Path}', a base file, which is never written.");
        return set.Binding.KindOf(record)
            ?? throw Refusal($"'{set.Definition.Url}' gives a '{record.TagName}' no key here, so there is none to change.");
    }

    private void CheckKeyIsFree(RecordKind kind, List<ReferenceSite> sites)
    {
        if (set.Definition.MeansNone(key) || key != XmlChars.Trim(key))
            throw Refusal($"{XmlEscaping.Quote(key)} cannot be a key: it means \"no reference\", or has white space around it.");

        // A reference to several kinds must not be caught by another kind's key, nor have its target replaced by this record.
        IEnumerable<ReferenceRule> rules = sites.Concat(set.Index.ReferencesTo(key)).Select(site => site.Rule).Distinct();
        List<RecordKind> kinds = [kind, .. rules.Where(rule => rule.Targets.Contains(kind)).SelectMany(rule => rule.Targets)];
        if (set.Index.Find(kinds, key) is { } other)
        {
            throw Refusal(
                $"A '{other.TagName}' in '{SetDocument.Of(other)!.Path}' already has the key {XmlEscaping.Quote(key)}.");
        }
    }

    private void CheckAllowedIn(DomNode holder)
    {
        if (FaultIn(holder) is not { } fault)
            return;

        DomElement element = ElementOf(holder);
        TextPosition position = SetValues.PositionOf(holder);
        string place = position.Line > 0 ? $"({position.Line},{position.Column})" : "";
        throw Refusal($"{SetDocument.Of(holder)!.Path}{place}: "
            + ValidityMessages.BadValue(element.Name, (holder as DomAttr)?.AttributeName, key, fault));
    }

    private string? FaultIn(DomNode holder)
    {
        if (XmlChars.IndexOfIllegal(key) is >= 0 and int illegal)
            return $"XML does not allow the character {XmlChars.Describe(key[illegal])}.";
        if (holder.IsReadOnly)
            return "it stands in an entity, which is read-only.";
        if (IsId(holder) && holder.Document.Identities.Find(key) is { } other)
            return $"a '{other.TagName}' already has that ID.";
        if (holder is DomElement && ChildFilter.Elements.From(holder.FirstBuiltChild) is not null)
            return "its text stands among child elements.";
        if (holder.Declaration is not { } declaration)
            return null;

        return (holder is DomAttr { Use: { } use } ? use.Check(key) : declaration.Rule.Check(key))
            ?? holder.Document.Options.ApplicationCheck?.Invoke(declaration, key);
    }

    // The white space around the old key stays.
    private void Write(DomNode holder, string oldKey)
    {
        string old = NodeText.Own(holder);
        if (XmlChars.Trim(old) != oldKey)
            return;

        int start = XmlChars.SkipBlanks(old, 0);
        string text = string.Concat(old.AsSpan(0, start), key, old.AsSpan(start + oldKey.Length));
        bool isReferredToById = IsId(holder) && holder.Document.Identities.Find(oldKey) == ElementOf(holder);
        if (holder is DomAttr attribute)
            ValueEditor.SetAttribute(attribute.Owner!, attribute.AttributeName, text);
        else
            ValueEditor.SetText(holder, text);

        if (isReferredToById)
            References.Rename(holder.Document.DocumentElement!, oldKey, key);
    }
}
