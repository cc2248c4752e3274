using System.Text;
using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.Syntax;

namespace SchemaGen.Xsl;

/// <summary>
/// An XSLT stylesheet as text for XslCompiledTransform. Each element starts a line of its own, which maps the compiler's errors
/// back.
/// That engine overflows the stack on endless recursion, so each call is wrapped in tests of the <see cref="CallGuard"/>.
/// </summary>
internal sealed class XsltSource
{
    private const string MsxslNamespace = "urn:schemas-microsoft-com:xslt";
    private const string GuardXmlns = $"xmlns=\"{XslNamespaces.Xslt}\"";

    private readonly StringBuilder _text = new();
    private readonly List<StylesheetPlace> _lines = [];
    private readonly List<StylesheetPlace>? _calls;
    private readonly DomElement _root;

    /// <param name="root">The stylesheet's element.</param>
    /// <param name="calls">Gets the place of each guarded call. Null where there are no templates, and so no guard.</param>
    /// <param name="isPrincipal">Whether this is the file that includes the others, and so declares the guard.</param>
    public XsltSource(DomElement root, List<StylesheetPlace>? calls, bool isPrincipal)
    {
        _root = root;
        _calls = calls;
        for (DomNode? node = root; node is not null;)
        {
            WriteStart(node);
            if (Tree.FirstChild(node, withText: true) is { } child)
            {
                node = child;
                continue;
            }

            for (; node is not null; node = Tree.Parent(node))
            {
                if (node is DomElement element)
                    WriteEnd(element, declaresGuard: isPrincipal && calls is not null && node == root);
                if (node == root)
                    return;
                if (Tree.NextSibling(node) is { } sibling)
                {
                    node = sibling;
                    break;
                }
            }
        }
    }

    public string Text => _text.ToString();

    /// <summary>
    /// What <c>xsl:output</c> names. XslCompiledTransform knows only the encodings registered for the whole process.
    /// </summary>
    public Encoding? OutputEncoding { get; private set; }

    public StylesheetPlace PlaceOf(int line) => _lines[Math.Clamp(line - 1, 0, _lines.Count - 1)];

    private static bool IsCall(DomElement element) => element.NamespaceUri == XslNamespaces.Xslt
        ? element.BaseName is "apply-templates" or "call-template" or "apply-imports"
            || (element.BaseName is "element" or "copy" && UsesAttributeSets(element))
        : UsesAttributeSets(element);

    private static bool UsesAttributeSets(DomElement element) =>
        Enumerable.Range(0, element.AttributeCount).Any(index => element.AttributeNameAt(index).Local == "use-attribute-sets");

    private bool IsGuarded(DomElement element) => _calls is not null && element != _root && IsCall(element);

    private void WriteStart(DomNode node)
    {
        if (node != _root)
            Escape(Tree.BlankBefore(node));
        if (node.NodeType is DomNodeType.Text or DomNodeType.CDataSection)
            Escape(node.NodeValue);
        if (node is not DomElement element)
            return;
        if (element is { NamespaceUri: MsxslNamespace, BaseName: "script" })
        {
            throw StylesheetPlace.Of(element).Error(
                $"<{element.NodeName}> is not supported: .NET runs no scripts in XSLT. "
                    + "Use a named template, or WD-xsl with SchemaGen.Scripting.");
        }

        if (element is { NamespaceUri: XslNamespaces.Xslt, BaseName: "output" } && element.Attribute("encoding") is { } encoding)
        {
            OutputEncoding = DeclaredEncodingWriter.Find(encoding)
                ?? throw StylesheetPlace.Of(element).Error($"The encoding '{encoding}' is unknown.");
        }

        if (IsGuarded(element))
        {
            _text.Append($"<if {GuardXmlns} test=\"string(${CallGuard.Enter})\"><message terminate=\"yes\">{CallGuard.Marker}")
                .Append(_calls!.Count)
                .Append("</message></if>");
            _calls.Add(StylesheetPlace.Of(element));
        }

        _lines.Add(StylesheetPlace.Of(element));
        _text.Append('<').Append(element.NodeName);
        WriteAttributes(element);
        _text.Append("\n>");
    }

    private void WriteAttributes(DomElement element)
    {
        Dictionary<string, string> attributes = [];
        foreach (DomElement holder in element == _root ? element.AndAncestors : [element])
        {
            for (int i = 0; i < holder.AttributeCount; i++)
            {
                XmlName name = holder.AttributeNameAt(i);
                if (holder == element || name.DeclaredPrefix is not null)
                    attributes.TryAdd(name.Qualified, holder.AttributeValueAt(i));
            }
        }

        // An element made in code has its namespace without a declaration.
        if (element.Line == 0)
            attributes.TryAdd(element.Name.Prefix == "" ? "xmlns" : $"xmlns:{element.Name.Prefix}", element.Name.Namespace);

        foreach ((string name, string value) in attributes)
        {
            _text.Append(' ').Append(name).Append("=\"");
            Escape(value);
            _text.Append('"');
        }
    }

    private void WriteEnd(DomElement element, bool declaresGuard)
    {
        Escape(element.Trailing);
        if (declaresGuard)
            _text.Append($"<param {GuardXmlns} name=\"{CallGuard.Enter}\"/><param {GuardXmlns} name=\"{CallGuard.Leave}\"/>");
        _text.Append("</").Append(element.NodeName).Append('>');
        if (IsGuarded(element))
            _text.Append($"<if {GuardXmlns} test=\"string(${CallGuard.Leave})\"><message/></if>");
    }

    private void Escape(string? text)
    {
        foreach (char c in text ?? "")
        {
            if (c is '<' or '>' or '&' or '"' or '\t' or '\r' or '\n')
                _text.Append("&#").Append((int)c).Append(';');
            else
                _text.Append(c);
        }
    }
}
