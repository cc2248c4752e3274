using System.Xml;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>A document is malformed or invalid. The line and position are those of the first error.</summary>
public sealed class InvalidDocumentException : XmlException
{
    private const int MostInMessage = 20;

    internal InvalidDocumentException(IReadOnlyList<ParseError> errors)
        : base(errors[0].Reason, null, errors[0].Line, errors[0].LinePos) => Errors = errors;

    /// <summary>Every error, in the order of the document.</summary>
    public IReadOnlyList<ParseError> Errors { get; }

    /// <summary>The errors, one a line.</summary>
    public override string Message => string.Join(Environment.NewLine, Errors.Take(MostInMessage))
        + (Errors.Count > MostInMessage ? $"{Environment.NewLine}... and {Errors.Count - MostInMessage} more, in Errors." : "");

    internal static InvalidDocumentException At(
        DomNode node, ProblemKind kind, string message, MsxmlCode code = MsxmlCode.Failure) =>
        new([new ParseError(
            kind.At(node is DomAttr attribute ? attribute.ValuePosition : node.Position, message, code), node.Document.Url)]);

    internal static InvalidDocumentException ForValue(DomNode node, string text, string fault) => At(node, Catalogue.BadValue,
        node is DomAttr { Owner: { } owner }
            ? ValidityMessages.BadValue(owner.Name, node.QName, text, fault)
            : ValidityMessages.BadValue(node.QName!, null, text, fault));
}
