using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Loading;

/// <summary>Builds a document's tree in the same pass that reads and validates it.</summary>
internal class TreeBuilder(DomDocument document, TextSource source, ReaderSettings settings) : DocumentReader(source, settings)
{
    // Unfolding is all at once, so a long list is not folded.
    private const int MostFolded = 512;

    private readonly PendingChildren _pending = new();
    private readonly bool _keepsBlanks = document.PreserveWhiteSpace || document.Dialect == DomDialect.W3C;
    private readonly bool _sharesPlans = settings.Tags is not null;
    private readonly List<TagPlan> _shaped = new(settings.Tags is null ? 0 : 16);
    private OpenElement[] _open = new OpenElement[8];
    private int _depth;
    private string? _blank;

    /// <summary>
    /// Whether elements that come from an entity replace the reference to it, so that wrappers find them, and leaves are
    /// folded. A user of the bare DOM is likely to visit the leaves, and would only pay for unfolding them.
    /// </summary>
    public bool IsForWrappers { get; init; }

    /// <summary>Set if the text is a copy of what a reader gave, whose positions the nodes then take.</summary>
    public ReaderCopy? Copy { get; init; }

    private TextPosition NodePosition => Copy is null ? Tokens.Position : Copy.OriginOf(Tokens.Position);

    /// <inheritdoc cref="ReferenceDecoder.Faults"/>
    public List<Problem> SpellingFaults => Tokens.References.Faults ?? [];

    /// <summary>Where the next node goes.</summary>
    protected DomNode Parent { get; set; } = document;

    /// <summary>Completes the document once all of it has been read.</summary>
    public void Finish()
    {
        FileLayout layout = document.Layout;
        layout.DeclaredEncoding = Tokens.Declaration?.Encoding;
        layout.Encoding = Input.Encoding;
        layout.NewLine = Input.NewLine;
        layout.Trailing = _blank;
        if (IsRootless)
            AddRoot();

        // The validator knows the IDs that schemas declare; a DTD's and XSD's are found when first asked for.
        if (document.Dtd is null && document.Xsd is null)
            document.Identities.Seed(References.Ids, References.HasDuplicates);
    }

    // Shapes belong to the document, and the plans that hold them may go on to another.
    public override void Dispose()
    {
        foreach (TagPlan plan in _shaped)
            plan.Shapes = null;
        base.Dispose();
    }

    protected override IIdOwner OnStartElement(TagPlan plan)
    {
        SharedShape shared = SharedShape.Find(plan, _blank) ?? NewShape(plan);
        _blank = null;
        XmlText[]? values = null;
        if (plan.GivenCount > 0)
        {
            values = new XmlText[plan.GivenCount];
            for (int i = 0; i < values.Length; i++)
                values[i] = Tokens.Values[i];
        }

        var element = new DomElement(shared.Open, values) { Position = NodePosition };
        if (IsFolding())
        {
            element.Parent = Parent;
            _pending.Add(new(element));
        }
        else
        {
            TreeEditor.Append(Parent, element);
        }

        Parent = element;

        if (_depth == _open.Length)
            Array.Resize(ref _open, _depth * 2);
        bool keepsBlanks = _keepsBlanks || (plan.SpaceIndex >= 0
            ? element.AttributeValueAt(plan.SpaceIndex) == "preserve"
            : _depth > 0 && _open[_depth - 1].KeepsBlanks);
        _open[_depth++] = new(shared, keepsBlanks) { FirstPending = IsForWrappers ? _pending.Count : -1 };
        return element;
    }

    protected override void OnLeaf(TagPlan plan, string text)
    {
        SharedShape shared = SharedShape.Find(plan, _blank) ?? NewShape(plan);
        _blank = null;
        var leaf = new FoldedChild(shared.Open, text, NodePosition);
        if (IsFolding())
        {
            _pending.Add(leaf);
            _open[_depth - 1].Leaves++;
        }
        else
        {
            TreeEditor.Append(Parent, leaf.ToElement(Parent));
        }
    }

    protected override bool TryTakeIndent(string indent)
    {
        if (_depth == 0 || _open[_depth - 1].KeepsBlanks)
            return false;
        _blank = _blank is null ? indent : _blank + indent;
        return true;
    }

