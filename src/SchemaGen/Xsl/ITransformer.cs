using SchemaGen.Dom;

namespace SchemaGen.Xsl;

/// <summary>A compiled stylesheet in one of the two languages. It is immutable.</summary>
internal interface ITransformer
{
    string Transform(DomNode source);

    void Transform(DomNode source, TextWriter output);

    void Transform(DomNode source, Stream output);
}
