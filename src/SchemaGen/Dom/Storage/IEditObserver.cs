namespace SchemaGen.Dom;

/// <summary>
/// Follows the edits of a document from outside, as a document set does. It must not edit, and should read later.
/// </summary>
internal interface IEditObserver
{
    /// <summary>An element's attributes, text or list of children are changing, or have just changed.</summary>
    void Changed(DomElement element);

    /// <summary>A subtree has come into a parent, or its root has been renamed.</summary>
    void Arrived(DomNode root);

    /// <summary>A subtree is about to leave its parent.</summary>
    void Leaving(DomNode root);
}
