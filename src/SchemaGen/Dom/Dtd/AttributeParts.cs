using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Builds the children of an attribute whose value was written with entity references.</summary>
internal static class AttributeParts
{
    /// <summary>The first of the linked children; null if one text node says it all.</summary>
    public static DomNode? Build(DomAttr attribute, XmlText value)
    {
        DomDocument document = attribute.Document;
        if (document.Dtd is not { } dtd || value.Spelling is not { } spelling || !spelling.Contains('&'))
            return null;

        var decoder =
            new ReferenceDecoder(new() { IsStrict = document.IsW3C, MaxEntityCharacters = long.MaxValue }) { Dtd = dtd };
        var input = new InputBuffer(spelling, null, null);
        var parts = new DomDocumentFragment(document);
        int start = 0;
        for (int at = 0; (at = spelling.IndexOf('&', at)) >= 0; at++)
        {
            if (Reference.Read(spelling.AsSpan(at)) is not { Entity: { } name, Length: int length })
                continue;
            if (dtd.FindEntity(name)?.Value is null)
                return null;

            AddText(parts, start, at - start);
            var reference = new DomEntityReference(document, name);
            TreeEditor.Link(parts, reference, null);
            AddText(reference, at, length);
            start = at + length;
        }

        // A tokenised type collapses spaces across the parts, which they then cannot show.
        AddText(parts, start, spelling.Length - start);
        if (start == 0 || NodeText.Own(parts) != value.Value)
            return null;

        for (DomNode? part = parts.FirstChild; part is not null; part = part.Next)
            part.Parent = attribute;
        return parts.FirstChild;

        void AddText(DomNode parent, int from, int length)
        {
            if (decoder.DecodeAttribute(input, from, length) is { Value.Length: > 0 } text)
                TreeEditor.Link(parent, new DomText(document, parent == parts ? text : new(text.Value)), null);
        }
    }
}
