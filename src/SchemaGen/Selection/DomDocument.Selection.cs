using System.Globalization;
using SchemaGen.Patterns;

namespace SchemaGen.Dom;

public sealed partial class DomDocument
{
    /// <summary>The language of queries on this document's nodes. The default is XSL Patterns, as in MSXML 3.</summary>
    public SelectionLanguage SelectionLanguage
    {
        get => Selection.Language;
        set => Selection =
            Selection with { Language = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(value)) };
    }

    /// <summary>
    /// The prefixes that queries may use, such as <c>xmlns:a='urn:a' xmlns:b='urn:b'</c>. A bound prefix matches by namespace.
    /// </summary>
    /// <exception cref="ArgumentException">The value is not a list of namespace declarations.</exception>
    public string SelectionNamespaces
    {
        get => Selection.Namespaces.Text;
        set => Selection = Selection with { Namespaces = Patterns.SelectionNamespaces.Parse(value ?? "") };
    }

    /// <summary>
    /// How deeply the brackets, parentheses and negations of an XSL Pattern may nest: 256 unless set, 10,000 at most.
    /// </summary>
    public int MaxPatternDepth
    {
        get => Selection.MaxPatternDepth;
        set => Selection = Selection with { MaxPatternDepth = Pattern.CheckMaxDepth(value) };
    }

    internal SelectionSettings Selection { get => Options.Selection; set => Options.Selection = value; }

    /// <inheritdoc cref="DomElement.GetElementsByTagName"/>
    public DomNodeList GetElementsByTagName(string name) => TagSearch.Find(this, name);

    /// <summary>Sets a property by its MSXML name, which is case-sensitive.</summary>
    /// <param name="name">
    /// <c>SelectionLanguage</c>, <c>SelectionNamespaces</c>, <c>ProhibitDTD</c> or <c>MaxElementDepth</c>.
    /// </param>
    /// <param name="value">For the language, <c>XSLPattern</c> or <c>XPath</c>.</param>
    /// <exception cref="ArgumentException">The name is unknown, or the value does not suit it.</exception>
    public void SetProperty(string name, object? value)
    {
        string text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        switch (name)
        {
            case nameof(SelectionLanguage):
                SelectionLanguage = value as SelectionLanguage? ?? text switch
                {
                    "XSLPattern" => SelectionLanguage.XslPattern,
                    "XPath" => SelectionLanguage.XPath,
                    _ => throw new ArgumentException($"SelectionLanguage is XSLPattern or XPath, not '{text}'.", nameof(value)),
                };
                break;
            case nameof(SelectionNamespaces):
                SelectionNamespaces = text;
                break;
            case "ProhibitDTD":
                Options.ProhibitDtd = bool.TryParse(text, out bool flag)
                    ? flag
                    : throw new ArgumentException($"ProhibitDTD is true or false, not '{text}'.", nameof(value));
                break;
            case "MaxElementDepth":
                Options.MaxElementDepth = int.TryParse(text, CultureInfo.InvariantCulture, out int depth)
                    ? depth
                    : throw new ArgumentException($"MaxElementDepth is a whole number, not '{text}'.", nameof(value));
                break;
            default:
                throw UnknownProperty(name);
        }
    }

    /// <summary>Reads a property by its MSXML name. See <see cref="SetProperty"/> for the names.</summary>
    /// <param name="name">The property's name.</param>
    /// <exception cref="ArgumentException">The name is unknown.</exception>
    public object GetProperty(string name) => name switch
    {
        nameof(SelectionLanguage) => SelectionLanguage == SelectionLanguage.XPath ? "XPath" : "XSLPattern",
        nameof(SelectionNamespaces) => SelectionNamespaces,
        "ProhibitDTD" => Options.ProhibitDtd,
        "MaxElementDepth" => Options.MaxElementDepth,
        _ => throw UnknownProperty(name),
    };

    private static ArgumentException UnknownProperty(string name) =>
        new(
            $"'{name}' is not a property. The names are SelectionLanguage, SelectionNamespaces, ProhibitDTD and MaxElementDepth.",
            nameof(name));
}
