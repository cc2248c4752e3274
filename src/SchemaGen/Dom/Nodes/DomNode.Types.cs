using SchemaGen.Syntax;
using SchemaGen.Values;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

// What a schema or dt:dt says about a node.
public abstract partial class DomNode
{
    /// <summary>
    /// The <c>ElementType</c> or <c>AttributeType</c> that declares the node, in a read-only copy of its schema.
    /// </summary>
    public virtual DomNode? Definition =>
        Declaration is { Schema: { } schema, Source: { Name.Local: "ElementType" or "AttributeType" } source }
            ? SchemaDocuments.Find(schema, source)
            : null;

    /// <summary>
    /// The name of the node's XDR datatype, or null. As in MSXML, a schema's string types count as none on an element.
    /// </summary>
    /// <remarks>Setting it on an element writes <c>dt:dt</c>, and null removes that.</remarks>
    /// <exception cref="DomException">The name is unknown, the node cannot take it, or its text does not fit it.</exception>
    public string? DataType
    {
        get => TypeOfValue is { } type
            && !(this is DomElement && Declaration?.Rule.DeclaredType?.Name is "string" or "nmtoken" or "nmtokens")
            ? type.Name
            : null;
        set => TypedValues.SetType(this, value);
    }

    /// <summary>
    /// The value as the .NET type of its datatype; text if it has none, and null if it is empty and not a string.
    /// </summary>
    /// <exception cref="InvalidDocumentException">The text is not a value of the datatype.</exception>
    /// <exception cref="DomException">The value that is set does not fit the datatype.</exception>
    public object? NodeTypedValue
    {
        set => TypedValues.SetValue(this, value);
        get
        {
            if (this is not (DomElement or DomAttr))
                return this is DomDocument or DomDocumentFragment or DomDocumentType ? null : Text;
            if (TypeOfValue is not { } type)
                return Text;

            string text = NodeText.Own(this);
            ValueCodec codec = ValueCodec.For(type.Kind);
            if (codec.IsAbsent(text))
                return null;
            return codec.TryParseBoxed(text, out object? value)
                ? value
                : throw InvalidDocumentException.ForValue(this, text, codec.Refusal(type, text));
        }
    }

    internal virtual Declaration? Declaration => null;

    /// <summary>The datatype from the schema, else from <c>dt:dt</c> or from a name such as <c>dt:int</c>.</summary>
    internal DataType? TypeOfValue
    {
        get
        {
            if (Declaration?.Rule.DeclaredType is { } declared)
                return declared;
            if (this is not DomElement element)
                return null;

            for (int i = 0; i < element.AttributeCount; i++)
            {
                if (element.AttributeNameAt(i) is { Local: "dt" } name && XdrNamespaces.IsDataTypes(name.Namespace))
                    return Xdr.DataType.Find(XmlChars.Trim(element.AttributeValueAt(i)));
            }

            return XdrNamespaces.IsDataTypes(element.Name.Namespace) ? Xdr.DataType.Find(element.Name.Local) : null;
        }
    }
}
