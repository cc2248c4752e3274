using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Validation;

/// <summary>Validates a tree, as it now stands, against a DTD. It changes nothing, so readers may run it at once.</summary>
internal sealed class DtdTreeValidator(Dtd dtd, ProblemList problems)
{
    private readonly Stack<DtdElementState> _open = new();

    public void Validate(DomElement root)
    {
        dtd.Faults.ForEach(problems.Add);
        if (root.TagName != dtd.Name)
        {
            Report(
                root,
                MsxmlCode.RootNameMismatch,
                $"The root element is '{root.TagName}', but the DOCTYPE names '{dtd.Name}'.");
        }

        var attributes = new DtdAttributeValidator(dtd, problems);
        foreach ((DomNode node, bool isEnd, XmlText? inline) in TreeWalk.Of(root))
        {
            if (isEnd)
            {
                if (node is DomElement)
                    End(_open.Pop());
                continue;
            }

            if (_open.TryPeek(out DtdElementState? parent))
                CheckChild(parent, node);
            if (node is DomElement element)
            {
                Start(element);
                attributes.Check(element);
            }

            if (inline is { } text)
                CheckText(_open.Peek(), node, text);
        }

        attributes.CheckReferences();
    }

    private void Start(DomElement element)
    {
        if (!dtd.Elements.TryGetValue(element.TagName, out DtdElement? declared))
        {
            Report(element, MsxmlCode.UndeclaredElement,
                "The DTD does not declare the element "
                    + $"'{element.TagName}'.{Suggestions.DidYouMean(element.TagName, dtd.Elements.Keys)}");
        }

        DtdContentModel? model = declared?.Model is null ? null : DtdContentModel.Of(declared);
        _open.Push(new(element, declared, model) { State = model?.Automaton.Start });
    }

    private void End(DtdElementState frame)
    {
        if (frame.Element.Trailing is { } blank)
            CheckText(frame, frame.Element, new(blank));
        if (frame.State is { IsComplete: false } state)
        {
            Refuse(frame, frame.Element,
                state == frame.Model!.Automaton.Start ? MsxmlCode.EmptyNotAllowed : MsxmlCode.IncompleteContent,
                $"The element '{frame.Element.TagName}' ends too early. "
                    + $"Expected {Suggestions.OneOf(frame.Model.Expected(state))}.");
        }
    }

    private void CheckChild(DtdElementState parent, DomNode child)
    {
        if (child.Leading is { } blank)
            CheckText(parent, child, new(blank));

        if (child is DomText text)
        {
            CheckText(parent, child, text.Stored);
        }
        else if (parent.Declared?.Content == DtdContent.Empty)
        {
            Refuse(parent, child, MsxmlCode.InvalidContent,
                $"'{parent.Element.TagName}' is declared EMPTY, so it cannot hold '{child.NodeName}'.");
        }
        else if (child is DomElement element)
        {
            CheckElement(parent, element);
        }
    }

    private void CheckElement(DtdElementState parent, DomElement child)
    {
        string Refusal(IEnumerable<string> allowed, string otherwise) =>
            $"'{parent.Element.TagName}' cannot hold the element '{child.TagName}' here. "
                + $"Expected {(allowed.Any() ? Suggestions.OneOf(allowed) : otherwise)}.";

        // An undeclared element is reported as that, and only once.
        bool isDeclared = dtd.Elements.ContainsKey(child.TagName);
        if (parent.Declared?.MixedNames is { } names && isDeclared && !names.Contains(child.TagName))
        {
            Report(child, MsxmlCode.InvalidContent, Refusal(names, "text only"));
        }
        else if (parent.State is { } state && (parent.State = parent.Model!.Next(state, child.TagName)) is null && isDeclared)
        {
            Report(child, MsxmlCode.InvalidContent,
                Refusal(parent.Model.Expected(state), $"the end of '{parent.Element.TagName}'"));
        }
    }

    private void CheckText(DtdElementState parent, DomNode place, XmlText text)
    {
        if (parent.Declared is not { Content: DtdContent.Empty or DtdContent.Children } declared
            || (text.Value.Length == 0 && place is not DomCDataSection))
        {
            return;
        }

        // Only literal white space may stand between elements: not a CDATA section, nor a reference to a space.
        if (declared.Content == DtdContent.Empty || place is DomCDataSection || !XmlChars.IsBlank(text.Source))
        {
            Refuse(parent, place, MsxmlCode.IllegalText,
                $"'{declared.Name}' cannot hold the text {XmlEscaping.Quote(text.Source)}. "
                    + $"{(declared.Content == DtdContent.Empty ? "It must be empty." : "It holds elements only.")}");
        }
        else if (dtd.IsStandalone && declared.IsDeclaredExternally)
        {
            Refuse(parent, place, MsxmlCode.Invalid,
                "The document is standalone, "
                    + $"but only a declaration outside it says that the white space in '{declared.Name}' is not text.");
        }
    }

    private void Refuse(DtdElementState frame, DomNode place, MsxmlCode code, string message)
    {
        if (!frame.HasRefused)
            Report(place.Line > 0 ? place : frame.Element, code, message);
        frame.HasRefused = true;
    }

    private void Report(DomNode node, MsxmlCode code, string message) =>
        problems.Add(Catalogue.InvalidByDtd.At(node.Position, message, code) with { Url = TreeWalk.UrlOf(node) });

    private sealed record DtdElementState(DomElement Element, DtdElement? Declared, DtdContentModel? Model)
    {
        /// <summary>Null without a content model, and after a child that did not fit it.</summary>
        public ContentState? State { get; set; }

        public bool HasRefused { get; set; }
    }
}
