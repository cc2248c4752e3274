using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Where an element keeps one value: an attribute, a leaf child or its own text.</summary>
internal abstract class ValuePlace(ElementBinding owner)
{
    public ElementBinding Owner { get; } = owner;

    public abstract ValueRule Rule { get; }

    /// <summary>Whether an emptied list must leave its node in place: it is required, or a default would come back.</summary>
    public abstract bool MustBePresent { get; }

    /// <summary>The text, or null if the node is absent.</summary>
    public abstract string? Read(DomElement element);

    public virtual string? Read(XdrElement wrapper) => Read(wrapper.Node);

    /// <summary>The node that holds the text, for its position.</summary>
    public abstract DomNode NodeIn(DomElement element);

    /// <summary>Writes the text, or throws <see cref="ArgumentException"/> and changes nothing.</summary>
    public abstract void Write(DomElement element, string text);

    /// <summary>The node that holds a list of references, or null if it is absent or the document types it otherwise.</summary>
    public DomNode? HolderIn(DomElement element)
    {
        DomNode node = NodeIn(element);
        return (node != element || this is TextPlace) && IdentityValue.In(node) is { Kind: DataKind.IdRefs } ? node : null;
    }

    /// <summary>As <see cref="NodeIn"/>, but it may give null where the text has no node yet, and so was never edited.</summary>
    public virtual DomNode? BuiltNodeIn(DomElement element) => HolderIn(element);

    /// <summary>Whether a list of this many valid references could still be refused.</summary>
    public virtual bool ChecksWholeList(DomElement element, int count) =>
        Rule.MaxLength is not null || count < Rule.MinLength || element.Document.Options.ApplicationCheck is not null;

    public abstract void Remove(DomElement element);

    public abstract InvalidDocumentException Missing(DomElement element);

    /// <summary>
    /// Checks text that <paramref name="holder"/> is about to take, and after
    /// <paramref name="write"/> redirects references to a changed ID.
    /// </summary>
    protected void Change(DomElement holder, XmlName? attribute, Declaration? declaration, string? old, string text, Action write)
    {
        holder.RefuseIfCopy();
        bool isId = Rule.Kind == DataKind.Id;
        if ((FaultIn(text) ?? (isId ? IdFault(holder, text, old) : null)
            ?? (declaration is null ? null : holder.Document.Options.ApplicationCheck?.Invoke(declaration, text))) is { } fault)
        {
            throw new ArgumentException(ValidityMessages.BadValue(holder.Name, attribute, text, fault));
        }

        string? oldId = isId && old is not null && References.FindBeside(holder, XmlChars.Trim(old)) == holder
            ? XmlChars.Trim(old)
            : null;

        // A value that has passed its own check and concerns nothing else stays out of the log, however many are set.
        bool staysValid = !Rule.NamesOthers && holder.Type is { } type
            && type == (attribute is null ? declaration : Owner.Type)
            && (attribute is null ? type.Content is ContentKind.TextOnly or ContentKind.Mixed : attribute.Namespace.Length == 0);
        if (staysValid)
            holder.Document.EditLog.Unlogged(write);
        else
            write();

        if (oldId is not null && oldId != XmlChars.Trim(text))
            References.Rename(holder, oldId, XmlChars.Trim(text));
    }

    // XDR lets an empty value through every check; a program that sets one where a value is called for has made a mistake.
    protected virtual string? FaultIn(string text) =>
        XmlChars.IndexOfIllegal(text) is >= 0 and int illegal
            ? $"XML does not allow the character {XmlChars.Describe(text[illegal])}."
        : text.Length == 0 && Rule.MinLength > 0 ? $"the schema asks for a length of at least {Rule.MinLength}."
        : Rule.Check(text);

    private static string? IdFault(DomElement holder, string text, string? old) =>
        XmlChars.Trim(text) is not { Length: > 0 } id ? "an ID cannot be empty."
        : text != old && References.FindBeside(holder, id) is { } other && id != old?.Trim()
            ? $"a '{other.TagName}' already has that ID."
        : null;
}

internal sealed class TextPlace(ElementBinding owner) : ValuePlace(owner)
{
    public override ValueRule Rule => Owner.Type.Rule;

    public override bool MustBePresent => true;

    public override string Read(DomElement element) => NodeText.Own(element);

    public override DomNode NodeIn(DomElement element) => element;

    public override void Write(DomElement element, string text) =>
        Change(element, null, Owner.Type, Read(element), text, () => ValueEditor.SetText(element, text));

    public override void Remove(DomElement element) => ValueEditor.SetText(element, "");

    public override InvalidDocumentException Missing(DomElement element) =>
        InvalidDocumentException.ForValue(element, "", "it is empty.");
}
