namespace SchemaGen.Dom;

/// <summary>Why a <see cref="DomException"/> was thrown, with the W3C's numbers.</summary>
public enum DomErrorCode
{
    /// <summary>An offset or count is out of range.</summary>
    IndexSize = 1,

    /// <summary>Text does not fit a string.</summary>
    DomStringSize = 2,

    /// <summary>A node cannot go there.</summary>
    HierarchyRequest = 3,

    /// <summary>A node belongs to another document.</summary>
    WrongDocument = 4,

    /// <summary>A name holds a character that XML does not allow in it.</summary>
    InvalidCharacter = 5,

    /// <summary>The node takes no value.</summary>
    NoDataAllowed = 6,

    /// <summary>The node is read-only.</summary>
    NoModificationAllowed = 7,

    /// <summary>The node is not where it was said to be.</summary>
    NotFound = 8,

    /// <summary>The operation does not apply to this kind of node.</summary>
    NotSupported = 9,

    /// <summary>The attribute belongs to another element.</summary>
    InUseAttribute = 10,

    /// <summary>The object can no longer be used.</summary>
    InvalidState = 11,

    /// <summary>A string is malformed.</summary>
    Syntax = 12,

    /// <summary>The type of the object cannot be changed.</summary>
    InvalidModification = 13,

    /// <summary>A name breaks the rules of namespaces.</summary>
    Namespace = 14,

    /// <summary>The object does not support the argument.</summary>
    InvalidAccess = 15,

    /// <summary>The change would make the document invalid.</summary>
    Validation = 16,

    /// <summary>A value does not fit its type.</summary>
    TypeMismatch = 17,
}
