using System.Diagnostics;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>A node that is text: text proper, a CDATA section or a comment.</summary>
[DebuggerDisplay("{NodeName,nq} {Data}")]
public abstract partial class DomCharacterData : DomNode
{
    private DomDocument _document;

    private protected DomCharacterData(DomDocument document, XmlText data) => (_document, Stored) = (document, data);

    /// <summary>The characters.</summary>
    public string Data => Stored.Value;

    /// <summary>The length of <see cref="Data"/> in UTF-16 units.</summary>
    public int Length => Data.Length;

    /// <inheritdoc/>
    public override string NodeValue => Data;

    /// <summary>Change it inside <see cref="TreeEditor.Changing"/>.</summary>
    internal XmlText Stored { get; set; }

    internal override DomDocument Document => _document;

    internal override string? Leading { get; set; }

    internal override void SetDocument(DomDocument document) => _document = document;
}
