using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Typed;

/// <summary>Writes values that have been checked, disturbing as little of the file as it can.</summary>
internal static class ValueEditor
{
    public static void SetAttribute(DomElement element, XmlName name, string text)
    {
        int index = element.IndexOfAttribute(name.Namespace, name.Local);
        if (index >= 0 && element.AttributeAt(index) is { Specified: true } given)
        {
            SetText(given, text);
            return;
        }

        // A new attribute goes last, written like the one before it.
        if (index >= 0)
            element.DetachAttribute(element.AttributeAt(index));
        int last = element.AttributeCount - 1;
        while (last >= 0 && !element.AttributeAt(last).Specified)
            last--;
        element.AddAttribute(new DomAttr(element.Document, name, new(text))
        {
            Style = last < 0 ? AttributeStyle.Plain : element.AttributeAt(last).Style,
        });
    }

    /// <summary>Replaces the text of an attribute or element. Comments, instructions and child elements stay.</summary>
    public static void SetText(DomNode holder, string text)
    {
        if (NodeText.Own(holder) == text)
            return;
        if (holder.FirstBuiltChild is null)
        {
            TreeEditor.SetText(holder, text);
            return;
        }

        // A CDATA section cannot hold a carriage return.
        DomText? kept = null;
        bool hasElements = false;
        for (DomNode? child = holder.FirstBuiltChild, next; child is not null; child = next)
        {
            next = child.Next;
            hasElements |= child is DomElement;
            if (kept is null && text.Length > 0 && child is DomText first && !(child is DomCDataSection && text.Contains('\r')))
                kept = first;
            else if (child is DomText or DomEntityReference)
                TreeEditor.Remove(child);
        }

        if (kept is not null)
            TreeEditor.SetData(kept, text);
        else if (text.Length > 0)
            TreeEditor.Insert(holder, kept = new DomText(holder.Document, new(text)), holder.FirstBuiltChild);

        using (TreeEditor.Changing(holder))
            DropBlanks(holder, hasElements ? kept : null, hasElements);
    }

    // A blank that touches the text, or any blank where there are no elements to indent, would be read back as part of the value.
    private static void DropBlanks(DomNode holder, DomText? text, bool hasElements)
    {
        for (DomNode? child = holder.FirstBuiltChild; child is not null; child = child.Next)
        {
            if (!hasElements || child == text || child == text?.Next)
                child.Leading = null;
        }

        if (!hasElements || text is { Next: null })
            (holder as DomElement)?.Trailing = null;
    }
}
