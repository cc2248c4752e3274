using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Gives an element or attribute another name, and with it that name's type and defaults.</summary>
internal static class Renaming
{
    public static void SetPrefix(DomNode node, string? prefix)
    {
        if (!string.IsNullOrEmpty(prefix))
            NameRules.Checked(prefix);
        if (node.QName is not { } name)
        {
            if (!string.IsNullOrEmpty(prefix))
                throw NameRules.Fault($"A node of type {node.NodeTypeString} has no namespace, so it cannot have a prefix.");
            return;
        }

        node.RequireWritable();
        if (node is DomAttr && name.Qualified == "xmlns")
            throw NameRules.Fault("The attribute 'xmlns' cannot have a prefix.");
        Rename(node, NameRules.InNamespace(
            name.Namespace, string.IsNullOrEmpty(prefix) ? name.Local : $"{prefix}:{name.Local}", node is DomAttr));
    }

    public static void Rename(DomNode node, XmlName name)
    {
        if (node is DomElement element)
        {
            RenameElement(element, name);
            element.Document.Observer?.Arrived(element);
            if (element.EnclosingElement is { } parent)
                element.Document.Observer?.Changed(parent);
            return;
        }

        var attribute = (DomAttr)node;
        if (attribute.Owner is not { } owner)
        {
            attribute.AttributeName = name;
            return;
        }

        if (owner.GetAttributeNodeNS(name.Namespace, name.Local) is { } namesake && namesake != attribute)
            owner.DetachAttribute(namesake);
        int index = attribute.Index;
        owner.DetachAttribute(attribute);
        attribute.AttributeName = name;
        owner.AddAttribute(attribute, index);
        owner.SupplyDefaults();
    }

    // The indexes of children come last out and first in, because the others use them to order elements.
    private static void RenameElement(DomElement element, XmlName name)
    {
        DomDocument document = element.Document;
        document.Identities.Renaming(element, () =>
        {
            document.TagIndexes?.Renaming(element, name);
            if (element.Parent is not null)
                document.ChildIndexes?.Removing(element);
            element.Rebind(document, name);
            document.ChildIndexes?.Forget(element);
            if (element.Parent is not null)
                document.ChildIndexes?.Inserted(element);
        });
    }
}
