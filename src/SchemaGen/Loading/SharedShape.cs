using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Loading;

/// <summary>The shapes of one tag at one indentation. A tag remembers a few indentations, and each a few endings.</summary>
internal sealed class SharedShape
{
    private const int MostRemembered = 16;

    private SharedShape? _older;
    private List<ElementShape>? _closed;

    private SharedShape(ElementShape open, int spaceIndex, SharedShape? older)
    {
        Open = open;
        SpaceIndex = spaceIndex;
        _older = older;
    }

    /// <summary>The shape of an element with no white space before or in its end tag.</summary>
    public ElementShape Open { get; }

    /// <summary>Which attribute is <c>xml:space</c>, or -1.</summary>
    public int SpaceIndex { get; }

    public static SharedShape? Find(TagPlan plan, string? leading)
    {
        int tried = 0;
        for (var shared = (SharedShape?)plan.Shapes; shared is not null; shared = shared._older)
        {
            if (shared.Open.Leading == leading)
                return shared;
            if (++tried == MostRemembered)
                shared._older = null;
        }

        return null;
    }

    public static SharedShape Add(TagPlan plan, TagSyntax syntax, string? leading, DomDocument document)
    {
        var open = new ElementShape(document, plan.Name, plan.Type)
        {
            Plan = plan,
            Styles = syntax.Styles,
            DtdDeclarations = syntax.Declared,
            Leading = leading,
            BeforeClose = syntax.BeforeClose,
            ClosesItself = syntax.ClosesItself,
        };
        var shared = new SharedShape(
            open, Array.FindIndex(plan.Names, name => name.Qualified == "xml:space"), (SharedShape?)plan.Shapes);
        document.HasXmlSpace |= shared.SpaceIndex >= 0;
        document.HasInlineTypes |= Array.Exists(plan.Names, name => name.Local == "dt");
        plan.Shapes = shared;
        return shared;
    }

    public ElementShape Closed(string? trailing, string inEndTag)
    {
        foreach (ElementShape closed in _closed ??= new(1))
        {
            if (closed.Trailing == trailing && closed.InEndTag == inEndTag)
                return closed;
        }

        if (_closed.Count == MostRemembered)
            _closed.RemoveAt(0);
        _closed.Add(Open with { Trailing = trailing, InEndTag = inEndTag });
        return _closed[^1];
    }
}
