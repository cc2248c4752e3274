using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Validation;

/// <summary>
/// Recognises markup that can be written, and is sure to be read back as the same nodes. For such markup a check of the tree
/// is a check of the saved text. False means only that the text must be read to tell.
/// </summary>
internal static class PlainMarkup
{
    /// <summary>Looks at what stands around the root, which no edit log covers.</summary>
    public static bool IsPlainOutside(DomDocument document)
    {
        string declaration = document.XmlDeclaration?.Data ?? "version='1.0'";
        if (XmlDeclaration.Find(declaration, "version") != "1.0"
            || XmlDeclaration.Find(declaration, "encoding") != document.Layout.DeclaredEncoding)
        {
            return false;
        }

        for (DomNode? child = document.FirstChild; child is not null; child = child.Next)
        {
            if (child is DomDocumentType || (child is not DomElement && !IsLegal(child.NodeValue)))
                return false;
        }

        return true;
    }

    /// <summary>Looks at an element that is in the tree, with or without the elements below it.</summary>
    public static bool IsPlain(DomElement root, bool isDeep)
    {
        if (!isDeep)
            return IsPlain(root);

        int depth = 0;
        for (DomNode? above = root.Parent; above is DomElement; above = above.Parent)
            depth++;
        foreach ((DomNode node, bool isEnd, _) in TreeWalk.Of(root))
        {
            if (node is not DomElement element)
                continue;
            depth += isEnd ? -1 : 1;
            if (!isEnd && (depth > root.Document.Options.MaxElementDepth || !IsPlain(element)))
                return false;
        }

        return true;
    }

    private static bool IsPlain(DomElement element)
    {
        // An element without a type may be, or hold, an inline schema.
        if (!element.Name.IsNamespaceAware || (element.Type is null && !element.Name.Is(XdrNamespaces.Rowset, "data")))
            return false;
        for (int i = 0; i < element.AttributeCount; i++)
        {
            if (!IsPlainAttribute(element, i))
                return false;
        }

        for (DomNode? child = element.FirstBuiltChild; child is not null; child = child.Next)
        {
            if (child is not DomElement && !(child is DomCharacterData data && IsPlainText(data.Stored)))
                return false;
        }

        return !element.TryGetInlineText(out XmlText text) || IsPlainText(text);
    }

    private static bool IsPlainAttribute(DomElement element, int index)
    {
        XmlName name = element.AttributeNameAt(index);
        string value = element.AttributeValueAt(index);
        if (!IsLegal(value) || (element.BareValues is null && element.AttributeAt(index).FirstBuiltChild is not null))
            return false;
        if (name.DeclaredPrefix is not { } prefix)
        {
            return name.Namespace.Length == 0
                ? !name.Qualified.Contains(':')
                : element.AttributeUseAt(index) is not null && name.Local != "space";
        }

        if (prefix == element.Name.Prefix)
            return value == element.Name.Namespace;
        return name.IsNamespaceAware && prefix is not ("xml" or "xmlns")
            && value is not ("" or NamespaceScope.Xml or NamespaceScope.Xmlns);
    }

    // White space that is written as a reference, as a carriage return must be, is read back as text.
    private static bool IsPlainText(XmlText text) => XmlChars.IsBlank(text.Value)
        ? !text.Value.Contains('\r') && XmlChars.IsBlank(text.Source)
        : IsLegal(text.Value);

    private static bool IsLegal(string? text) => text is null || XmlChars.IndexOfIllegal(text) < 0;
}
