using System.Text;
using System.Text.RegularExpressions;
using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.Syntax;

namespace SchemaGen.Xsl;

/// <summary>What an element means as part of a stylesheet.</summary>
internal static partial class StylesheetElements
{
    extension(DomElement element)
    {
        /// <summary>The local name of a WD-xsl element; null for any other.</summary>
        public string? XslName => XslNamespaces.IsWdXsl(element.NamespaceUri) ? element.Name.Local : null;

        /// <summary>The children of an element that writes no text of its own.</summary>
        public IEnumerable<DomElement> Declarations => BodyPiece.Of(element).Select(piece => piece.Element).OfType<DomElement>();

        /// <summary>The nearest <c>language</c> on an XSL element. The one on an HTML <c>SCRIPT</c> is for the browser.</summary>
        public string ScriptLanguage =>
            element.AndAncestors.Where(at => at.XslName is not null)
                .Select(at => at.Attribute("language"))
                .FirstOrDefault(name => name is not null)?.Trim() ?? "JScript";

        /// <summary>The code in an element, with every line where it stood.</summary>
        public string ScriptCode
        {
            get
            {
                var code = new StringBuilder();
                for (DomNode? child =
                    Tree.FirstChild(element, withText: true); child is not null; child = Tree.NextSibling(child))
                {
                    code.Append(Tree.BlankBefore(child));
                    if (child is DomElement)
                    {
                        throw StylesheetPlace.Of(child).Error(
                            $"<{element.NodeName}> holds only script, not <{child.NodeName}>. "
                                + "Put code that has '<' in a CDATA section.");
                    }

                    // Keeps the columns of code that starts on the line of "<![CDATA[".
                    if (child.NodeType is DomNodeType.CDataSection && Tree.PreviousSibling(child) is null)
                        code.Append(' ', "<![CDATA[".Length);
                    if (child.NodeType is DomNodeType.Text or DomNodeType.CDataSection)
                        code.Append(child.NodeValue);
                    else
                        code.Append('\n', child.NodeValue.AsSpan().Count('\n'));
                }

                return code.ToString();
            }
        }

        /// <summary>The place just after the start tag; null for an element that was built in code.</summary>
        public StylesheetPlace? ContentPlace => element.ContentPosition is { Line: > 0 } start
            ? StylesheetPlace.Of(element) with { Line = start.Line, Column = start.Column }
            : null;

        public OutputName LiteralName => element.Name is { Prefix: "", Namespace: not (null or "") } name
            ? new(name.Qualified, "", name.Namespace)
            : OutputName.Of(element.NodeName, element.Name.Prefix, element.Name.Namespace);

        public (OutputName, string)[] LiteralAttributes =>
        [
            .. from index in Enumerable.Range(0, element.AttributeCount)
               let name = element.AttributeNameAt(index)
               select (OutputName.Of(name.Qualified, name.Prefix, name.Namespace), element.AttributeValueAt(index)),
        ];

        /// <summary>The <c>name</c> of <c>xsl:element</c> and its like.</summary>
        public OutputName ResultName
        {
            get
            {
                string name = element.Attribute("name")?.Trim()
                    ?? throw StylesheetPlace.Of(element).Error($"<{element.NodeName}> needs a name.");
                if (!XmlChars.IsQualifiedName(name))
                {
                    throw name.Contains('{')
                        ? Mistakes.IsXslt(element, $"The computed name '{name}'")
                        : StylesheetPlace.Of(element).Error($"'{name}' is not an XML name.");
                }

                return name.Split(':') is [var prefix, _]
                    ? OutputName.Of(name, prefix, element.FindNamespace(prefix))
                    : new(name, "", null);
            }
        }

        /// <summary>The <c>name</c> of <c>xsl:pi</c>. Published stylesheets put further words after the target.</summary>
        public string InstructionStart =>
            element.Attribute("name")?.Trim() is { } name
                && name.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, _, ..] words
                && words.All(word => XmlChars.IsName(word))
                ? name
                : element.ResultName.Qualified;

        public string EntityName =>
            element.Attribute("name") is { } name && CharacterNumber().IsMatch(name) ? name : element.ResultName.Qualified;

        public IEnumerable<DomElement> AndAncestors
        {
            get
            {
                for (DomElement? at = element; at is not null; at = Tree.Parent(at) as DomElement)
                    yield return at;
            }
        }

        public string? Attribute(string name) =>
            element.IndexOfAttribute(name) is >= 0 and int index ? element.AttributeValueAt(index) : null;

        public string? Inherited(string name) =>
            element.AndAncestors.Select(at => at.Attribute(name)).FirstOrDefault(value => value is not null);

        public string? FindNamespace(string prefix) => element.Inherited($"xmlns:{prefix}");
    }

    [GeneratedRegex(@"^#([0-9]+|x[0-9A-Fa-f]+)\z")]
    private static partial Regex CharacterNumber();
}
