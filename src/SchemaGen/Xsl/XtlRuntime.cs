using System.Globalization;
using System.Runtime.CompilerServices;
using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Xsl;

/// <summary>The methods of MSXML's XTLRuntime, which scripts in a stylesheet call by the same names.</summary>
public static class XtlRuntime
{
    private static readonly ConditionalWeakTable<DomNode, StrongBox<int>> Ids = [];
    private static int _lastId;

    /// <summary>A node's position among all its siblings, counted from 1; 0 for a node that is no one's child.</summary>
    /// <param name="node">The node.</param>
    public static int AbsoluteChildNumber(DomNode node) => Number(node, sameName: false);

    /// <summary>
    /// A node's position among the siblings of the same name, counted from 1; 0 for a node that is no one's child.
    /// </summary>
    /// <param name="node">The node.</param>
    public static int ChildNumber(DomNode node) => Number(node, sameName: true);

    /// <summary>The <see cref="ChildNumber"/> of the nearest ancestor with the given name, or 0 if there is none.</summary>
    /// <param name="name">The ancestor's qualified name.</param>
    /// <param name="node">The node to start above.</param>
    public static int AncestorChildNumber(string name, DomNode node) =>
        Ancestor(name, node) is { } ancestor ? ChildNumber(ancestor) : 0;

    /// <summary>How many elements enclose a node: 0 for the document element, 1 for its children.</summary>
    /// <param name="node">The node.</param>
    public static int Depth(DomNode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        int depth = 0;
        for (DomNode? above = Tree.Parent(node); above is DomElement; above = Tree.Parent(above))
            depth++;
        return depth;
    }

    /// <summary>A number that belongs to this node alone for as long as the process runs.</summary>
    /// <param name="node">The node.</param>
    public static int UniqueId(DomNode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        return Ids.GetValue(node, _ => new(Interlocked.Increment(ref _lastId))).Value;
    }

    /// <summary>Writes a number in a numbering system. A number that the system cannot write comes out in digits.</summary>
    /// <param name="index">The number.</param>
    /// <param name="format"><c>1</c>, <c>01</c> (or more zeros), <c>A</c>, <c>a</c>, <c>I</c> or <c>i</c>.</param>
    /// <exception cref="FormatException">The format is none of these.</exception>
    public static string FormatIndex(int index, string format)
    {
        ArgumentNullException.ThrowIfNull(format);
        return IndexPicture.Format(index, format);
    }

    /// <summary>Writes a number by a spreadsheet picture such as <c>$#,##0.00</c>. Halves round away from zero.</summary>
    /// <param name="number">The number.</param>
    /// <param name="format">The picture.</param>
    /// <param name="culture">Gives the separators. The default is the current culture.</param>
    public static string FormatNumber(double number, string format, CultureInfo? culture = null)
    {
        ArgumentNullException.ThrowIfNull(format);
        return NumberPicture.Format(number, format, (culture ?? CultureInfo.CurrentCulture).NumberFormat);
    }

    /// <summary>
    /// Writes a date by a Windows picture such as <c>MMMM dd',' yyyy</c>. Both <c>M</c> and <c>m</c> are the month.
    /// </summary>
    /// <param name="date">The date.</param>
    /// <param name="format">The picture; empty for the culture's short date.</param>
    /// <param name="culture">Gives the names of days and months. The default is the current culture.</param>
    public static string FormatDate(DateTime date, string format, CultureInfo? culture = null)
    {
        ArgumentNullException.ThrowIfNull(format);
        return DatePicture.FormatDate(date, format, (culture ?? CultureInfo.CurrentCulture).DateTimeFormat);
    }

    /// <summary>Writes a time of day by a Windows picture such as <c>hh:mm tt</c>.</summary>
    /// <param name="time">The time; its date is ignored.</param>
    /// <param name="format">The picture; empty for the culture's long time.</param>
    /// <param name="culture">Gives AM and PM. The default is the current culture.</param>
    public static string FormatTime(DateTime time, string format, CultureInfo? culture = null)
    {
        ArgumentNullException.ThrowIfNull(format);
        return DatePicture.FormatTime(time, format, (culture ?? CultureInfo.CurrentCulture).DateTimeFormat);
    }

    internal static DomNode? Ancestor(string name, DomNode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        DomNode? ancestor = Tree.Parent(node);
        while (ancestor is not null && ancestor.NodeName != name)
            ancestor = Tree.Parent(ancestor);
        return ancestor;
    }

    private static int Number(DomNode node, bool sameName)
    {
        ArgumentNullException.ThrowIfNull(node);
        if (node.ParentNode is null)
            return 0;

        int number = 1;
        for (DomNode? sibling = Tree.PreviousSibling(node); sibling is not null; sibling = Tree.PreviousSibling(sibling))
        {
            if (!sameName || sibling.NodeName == node.NodeName)
                number++;
        }

        return number;
    }
}
