using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Typed;
using SchemaGen.Xdr;

namespace SchemaGen.Sets;

/// <summary>A leaf or attribute of a generated class that holds a key: turns keys into records, and records into keys.</summary>
internal sealed class KeyedReference<T>(SetBinding set, ReferenceRule rule, ValuePlace place)
    where T : XdrElement
{
    private RecordClass<T>? _class;

    public ValuePlace Place => place;

    public SetDefinition Definition => set.Definition;

    /// <summary>The record that a key means at an element; null if there is none.</summary>
    public T? Find(DomElement owner, string key) =>
        SetOf(owner)?.Index.Find(rule.Targets, key) is { } record ? (_class ??= set.ClassOf<T>()).Wrap(record) : null;

    /// <summary>Why <see cref="Find"/> gave nothing for the key in a leaf or attribute.</summary>
    public InvalidDocumentException Unresolved(DomNode holder, string key)
    {
        var reference = new ReferenceFact(rule, key, SetValues.PositionOf(holder));
        Problem problem = SetOf(holder) is { } loaded
            ? SetChecker.Unresolved(reference, OtherKind(loaded, key), Hint(loaded, key))
            : Catalogue.DanglingReference.At(
                reference.Position,
                $"'{rule}' refers to {XmlEscaping.Quote(key)}, but its document was not loaded as part of the set "
                    + $"'{set.Definition.Url}'. Add the element to a document that was, or read the reference's text.",
                MsxmlCode.IdNotFound);
        return new([new ParseError(problem, holder.Document.Url)]);
    }

    /// <summary>The text that refers to a record.</summary>
    public string KeyFor(DomElement owner, T target)
    {
        DomElement record = target.Node;
        string key = KeyOf(record) ?? throw new ArgumentException(
            $"'{rule}' refers to a {Suggestions.OneOf(rule.Targets.Select(kind => kind.ToString()))}, "
                + $"not to this '{record.TagName}'.");
        if (set.Definition.MeansNone(key))
            throw new ArgumentException($"This '{record.TagName}' has no key yet, so nothing can refer to it.");

        DomElement? meant = SetOf(owner)?.Index.Find(rule.Targets, key);
        return meant is null || meant.Name.Local == record.Name.Local
            ? key
            : throw new ArgumentException(
                $"In '{rule}', {XmlEscaping.Quote(key)} would mean a '{meant.TagName}' that has that key too.");
    }

    /// <summary>
    /// An element's key; null if it is of none of the rule's kinds. One that has no parent yet counts by its name.
    /// </summary>
    public string? KeyOf(DomElement record)
    {
        RecordKind? kind = record.EnclosingElement is null
            ? rule.Targets.FirstOrDefault(each => each.Name == record.Name.Local && each.Admits(set.SchemaPathOf(record)))
            : set.KindOf(record);
        return kind is not null && rule.Targets.Contains(kind) ? SetValues.Read(record, kind.Key) : null;
    }

    private LoadedSet? SetOf(DomNode node) => SetDocument.Of(node)?.Set is { } loaded && loaded.Binding == set ? loaded : null;

    private RecordKind? OtherKind(LoadedSet loaded, string key) =>
        loaded.Index.Find(set.Definition.Kinds, key) is { } other ? set.KindOf(other) : null;

    private string Hint(LoadedSet loaded, string key)
    {
        LeftOutFile? file = loaded.LeftOut.Find(
            each => each.Facts.Keys.Exists(fact => fact.Key == key && rule.Targets.Contains(fact.Kind)));
        return file is null
            ? new KeySuggestions(loaded.Index.KeysOf).For(rule, key)
            : $" There is one in '{file.Facts.Path}', which was left out.";
    }
}
