using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>What an ID belongs to: an element where there is a tree, and its tag's plan where there is none.</summary>
internal interface IIdOwner
{
    XmlName Name { get; }

    ElementType? Type { get; }
}
