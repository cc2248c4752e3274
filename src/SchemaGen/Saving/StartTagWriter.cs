using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Saving;

/// <summary>Writes start tags up to their bracket, supplying the namespace declarations that the output lacks.</summary>
internal sealed class StartTagWriter(MarkupOutput output, bool isWholeDocument)
{
    private readonly NamespaceScope _scope = new();
    private readonly Stack<int> _depths = new();
    private int _inventedPrefixes;

    public void Open(DomElement element)
    {
        _depths.Push(_scope.Depth);
        XmlName name = element.Name;
        output.Write('<');
        output.WriteLiteral(name.Qualified);

        int count = element.AttributeCount;
        XmlText[]? bare = element.BareValues;
        bool declaresOwnPrefix = false;
        for (int i = 0; i < count; i++)
        {
            if (element.AttributeNameAt(i).DeclaredPrefix is { } prefix && (isWholeDocument || IsWritten(element, bare, i)))
            {
                declaresOwnPrefix |= prefix == name.Prefix;
                _scope.Declare(prefix, DeclaredUri(element, i));
            }
        }

        // MSXML keeps an element that was made without a namespace out of the default one.
        bool hasNamespace = name.IsNamespaceAware
            ? name.Prefix.Length == 0 || name.Namespace.Length > 0
            : name.Prefix.Length == 0 && !element.IsW3C;
        if (hasNamespace && !declaresOwnPrefix && _scope.Lookup(name.Prefix) != name.Namespace)
            Declare(name.Prefix, name.Namespace);

        for (int i = 0; i < count; i++)
        {
            if (IsWritten(element, bare, i))
                WriteAttribute(element, bare, i);
        }

        if (output.IsFaithful && element.Shape.BeforeClose.Length > 0)
            output.Write(element.Shape.BeforeClose);
    }

    public void Close() => _scope.LeaveTo(_depths.Pop());

    public void WriteAlone(DomAttr attribute)
    {
        output.Write($"{attribute.Name}=\"");
        WriteValue(attribute, '"');
        output.Write('"');
    }

    private bool IsWritten(DomElement element, XmlText[]? bare, int index) =>
        (bare is null ? element.AttributeAt(index).Specified : index < element.Shape.Styles.Length)
        || (output.LeavesDtd && element.Document.Dtd is not null
            && element.AttributeAt(index).DtdDeclaration?.Default is not null);

    // Where a declaration contradicts the element's own namespace, the element wins.
    private static string DeclaredUri(DomElement element, int index) =>
        element.Name is { IsNamespaceAware: true, Namespace.Length: > 0 } name
            && element.AttributeNameAt(index).DeclaredPrefix == name.Prefix
            ? name.Namespace
            : element.AttributeValueAt(index);

    private void WriteAttribute(DomElement element, XmlText[]? bare, int index)
    {
        XmlName name = element.AttributeNameAt(index);
        DomAttr? node = bare is null || index >= element.Shape.Styles.Length || MayHideReferences(bare[index], element)
            ? element.AttributeAt(index)
            : null;
        AttributeStyle style = !output.IsFaithful ? AttributeStyle.Plain : node?.Style ?? element.Shape.Styles[index];
        string written = name.Namespace.Length == 0 || name.DeclaredPrefix is not null ? name.Qualified : BoundName(name);
        output.Write(style.Before);
        output.WriteLiteral(written);
        output.Write(style.Assignment);
        output.Write(style.Quote);
        if (name.DeclaredPrefix is not null && DeclaredUri(element, index) is var uri && uri != element.AttributeValueAt(index))
            output.WriteAttributeValue(new(uri), style.Quote);
        else if (node is null)
            output.WriteAttributeValue(bare![index], style.Quote);
        else
            WriteValue(node, style.Quote);
        output.Write(style.Quote);
    }

    private void WriteValue(DomAttr attribute, char quote)
    {
        if (attribute.TryGetInlineText(out XmlText value) && !MayHideReferences(value, attribute))
        {
            output.WriteAttributeValue(value, quote);
            return;
        }

        for (DomNode? child = attribute.FirstChild; child is not null; child = child.Next)
        {
            if (child is DomText text)
                output.WriteAttributeValue(text.Stored, quote);
            else if (output.LeavesDtd && ((DomEntityReference)child).HasKnownContent(child.Document.Dtd))
                output.WriteAttributeValue(new(NodeText.Own(child)), quote);
            else
                output.WriteLiteral($"&{child.NodeName};");
        }
    }

    // Where spellings are not written, only an attribute's children show its entity references.
    private bool MayHideReferences(XmlText value, DomNode holder) =>
        !output.IsFaithful && value.Spelling is { } spelling && holder.Document.Dtd is not null && spelling.Contains('&');

    // An attribute in a namespace needs a prefix that means that namespace here.
    private string BoundName(XmlName name)
    {
        string? bound = name.Prefix.Length == 0 ? "" : _scope.Lookup(name.Prefix);
        if (bound == name.Namespace)
            return name.Qualified;

        string? prefix = bound is null ? name.Prefix
            : name.Namespace == NamespaceScope.Xml ? "xml"
            : _scope.Prefixes.FirstOrDefault(known => known.Length > 0 && _scope.Lookup(known) == name.Namespace);
        while (prefix is null || (_scope.Lookup(prefix) is { } uri && uri != name.Namespace))
            prefix = $"ns{++_inventedPrefixes}";
        if (_scope.Lookup(prefix) is null)
            Declare(prefix, name.Namespace);
        return $"{prefix}:{name.Local}";
    }

    private void Declare(string prefix, string uri)
    {
        _scope.Declare(prefix, uri);
        output.WriteLiteral(prefix.Length == 0 ? " xmlns=\"" : $" xmlns:{prefix}=\"");
        output.WriteAttributeValue(new(uri), '"');
        output.Write('"');
    }
}
