namespace SchemaGen.Dom;

/// <summary>
/// What children were like before each edit, which lets a <see cref="ChildLoop"/> carry on as if there had been none.
/// The document holds only the latest entry, so the others live only as long as a loop that began before them.
/// </summary>
internal sealed class ChildHistory
{
    public ChildChange Latest { get; private set; } = new(null);

    public static ChildHistory Of(DomDocument document) =>
        document.History ?? LazyInitializer.EnsureInitialized(ref document.History, () => new());

    /// <summary>Call once a child is linked in.</summary>
    public void Inserted(DomNode child)
    {
        if (child.PreviousSibling is { } previous)
            Append(new(child.Parent) { Child = previous, Former = new(child.Next, ShapeOf(previous)) });
    }

    public void Removing(DomNode child)
    {
        if (child.PreviousSibling is { } previous)
            Changing(previous);
        Changing(child);
    }

    /// <summary>Call before a child's name, type or next sibling changes.</summary>
    public void Changing(DomNode child) =>
        Append(new(child.Parent) { Child = child, Former = new(child.Next, ShapeOf(child)) });

    /// <summary>Call before an item of a list of values is overwritten.</summary>
    public void Overwriting(DomElement child)
    {
        var standIn = new DomElement(child.Shape, null) { Position = child.Position };
        standIn.StoreInlineText(new(NodeText.Own(child)));
        Append(new(child.Parent) { Child = child, Former = new(child.Next, child.Shape, standIn) });
    }

    /// <summary>Call before an element joins another document, where the history of its children goes on.</summary>
    public void Leaving(DomElement parent, DomDocument destination) =>
        Append(new(parent) { ContinuesAt = Of(destination).Latest });

    private static ElementShape? ShapeOf(DomNode node) => (node as DomElement)?.Shape;

    private void Append(ChildChange change)
    {
        Latest.Later = change;
        Latest = change;
    }
}

/// <summary>A child as it was. <paramref name="StandIn"/> has the value that it had, if that was overwritten.</summary>
internal readonly record struct FormerChild(DomNode? Next, ElementShape? Shape, DomElement? StandIn = null);

/// <summary>One entry of a <see cref="ChildHistory"/>.</summary>
internal sealed class ChildChange(DomNode? parent)
{
    public DomNode? Parent => parent;

    public DomNode? Child { get; init; }

    public FormerChild Former { get; init; }

    public ChildChange? ContinuesAt { get; init; }

    public ChildChange? Later { get; set; }
}
