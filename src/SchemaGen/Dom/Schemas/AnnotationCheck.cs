using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>
/// An application's own datatype. It runs on every value whose declaration carries an annotation such as
/// <c>ext:type="currency"</c>, and its failures are reported among the other validity errors.
/// </summary>
public sealed class AnnotationCheck
{
    private readonly (string Namespace, string Name, string Value) _annotation;
    private readonly Func<string, string?> _check;

    /// <summary>Makes a check to add to <see cref="DomOptions.Checks"/>.</summary>
    /// <param name="namespaceUri">The namespace of the annotation.</param>
    /// <param name="localName">The annotation's name, without a prefix.</param>
    /// <param name="value">The annotation's value.</param>
    /// <param name="check">
    /// Takes a value that is not empty and fits its XDR datatype; returns what is wrong with it, or null.
    /// </param>
    public AnnotationCheck(string namespaceUri, string localName, string value, Func<string, string?> check)
    {
        ArgumentException.ThrowIfNullOrEmpty(namespaceUri);
        ArgumentException.ThrowIfNullOrEmpty(localName);
        ArgumentNullException.ThrowIfNull(value);
        ArgumentNullException.ThrowIfNull(check);
        _annotation = (namespaceUri, localName, value);
        _check = check;
    }

    internal static ValueCheck Combine(List<AnnotationCheck> checks) => (declaration, text) =>
    {
        string value = declaration.Rule.Kind == DataKind.String ? text : Syntax.XmlChars.Trim(text);
        foreach (AnnotationCheck check in checks)
        {
            (string uri, string name, string expected) = check._annotation;
            if (value.Length > 0 && declaration.Source?.Attribute(name, uri)?.Value == expected
                && check._check(value) is { } fault)
            {
                return fault;
            }
        }

        return null;
    };
}
