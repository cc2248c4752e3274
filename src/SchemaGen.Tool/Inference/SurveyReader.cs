using System.Text;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Inference;

/// <summary>Adds a document's values to a survey. It opens no schema, so a missing or broken one hides nothing.</summary>
internal sealed class SurveyReader(TextSource source, string location, FolderSurvey survey, SurveyedFile file)
    : DocumentReader(source, new(new SyntaxOptions { Url = location }, new SchemaSet(new NoSchemaFiles())) { Validates = false })
{
    private readonly Stack<SurveyedElement> _open = [];
    private readonly StringBuilder _text = new();

    // How many elements of a schema are open. What a schema holds is no data.
    private int _schemaDepth;
    private bool _isInLeaf;

    protected override IIdOwner OnStartElement(TagPlan plan)
    {
        if (_schemaDepth > 0 || XdrNamespaces.IsSchemaElement(plan.Name) || plan.Name.Is(XdrNamespaces.Xsd, "schema"))
        {
            _schemaDepth++;
            _isInLeaf = false;
            return plan;
        }

        SurveyedElement element = Start(plan.Name);
        for (int i = 0; i < plan.GivenCount; i++)
        {
            XmlName name = plan.Names[i];
            if (name.DeclaredPrefix is null && !XdrNamespaces.IsDataTypes(name.Namespace))
                Add(element, new(ValueSource.Attribute, name.Local), Tokens.Values[i].Value);
        }

        _open.Push(element);
        _text.Clear();
        _isInLeaf = true;
        return plan;
    }

    protected override void OnLeaf(TagPlan plan, string text)
    {
        if (_schemaDepth == 0)
            EndLeaf(Start(plan.Name), text);
    }

    protected override void OnToken(XmlToken token)
    {
        if (token is XmlToken.Text or XmlToken.CData or XmlToken.Blank && _isInLeaf)
        {
            _text.Append(Tokens.Text.Value);
        }
        else if (token == XmlToken.EndTag && _schemaDepth > 0)
        {
            _schemaDepth--;
        }
        else if (token == XmlToken.EndTag)
        {
            SurveyedElement element = _open.Pop();
            if (_isInLeaf)
                EndLeaf(element, _text.ToString());
        }
    }

    private SurveyedElement Start(XmlName name)
    {
        long number = survey.NextElementNumber();
        _open.TryPeek(out SurveyedElement? parent);
        ElementGroup group = survey.GroupOf(parent?.Group, name.Local);
        group.Add(file, parent?.Number ?? number, XdrNamespaces.LocationIn(name.Namespace));
        return new(group, number);
    }

    private void EndLeaf(SurveyedElement leaf, string text)
    {
        _isInLeaf = false;
        Add(leaf, new(ValueSource.OwnText, ""), text);
        if (_open.TryPeek(out SurveyedElement? parent))
            Add(parent, new(ValueSource.Child, leaf.Group.Name), text);
    }

    private void Add(SurveyedElement holder, ValueStep step, string text)
    {
        if (XmlChars.Trim(text) is { Length: > 0 } value)
            holder.Group.ColumnAt(step).Add(value, file.Place.Layer, holder.Number);
    }

    private sealed record SurveyedElement(ElementGroup Group, long Number);

    private sealed class NoSchemaFiles : SchemaProvider
    {
        public override XdrSchema? Known(string namespaceUri) => null;

        public override XdrSchema? Load(string location, XdrSchema? referrer, TextRange usedAt) => null;
    }
}
