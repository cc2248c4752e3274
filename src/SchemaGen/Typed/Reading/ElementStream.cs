using System.Runtime.CompilerServices;
using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Loading;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Validates a whole document but builds only the elements of one type, handing each over as it ends.</summary>
internal sealed class ElementStream : TreeBuilder
{
    private readonly DocumentInput _input;
    private readonly DomDocument _document;
    private readonly ElementType _wanted;
    private readonly DomDocumentFragment _holder;
    private readonly Queue<DomElement> _ready = new();
    private readonly bool _appliesChanges;
    private int _depthInWanted;
    private int _pendingChangeDepth;

    private ElementStream(ElementBinding binding, DocumentInput input, DomDocument document, bool appliesChanges)
        : base(document, input.Open(document.Options), SettingsFor(binding, input, document))
    {
        _input = input;
        _document = document;
        _wanted = binding.Type;
        _appliesChanges = appliesChanges;
        _holder = new(document);
        IsForWrappers = true;
    }

    protected override bool IgnoresLeaves => _depthInWanted == 0;

    /// <summary>With <paramref name="appliesChanges"/>, a recordset's pending inserts and updates count as rows.</summary>
    public static IEnumerable<T> Read<T>(
        ElementBinding<T> binding, Func<DocumentInput> open, DomOptions? options, bool appliesChanges = false)
        where T : XdrElement
    {
        using DocumentInput input = open();
        using var stream = new ElementStream(binding, input, new(options), appliesChanges);
        while (!stream.IsFinished)
        {
            stream.Read();
            while (stream.TakeReady() is { } element)
                yield return binding.Create(element);
        }
    }

    public static async IAsyncEnumerable<T> ReadAsync<T>(
        ElementBinding<T> binding,
        Func<DocumentInput> open,
        DomOptions? options,
        bool appliesChanges,
        [EnumeratorCancellation] CancellationToken cancellation)
        where T : XdrElement
    {
        using DocumentInput input = open();
        using var stream = new ElementStream(binding, input, new(options), appliesChanges);
        while (!stream.IsFinished)
        {
            await stream.ReadAsync(cancellation).ConfigureAwait(false);
            while (stream.TakeReady() is { } element)
                yield return binding.Create(element);
        }
    }

    // IDs belong to the plan and not to the element, which must be free to be collected.
    protected override IIdOwner OnStartElement(TagPlan plan)
    {
        bool isWanted = plan.Type == _wanted || (_appliesChanges && plan.Name.Is(XdrNamespaces.Rowset, "update"));
        if (_depthInWanted == 0 && (!isWanted || _pendingChangeDepth > 0))
        {
            if (_pendingChangeDepth == 0 && HidesRows(plan.Name))
                _pendingChangeDepth = Tokens.Depth;
            return plan;
        }

        if (_depthInWanted++ == 0)
            Parent = _holder;
        var element = (DomElement)base.OnStartElement(plan);
        if (isWanted && (!_appliesChanges || _depthInWanted == 1))
            _ready.Enqueue(element);
        return plan;
    }

    protected override void OnLeaf(TagPlan plan, string text)
    {
        if (_depthInWanted > 0)
            base.OnLeaf(plan, text);
    }

    protected override bool TryTakeIndent(string indent) => _depthInWanted == 0 || base.TryTakeIndent(indent);

    protected override void OnToken(XmlToken token)
    {
        if (_depthInWanted == 0 && token != XmlToken.DocumentType)
        {
            if (Tokens.Depth < _pendingChangeDepth)
                _pendingChangeDepth = 0;
            if (token == XmlToken.EndOfInput && !HasSchemaApplied
                && _document.SchemaSet.Provider is CompiledSchemas { HasMatchedInline: false })
            {
                throw new FatalProblemException(Catalogue.ColumnsDiffer.At(
                    TextPosition.Start,
                    $"'{RootName}' holds no '{_wanted.Name}' rows, and no inline schema that declares them."));
            }

            return;
        }

        base.OnToken(token);
        if (token != XmlToken.EndTag || --_depthInWanted > 0)
            return;

        DomNode element = _holder.FirstBuiltChild!;
        element.Parent = null;
        element.Previous = null;
        _holder.StoreNothing();
        IsPaused = true;
    }

    private static ReaderSettings SettingsFor(ElementBinding binding, DocumentInput input, DomDocument document)
    {
        ReaderSettings settings =
            new DocumentLoader(document, input, CompiledSchemas.ForRows(binding, document.Options)).Prepare();
        return settings with { Syntax = settings.Syntax with { IsStreaming = true } };
    }

    private bool HidesRows(XmlName name) =>
        name.Namespace == XdrNamespaces.Rowset
        && (name.Local is "update" or "delete" || (name.Local == "insert" && !_appliesChanges));

    // Nothing is handed over once an error is known.
    private DomElement? TakeReady()
    {
        if (HasProblems)
            throw new InvalidDocumentException(_input.Describe(Problems, _document.Options));
        if (!_ready.TryDequeue(out DomElement? element) || !element.Name.Is(XdrNamespaces.Rowset, "update"))
            return element;

        StoredRow update = RowContainer.Update(element, row => row.Type == _wanted);
        return PendingUpdate.Apply(update.Element, update.Changes!);
    }
}
