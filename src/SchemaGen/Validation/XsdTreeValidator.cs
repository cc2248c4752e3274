using System.Xml;
using System.Xml.Schema;
using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Validation;

/// <summary>Drives System.Xml.Schema's validator from a tree as it now stands. It changes nothing.</summary>
internal sealed class XsdTreeValidator : IXmlLineInfo
{
    private readonly NameTable _names = new();
    private readonly XmlNamespaceManager _namespaces;
    private readonly XmlSchemaValidator _validator;
    private DomNode _node;
    private int _attribute = -1;

    private XsdTreeValidator(DomElement root, XsdSchemas schemas, ProblemList problems)
    {
        _node = root;
        _namespaces = new(_names);
        _validator = new(_names, schemas.Set, _namespaces,
            XmlSchemaValidationFlags.ProcessIdentityConstraints | XmlSchemaValidationFlags.AllowXmlAttributes)
        {
            LineInfoProvider = this,
            XmlResolver = null,
        };
        _validator.ValidationEventHandler += (_, e) => problems.Add(
            Catalogue.InvalidByXsd.At(new TextPosition(e.Exception.LineNumber, e.Exception.LinePosition), e.Message,
                MsxmlCode.Invalid) with
            { Url = TreeWalk.UrlOf(_node) });
    }

    int IXmlLineInfo.LineNumber => Position.Line;

    int IXmlLineInfo.LinePosition => Position.Column;

    private TextPosition Position => _attribute < 0 ? _node.Position : TreeWalk.PositionOf((DomElement)_node, _attribute);

    /// <summary>Validates each outermost element whose namespace has a schema; returns whether there was one.</summary>
    public static bool Validate(DomElement root, XsdSchemas schemas, ProblemList problems)
    {
        bool hasApplied = false;
        for (DomNode? node = root; node is not null;)
        {
            if (node is DomElement element && schemas.Covers(element.Name.Namespace))
            {
                new XsdTreeValidator(element, schemas, problems).Walk(element);
                hasApplied = true;
                node = node.NextAfterSubtree(root);
            }
            else
            {
                node = node.NextBuiltInSubtree(root);
            }
        }

        return hasApplied;
    }

    bool IXmlLineInfo.HasLineInfo() => true;

    private void Walk(DomElement root)
    {
        var ancestors = new Stack<DomElement>();
        for (DomElement? above = root.EnclosingElement; above is not null; above = above.EnclosingElement)
            ancestors.Push(above);
        foreach (DomElement ancestor in ancestors)
            EnterScope(ancestor);

        _validator.Initialize();
        foreach ((DomNode node, bool isEnd, Syntax.XmlText? inline) in TreeWalk.Of(root))
        {
            _node = node;
            if (isEnd)
            {
                End(node as DomElement);
                continue;
            }

            Text(node == root ? null : node.Leading, isSource: true);
            if (node is DomElement element)
                Start(element);
            Text(inline?.Value ?? (node as DomText)?.Data, isSource: false);
        }

        _validator.EndValidation();
    }

    private void Start(DomElement element)
    {
        EnterScope(element);
        string? Instance(string name) => element.IndexOfAttribute(XmlSchema.InstanceNamespace, name) is >= 0 and int index
            ? element.AttributeValueAt(index)
            : null;
        _validator.ValidateElement(_names.Add(element.Name.Local), _names.Add(element.Name.Namespace), null, Instance("type"),
            Instance("nil"), null, null);
        for (_attribute = 0; _attribute < element.AttributeCount; _attribute++)
        {
            if (element.AttributeNameAt(_attribute) is { DeclaredPrefix: null } name)
            {
                _validator.ValidateAttribute(
                    _names.Add(name.Local), _names.Add(name.Namespace), element.AttributeValueAt(_attribute), null);
            }
        }

        _attribute = -1;
        _validator.ValidateEndOfAttributes(null);
    }

    private void End(DomElement? element)
    {
        if (element is null)
            return;

        Text(element.Trailing, isSource: true);
        _validator.ValidateEndElement(null);
        _namespaces.PopScope();
    }

    private void Text(string? text, bool isSource)
    {
        if (string.IsNullOrEmpty(text))
            return;

        if (XmlChars.IsBlank(text))
            _validator.ValidateWhitespace(isSource ? XmlChars.NormalizeLineEnds(text) : text);
        else
            _validator.ValidateText(text);
    }

    private void EnterScope(DomElement element)
    {
        _namespaces.PushScope();
        for (int i = 0; i < element.AttributeCount; i++)
            Declare(element.AttributeNameAt(i).DeclaredPrefix, element.AttributeValueAt(i));
        if (element.Name.Namespace.Length > 0)
            Declare(element.Name.Prefix, element.Name.Namespace);
    }

    private void Declare(string? prefix, string uri)
    {
        if (prefix is not (null or "xml" or "xmlns"))
            _namespaces.AddNamespace(prefix, uri);
    }
}
