using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Typed;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Rows;

/// <summary>
/// Picks the few rows that give the same <see cref="TableLayout"/> as all of them: each that is the first to have some
/// attribute, child, repetition or text, or a value that does not fit its type.
/// </summary>
internal sealed class RowSample
{
    private readonly Stack<Unvisited> _pending = new();
    private readonly Seen _top = new();

    /// <summary>Notes a row, and says whether it shows anything new.</summary>
    public bool Add(DomElement row)
    {
        bool isNew = false;
        _pending.Push(new(row, _top.Child(row.Name)));
        while (_pending.TryPop(out Unvisited visit))
        {
            isNew |= visit.Seen.Add(visit.Element);
            if (!visit.Element.HasChildNodes())
                continue;

            foreach (DomElement child in RowContainer.ElementsIn(visit.Element))
            {
                Seen seen = visit.Seen.Child(child.Name);
                isNew |= seen.AddParent(visit.Element);
                _pending.Push(new(child, seen));
            }
        }

        return isNew;
    }

    private readonly record struct Unvisited(DomElement Element, Seen Seen);

    // What the elements at one path have had.
    private sealed class Seen
    {
        private readonly Dictionary<TypeName, Seen> _children = [];
        private readonly Dictionary<TypeName, ValueProbe> _attributes = [];
        private readonly PlanCache<ValueProbe[]> _probesOfTag = new();
        private ValueProbe? _text;
        private XmlName? _lastName;
        private Seen? _lastChild;
        private DomElement? _lastParent;
        private bool _hasRepeated;
        private bool _hasText;

        public Seen Child(XmlName name)
        {
            if (ReferenceEquals(name, _lastName))
                return _lastChild!;

            var key = new TypeName(name.Namespace, name.Local);
            if (!_children.TryGetValue(key, out _lastChild))
            {
                _lastChild = new();
                _children[key] = _lastChild;
            }

            _lastName = name;
            return _lastChild;
        }

        public bool AddParent(DomElement parent)
        {
            bool isFirstRepeat = parent == _lastParent && !_hasRepeated;
            _hasRepeated |= isFirstRepeat;
            _lastParent = parent;
            return isFirstRepeat;
        }

        public bool Add(DomElement element)
        {
            bool isNew = _text is null;
            _text ??= new(element.Type?.Rule);
            if (element.HasChildNodes() && NodeText.Own(element) is var text && !XmlChars.IsBlank(text))
            {
                isNew |= _text.Add(text) || !_hasText;
                _hasText = true;
            }

            ValueProbe[] probes = _probesOfTag.Find(element) ?? _probesOfTag.Add(element, ProbesOf(element));
            for (int i = 0; i < probes.Length; i++)
                isNew |= probes[i].Add(element.AttributeValueAt(i));
            return isNew;
        }

        private ValueProbe[] ProbesOf(DomElement element)
        {
            var probes = new ValueProbe[element.AttributeCount];
            for (int i = 0; i < probes.Length; i++)
            {
                XmlName name = element.AttributeNameAt(i);
                var key = new TypeName(name.Namespace, name.Local);
                probes[i] = _attributes.GetValueOrDefault(key) ?? new(element.AttributeUseAt(i)?.Rule);
                _attributes[key] = probes[i];
            }

            return probes;
        }
    }

    // Follows the type that a column would have after the values so far.
    private sealed class ValueProbe(ValueRule? rule)
    {
        private const int SafeDigits = 28;

        private readonly TableColumn _column = new(RecordsetColumn.ForText(rule ?? ValueRule.Untyped));
        private Type? _type;

        public bool Add(string text)
        {
            if (_type == typeof(string) || (_type is not null && PlainlyFits(text)))
                return false;

            Type? before = _type;
            _column.MakeRoomFor(text);
            _type = _column.Type;
            return _type != before;
        }

        // Spares parsing the commonest values.
        private bool PlainlyFits(string text) => rule!.Kind switch
        {
            >= DataKind.SByte and <= DataKind.UInt64 => rule.Type.Accepts(text),
            DataKind.Decimal or DataKind.Double or DataKind.Single => text.Length <= SafeDigits && Cells.IsPlainNumber(text),
            _ => false,
        };
    }
}
