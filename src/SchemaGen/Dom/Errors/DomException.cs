namespace SchemaGen.Dom;

/// <summary>An operation that the DOM does not allow. Nothing has changed when it is thrown.</summary>
public sealed class DomException : Exception
{
    internal DomException(DomErrorCode code, string message, Syntax.MsxmlCode number = Syntax.MsxmlCode.Failure)
        : base(message)
    {
        Code = code;
        HResult = unchecked((int)number);
    }

    /// <summary>The W3C's code. <see cref="Exception.HResult"/> has MSXML's.</summary>
    public DomErrorCode Code { get; }
}
