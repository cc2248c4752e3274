using System.Xml.Linq;
using SchemaGen.Xdr;
using static SchemaGen.Tool.Xsd.Xs;

namespace SchemaGen.Tool.Xsd;

/// <summary>
/// Writes XDR's datatypes. Each also accepts an empty value, so most become a union of an XSD type and <see cref="Blank"/>.
/// </summary>
internal sealed class SimpleTypes(Scope scope)
{
    private const string SpacedDateTime =
        @"[0-9]{4}-[0-9]{2}-[0-9]{2} [0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?(Z|[+\-][0-9]{2}:[0-9]{2})?";

    private readonly Dictionary<Declaration, string> _names = [];
    private readonly HashSet<string> _taken = [];

    public string Blank => scope.Helper("xdr.blank", () => Pattern("xs:string", @"\s*").Define());

    /// <summary>The name of a declaration's type, which is defined on first use.</summary>
    public string NameOf(Declaration declaration)
    {
        ValueRule rule = declaration.Rule;
        if (rule is { Values.Count: 0, MinLength: null, MaxLength: null })
        {
            return rule.Kind == DataKind.String
                ? "xs:string"
                : scope.Helper($"xdr.{rule.Type.Name}", () => Union(FormsOf(rule.Type)));
        }

        if (!_names.TryGetValue(declaration, out string? name))
        {
            name = Enumerable.Range(1, _taken.Count + 1)
                .Select(number => $"{declaration.Name}.value{(number > 1 ? number : "")}")
                .First(_taken.Add);
            _names[declaration] = scope.Helper(name, () => Restricted(rule));
        }

        return name;
    }

    private XElement Restricted(ValueRule rule)
    {
        if (rule.Values.Count > 0)
        {
            IEnumerable<string> values = rule.Values.Where(value => rule.Check(value) is null);
            return Union([new("xs:token", [.. values.Select(value => Facet("enumeration", value))])]);
        }

        if (rule.Kind is not (DataKind.String or DataKind.Hex or DataKind.Base64))
        {
            string lengths = $".{{{rule.MinLength ?? 0},{rule.MaxLength}}}";
            return Union(FormsOf(rule.Type).Select(form => form.Narrowed(Facet("pattern", lengths))));
        }

        Form bounded = FormsOf(rule.Type)[0] with
        {
            Facets =
            [
                rule.MinLength is { } min ? Facet("minLength", min) : null,
                rule.MaxLength is { } max ? Facet("maxLength", max) : null,
            ],
        };
        if (rule.MinLength is null or 0)
            return bounded.Define();
        return rule.Kind == DataKind.String
            ? Element("simpleType", Element("union", bounded.Define(), new Form("xs:string", Facet("length", 0)).Define()))
            : Union([bounded]);
    }

    private XElement Union(IEnumerable<Form> forms)
    {
        ILookup<bool, Form> isNamed = forms.Append(new(Blank)).ToLookup(form => form.Facets.Length == 0);
        return Element(
            "simpleType",
            Element(
                "union",
                With("memberTypes", string.Join(' ', isNamed[true].Select(form => form.Base))),
                isNamed[false].Select(form => form.Define())));
    }

    private static Form[] FormsOf(DataType type) => type.Name switch
    {
        _ when type == DataType.RowsetBoolean =>
            [new("xs:boolean"), Pattern("xs:token", "[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]")],
        "char" => [new("xs:token", Facet("length", 1))],
        "number" => [new("xs:decimal"), Finite("xs:double")],
        "fixed.14.4" =>
            [
                new(
                    "xs:decimal",
                    Facet("fractionDigits", 4),
                    Facet("minExclusive", "-100000000000000"),
                    Facet("maxExclusive", "100000000000000")),
            ],
        "date.tz" => [new("xs:date")],
        "dateTime" => [new("xs:dateTime"), new("xs:date"), Pattern("xs:token", SpacedDateTime)],
        "dateTime.tz" => [new("xs:dateTime"), new("xs:date")],
        "uuid" => [Pattern("xs:token", @"[{(]?-*([0-9A-Fa-f]-*){32}[})]?")],
        "uri" => [new("xs:anyURI")],
        "nmtoken" => [new("xs:NMTOKEN")],
        "nmtokens" => [new("xs:NMTOKENS")],
        "entity" => [new("xs:ENTITY")],
        "entities" => [new("xs:ENTITIES")],
        "notation" => [new("xs:NCName")],
        _ => [FormOf(type.Kind)],
    };

    private static Form FormOf(DataKind kind) => kind switch
    {
        DataKind.Boolean => new("xs:boolean"),
        DataKind.SByte => new("xs:byte"),
        DataKind.Int16 => new("xs:short"),
        DataKind.Int32 => new("xs:int"),
        DataKind.Int64 => new("xs:long"),
        DataKind.Byte => new("xs:unsignedByte"),
        DataKind.UInt16 => new("xs:unsignedShort"),
        DataKind.UInt32 => new("xs:unsignedInt"),
        DataKind.UInt64 => new("xs:unsignedLong"),
        DataKind.Single => Finite("xs:float"),
        DataKind.Double => Finite("xs:double"),
        DataKind.Decimal => new("xs:decimal"),
        DataKind.Date => new("xs:date"),
        DataKind.Time or DataKind.TimeOffset => new("xs:time"),
        DataKind.Hex => new("xs:hexBinary"),
        DataKind.Base64 => new("xs:base64Binary"),
        DataKind.Id => new("xs:ID"),
        DataKind.IdRef => new("xs:IDREF"),
        DataKind.IdRefs => new("xs:IDREFS"),
        _ => new("xs:string"),
    };

    // The pattern keeps NaN out, and the bounds a number that overflows.
    private static Form Finite(string baseType) =>
        new(baseType, Facet("pattern", @"[0-9+\-.eE]+"), Facet("minExclusive", "-INF"), Facet("maxExclusive", "INF"));

    private static Form Pattern(string baseType, string pattern) => new(baseType, Facet("pattern", pattern));

    /// <summary>One way to write a value: a named type or another form, and the facets that narrow it.</summary>
    private sealed record Form(object Base, params XElement?[] Facets)
    {
        // Two patterns in one restriction are alternatives, so a further one needs a restriction of its own.
        public Form Narrowed(XElement facet) => new(Facets.Length == 0 ? Base : this, facet);

        public XElement Define() =>
            Element("simpleType", Element("restriction", Base is Form inner ? inner.Define() : With("base", Base), Facets));
    }
}
