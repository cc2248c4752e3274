using SchemaGen.Dom;

namespace SchemaGen.Xsl;

/// <summary>A compiled stylesheet in one of the two languages. It is immutable.</summary>
internal interface ITransformer
{
    string Transform(DomNode source);

    void Transform(DomNode source, TextWriter output);

    void Transform(DomNode source, Stream output);
}

/// <summary>A compiled stylesheet in a language that has parameters.</summary>
internal interface IParameterisedTransformer : ITransformer
{
    /// <summary>The same compiled code, with other arguments.</summary>
    ITransformer With(Func<XsltArguments, XsltArguments> change);
}
