namespace SchemaGen.Dom;

/// <summary>Picks child elements by their names and types.</summary>
internal abstract class ElementFilter : ChildFilter
{
    public sealed override bool Matches(DomNode child) =>
        child is DomElement element && Matches(element.Shape, (child.Parent as DomElement)?.Shape);

    /// <summary>Whether an element of one shape counts inside an element of another, or in a node that is no element.</summary>
    public abstract bool Matches(ElementShape child, ElementShape? parent);
}
