using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>The elements by which SQL Server writes a null: those marked <c>xsi:nil</c>.</summary>
internal static class NilElements
{
    private const string Instance = "http://www.w3.org/2001/XMLSchema-instance";

    public static bool IsNil(DomElement element) =>
        element.IndexOfAttribute(Instance, "nil") is >= 0 and int index && element.AttributeValueAt(index) is "true" or "1"
        && !element.HasChildNodes();

    /// <summary>Takes the mark off an element that has been given a value.</summary>
    public static void Unmark(DomElement element)
    {
        if (element.IndexOfAttribute(Instance, "nil") is >= 0 and int index)
            element.DetachAttribute(element.AttributeAt(index));
    }
}
