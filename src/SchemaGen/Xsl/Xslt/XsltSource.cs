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
    private const string GuardXmlns = $"xmlns=\"{XslNamespaces.Xslt}\"";

    private readonly StringBuilder _text = new();
    private readonly List<StylesheetPlace> _lines = [];
    private readonly List<TracePoint> _tracePoints = [];
    private readonly XsltPlaces _places;
    private readonly bool _hasGuard;
    private readonly XsltScripts _scripts;

    /// <param name="root">The element of this file.</param>
    /// <param name="principal">The element of the file that includes the others, and so declares the guard.</param>
    /// <param name="places">Gets the places that errors may name.</param>
    /// <param name="scripts">Gets each call of a script function.</param>
    public XsltSource(DomElement root, DomElement principal, XsltPlaces places, XsltScripts scripts)
    {
        _places = places;
        _scripts = scripts;

        // A literal root has no templates to call.
        _hasGuard = principal.NamespaceUri == XslNamespaces.Xslt;
        Write(root, declaresGuard: _hasGuard && root == principal);
        Text = _text.ToString();
        _text.Clear();
    }

    public string Text { get; }

    /// <summary>
    /// The text with a report to the <see cref="InstructionTrace"/> before each instruction, on the same lines.
    /// </summary>
    public string TracedText
    {
        get
        {
            var traced = new StringBuilder();
            int copied = 0;
            foreach (TracePoint point in _tracePoints)
            {
                traced.Append(Text, copied, point.Offset - copied).Append(InstructionTrace.Report(point.Instruction));
                copied = point.Offset;
            }

            return traced.Append(Text.AsSpan(copied)).ToString();
        }
    }

    public StylesheetPlace PlaceOf(int line) => _lines[Math.Clamp(line - 1, 0, _lines.Count - 1)];

    private static bool IsCall(DomElement element) => element.NamespaceUri == XslNamespaces.Xslt
        ? element.BaseName is "apply-templates" or "call-template" or "apply-imports"
            || (element.BaseName is "element" or "copy" && UsesAttributeSets(element))
        : UsesAttributeSets(element);

    private static bool UsesAttributeSets(DomElement element) =>
        Enumerable.Range(0, element.AttributeCount).Any(index => element.AttributeNameAt(index).Local == "use-attribute-sets");

    /// <summary>
    /// Whether an element is a declaration that is carried out here, and that XslCompiledTransform would refuse.
    /// </summary>
    private static bool IsLeftOut(DomNode node, DomElement root) =>
        node is DomElement element && root.NamespaceUri == XslNamespaces.Xslt && Tree.Parent(node) == root
        && (XsltScripts.IsBlock(element) || XsltModules.IsSpaceRule(element));

    /// <summary>Whether another instruction may stand before an element.</summary>
    private static bool IsInstruction(DomElement element) =>
        element is not { NamespaceUri: XslNamespaces.Xslt, BaseName: "param" or "sort" }
        && Tree.Parent(element) is DomElement parent
        && (parent.NamespaceUri != XslNamespaces.Xslt
            || parent.BaseName is "template" or "if" or "when" or "otherwise" or "for-each" or "variable" or "param"
                or "with-param" or "copy" or "element" or "attribute" or "comment" or "processing-instruction" or "message");

    private bool IsGuarded(DomElement element, DomElement root) => _hasGuard && element != root && IsCall(element);

    private void Write(DomElement root, bool declaresGuard)
    {
        DomNode node = root;
        while (true)
        {
            if (!IsLeftOut(node, root))
            {
                WriteStart(node, root);
                if (Tree.FirstChild(node, withText: true) is { } child)
                {
                    node = child;
                    continue;
                }
            }

            while (true)
            {
                if (node is DomElement element && !IsLeftOut(node, root))
                    WriteEnd(element, root, declaresGuard && node == root);
                if (node == root)
                    return;
                if (Tree.NextSibling(node) is { } sibling)
                {
                    node = sibling;
                    break;
                }

                node = Tree.Parent(node)!;
            }
        }
    }

    private void Trace(DomElement element)
    {
        _tracePoints.Add(new(_text.Length, _places.Instructions.Count));
        _places.Instructions.Add(StylesheetPlace.Of(element));
    }

    private void WriteStart(DomNode node, DomElement root)
    {
        if (node != root)
            Escape(Tree.BlankBefore(node));
        if (node.NodeType is DomNodeType.Text or DomNodeType.CDataSection)
            Escape(node.NodeValue);

        // Blank space that only a comment parts from text is not part of that text.
        if (node is DomComment or DomProcessingInstruction)
            _text.Append("<!---->");
        if (node is not DomElement element)
            return;
        if (element != root && IsInstruction(element))
            Trace(element);
        if (IsGuarded(element, root))
        {
            _text.Append($"<if {GuardXmlns} test=\"string(${CallGuard.Enter})\"><message terminate=\"yes\">{CallGuard.Marker}")
                .Append(_places.Calls.Count)
                .Append("</message></if>");
            _places.Calls.Add(StylesheetPlace.Of(element));
        }

        _lines.Add(StylesheetPlace.Of(element));
        _text.Append('<').Append(element.NodeName);
        WriteAttributes(element, root);
        _text.Append("\n>");
    }

    private void WriteAttributes(DomElement element, DomElement root)
    {
        Dictionary<string, string> attributes = [];
        ScriptCallRewriter? rewriter = _scripts.HasCode ? new(_scripts, element) : null;
        foreach (DomElement holder in element == root ? element.AndAncestors : [element])
        {
            for (int i = 0; i < holder.AttributeCount; i++)
            {
                XmlName name = holder.AttributeNameAt(i);
                string value = holder.AttributeValueAt(i);
                if (holder == element || name.DeclaredPrefix is not null)
                    attributes.TryAdd(name.Qualified, rewriter?.Rewrite(name, value) ?? value);
            }
        }

        // An element made in code has its namespace without a declaration.
        if (element.Line == 0)
            attributes.TryAdd(element.Name.Prefix == "" ? "xmlns" : $"xmlns:{element.Name.Prefix}", element.Name.Namespace);

        foreach ((string name, string value) in attributes)
        {
            _places.Documents.AddThoseIn(value, element);
            _text.Append(' ').Append(name).Append("=\"");
            Escape(value);
            _text.Append('"');
        }
    }

    private void WriteEnd(DomElement element, DomElement root, bool declaresGuard)
    {
        Escape(element.Trailing);

        // A message ends the transform only after its body has run.
        if (element is { NamespaceUri: XslNamespaces.Xslt, BaseName: "message" })
            Trace(element);
        if (declaresGuard)
            _text.Append($"<param {GuardXmlns} name=\"{CallGuard.Enter}\"/><param {GuardXmlns} name=\"{CallGuard.Leave}\"/>");
        _text.Append("</").Append(element.NodeName).Append('>');
        if (IsGuarded(element, root))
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

    private readonly record struct TracePoint(int Offset, int Instruction);
}
