namespace SchemaGen.Syntax;

/// <summary>
/// Says where the attributes of the current start tag are. Asked only when something must be reported or remembered.
/// </summary>
internal interface IAttributePositions
{
    TextRange AttributeNameRange(int index);

    TextPosition AttributeValuePosition(int index);
}
