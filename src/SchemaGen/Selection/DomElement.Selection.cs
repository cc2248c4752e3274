namespace SchemaGen.Dom;

public sealed partial class DomElement
{
    /// <summary>The elements below this node that have a qualified name, as a live list. <c>*</c> matches all.</summary>
    /// <remarks>
    /// In the MSXML dialect the empty name matches nodes of every kind, and a path such as <c>pen/goat</c> is an XSL Pattern
    /// that may start at any depth. A path gives a snapshot, which is empty if the path is malformed.
    /// </remarks>
    public DomNodeList GetElementsByTagName(string name) => TagSearch.Find(this, name);
}