    protected override void OnToken(XmlToken token)
    {
        switch (token)
        {
            case XmlToken.EndTag:
                if (_blank is not null || Tokens.Text.Value.Length > 0)
                    ((DomElement)Parent).Shape = _open[_depth - 1].Shape.Closed(_blank, Tokens.Text.Value);
                StopFolding(isAtEnd: true);
                _blank = null;
                Parent = Parent.Parent!;
                _depth--;
                break;
            case XmlToken.Blank when !(_depth > 0 ? _open[_depth - 1].KeepsBlanks : _keepsBlanks && Tokens.ReadsContent):
                _blank = _blank is null ? Tokens.Text.Value : _blank + Tokens.Text.Value;
                break;
            case XmlToken.Blank:
                string blank = Tokens.Text.Value;
                bool needsSpelling = Tokens.HasRawLineEnds && (blank.Contains('\r') || Input.HasOddLineFeed(blank));
                AddText(needsSpelling ? new(XmlChars.NormalizeLineEnds(blank), blank) : Tokens.Text);
                break;
            case XmlToken.Text:
                AddText(Tokens.Text);
                break;
            default:
                OnRareToken(token);
                break;
        }
    }

    private bool IsFolding()
    {
        if (_depth == 0 || _open[_depth - 1].FirstPending is not (>= 0 and int first))
            return false;
        if (_pending.Count - first < MostFolded)
            return true;
        StopFolding(isAtEnd: false);
        return false;
    }

    // Folding pays when at least half of the children are leaves, and more than one.
    private void StopFolding(bool isAtEnd)
    {
        if (_depth == 0)
            return;

        ref OpenElement open = ref _open[_depth - 1];
        if (open.FirstPending >= 0 && _pending.Count - open.FirstPending is > 0 and int count)
            _pending.MoveTo(Parent, open.FirstPending, isFolded: isAtEnd && open.Leaves > 1 && open.Leaves * 2 >= count);
        open.FirstPending = -1;
    }

    private SharedShape NewShape(TagPlan plan)
    {
        if (plan.Shapes is null && _sharesPlans)
            _shaped.Add(plan);
        return SharedShape.Add(plan, Tokens.Tag.Syntax, _blank, document);
    }

    private void OnRareToken(XmlToken token)
    {
        switch (token)
        {
            case XmlToken.CData:
                Add(new DomCDataSection(document, Tokens.Text));
                break;
            case XmlToken.Comment:
                Add(new DomComment(document, Tokens.Text));
                break;
            case XmlToken.Declaration when document.Dialect == DomDialect.W3C:
                document.Layout.HiddenDeclaration = new(document, Tokens.Name, Tokens.Text);
                break;
            case XmlToken.Declaration or XmlToken.Instruction:
                Add(new DomProcessingInstruction(document, Tokens.Name, Tokens.Text));
                break;
            case XmlToken.DocumentType:
                document.Dtd = Tokens.Dtd!;
                Add(new DomDocumentType(document, document.Dtd, Tokens.Text.Value, doctype => new EntityNodes(doctype).Build));
                break;
            case XmlToken.EntityStart:
                Parent = Add(new DomEntityReference(document, Tokens.Name));
                break;
            case XmlToken.EntityEnd:
                EndEntity();
                break;
        }
    }

    private void AddText(XmlText text)
    {
        StopFolding(isAtEnd: false);
        if (!Parent.HasChildNodes() && _blank is null && Parent is DomElement)
            Parent.StoreInlineText(text);
        else
            Add(new DomText(document, text));
    }

    private DomNode Add(DomNode node)
    {
        StopFolding(isAtEnd: false);
        node.Position = NodePosition;
        node.Leading = _blank;
        _blank = null;
        TreeEditor.Link(Parent, node, null);
        return node;
    }

    // A blank that ends an entity belongs to the entity, so it must not pass to what follows the reference.
    private void EndEntity()
    {
        if (_blank is { } blank)
        {
            _blank = null;
            Add(new DomText(document, new(XmlChars.NormalizeLineEnds(blank))));
        }

        DomNode reference = Parent;
        Parent = reference.Parent!;
        if (!IsForWrappers || ChildFilter.Elements.From(reference.FirstBuiltChild) is null)
            return;

        reference.FirstBuiltChild!.Leading = reference.Leading + reference.FirstBuiltChild.Leading is { Length: > 0 } leading
            ? leading
            : null;
        TreeEditor.Remove(reference);
        MoveAll(reference.FirstBuiltChild, Parent);
    }

    private void AddRoot()
    {
        DomElement root = document.Layout.AddedRoot = new(document, new XmlName("root", ""));
        MoveAll(document.DocumentElement, root);
        TreeEditor.Link(document, root, null);
    }

    private static void MoveAll(DomNode? first, DomNode parent)
    {
        for (DomNode? node = first, next; node is not null; node = next)
        {
            next = node.Next;
            string? leading = node.Leading;
            TreeEditor.Remove(node);
            node.Leading = leading;
            TreeEditor.Link(parent, node, null);
        }
    }

    private record struct OpenElement(SharedShape Shape, bool KeepsBlanks)
    {
        /// <summary>Where its children start among the pending ones; -1 once they are linked.</summary>
        public int FirstPending { get; set; }

        public int Leaves { get; set; }
    }
}
