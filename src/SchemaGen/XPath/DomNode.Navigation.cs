using System.Xml.XPath;
using SchemaGen.XPath;

namespace SchemaGen.Dom;

public abstract partial class DomNode : IXPathNavigable
{
    /// <summary>
    /// Gives a read-only XPath cursor at this node, for any API of System.Xml that takes one.
    /// Its <see cref="XPathNavigator.UnderlyingObject"/> is the <see cref="DomNode"/> that it stands on.
    /// </summary>
    public XPathNavigator CreateNavigator() => new DomNavigator(this);
}
