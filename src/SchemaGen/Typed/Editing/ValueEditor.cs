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

        bool hasElements = ChildFilter.Elements.From(holder.FirstBuiltChild) is not null;
        DomText? kept = null;
        foreach (MixedText.Run run in new MixedText(holder).ChangedTo(text))
            kept = Write(holder, run);
        using (TreeEditor.Changing(holder))
            DropBlanks(holder, hasElements ? kept : null, hasElements);
    }

    // Returns the node that holds the run's text, if it has any.
    private static DomText? Write(DomNode holder, MixedText.Run run)
    {
        // A CDATA section cannot hold a carriage return.
        DomText? kept = run.Nodes.OfType<DomText>().FirstOrDefault(node => !(node is DomCDataSection && run.Text.Contains('\r')));
        if (run.Text.Length == 0)
        {
            kept = null;
        }
        else if (kept is null)
        {
            kept = new DomText(holder.Document, new(run.Text));
            TreeEditor.Insert(holder, kept, run.Nodes.FirstOrDefault() ?? holder.FirstBuiltChild);
        }
        else
        {
            TreeEditor.SetData(kept, run.Text);
        }

        foreach (DomNode node in run.Nodes.Where(node => node != kept))
            TreeEditor.Remove(node);
        return kept;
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
