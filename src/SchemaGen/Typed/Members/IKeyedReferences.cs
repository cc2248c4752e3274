using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>What a document's <see cref="DomDocument.Observer"/> offers if the document is part of a set.</summary>
internal interface IKeyedReferences
{
    /// <summary>The nearest enclosing <typeparamref name="T"/> of each reference to a record's key, once each.</summary>
    IEnumerable<T> Referring<T>(DomElement record)
        where T : XdrElement;
}
