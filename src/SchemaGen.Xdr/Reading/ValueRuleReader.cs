using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Reads a declaration's datatype and facets, from its own attributes and its <c>datatype</c> child.</summary>
internal sealed class ValueRuleReader(SchemaReader reader)
{
    private static readonly Dictionary<string, string> s_xsdTypes = new(StringComparer.OrdinalIgnoreCase)
    {
        ["integer"] = "int",
        ["long"] = "i8",
        ["short"] = "i2",
        ["byte"] = "i1",
        ["double"] = "r8",
        ["bool"] = "boolean",
        ["unsignedLong"] = "ui8",
        ["unsignedInt"] = "ui4",
        ["unsignedShort"] = "ui2",
        ["unsignedByte"] = "ui1",
        ["positiveInteger"] = "ui4",
        ["nonNegativeInteger"] = "ui4",
        ["anyURI"] = "uri",
        ["guid"] = "uuid",
        ["hexBinary"] = "bin.hex",
        ["base64Binary"] = "bin.base64",
        ["token"] = "string",
        ["normalizedString"] = "string",
    };

    private readonly Dictionary<string, SourceAttribute> _facets = [];

    public ValueRule Read(SourceElement declaration, IReadOnlyList<SourceElement> parts)
    {
        _facets.Clear();
        Collect(declaration);
        SourceElement holder = declaration;
        foreach (SourceElement part in parts)
        {
            if (part.Name.Local != "datatype")
                continue;

            reader.Vocabulary.Check(holder = part);
            Collect(part);

            // To ADO a column without a type is text.
            if (!reader.Schema.IsRowset
                && !part.Attributes.Exists(attribute => attribute.Name.Local == "type" && attribute.Name.Namespace.Length > 0))
            {
                reader.Problems.Add(
                    Catalogue.MissingSchemaAttribute.At(part.Range, $"<{part.Name}> needs the attribute 'dt:type'."));
            }
        }

        if (_facets.Count == 0)
            return ValueRule.Untyped;

        string name = declaration.Attribute("name")?.Value ?? "";
        DataType? type = ReadType(name);
        if (type is null && Facet("type") is not null)
            return ValueRule.Untyped;
        if (reader.Schema.IsRowset)
            type = ColumnType(type, holder);

        bool hasValues = type?.Kind == DataKind.Enumeration || Facet("values") is not null;
        List<string>? values = hasValues ? ReadValues(name, type) : null;
        if (reader.Schema.IsProgramWritten && type?.Kind == DataKind.Enumeration && values is not { Count: > 0 })
            return ValueRule.Untyped;

        if (reader.Schema.IsRowset)
            return new(type, values, null, ColumnSize(type));

        return (Facet("minLength") ?? Facet("maxLength")) is { } facet
            ? WithLengths(name, type, values, facet, hasEffect: type is not null || declaration.Name.Local == "AttributeType")
            : new(type, values, null, null);
    }

    private SourceAttribute? Facet(string name) => _facets.TryGetValue(name, out SourceAttribute? facet) ? facet : null;

    private void Collect(SourceElement holder)
    {
        foreach (SourceAttribute attribute in holder.Attributes)
        {
            if (!XdrNamespaces.IsDataTypes(attribute.Name.Namespace))
                continue;
            if (Facet(attribute.Name.Local) is { } first)
            {
                reader.Problems.Add(Catalogue.RepeatedFacet.At(
                    attribute.NameRange, $"{attribute.Name} is already given on line {first.NameRange.Start.Line}. Keep one."));
            }
            else
            {
                _facets[attribute.Name.Local] = attribute;
            }
        }
    }

    private DataType? ReadType(string owner)
    {
        if (Facet("type") is not { } facet)
            return null;

        string name = XmlChars.Trim(facet.Value);
        if (DataType.Find(name) is { } type)
            return type;
        if (reader.Schema.IsRowset && name.Equals("currency", StringComparison.OrdinalIgnoreCase))
            return DataType.Find("number");

        string local = name.Substring(name.IndexOf(':') + 1);
        string hint = Suggestions.DidYouMean(
            s_xsdTypes.TryGetValue(local, out string? meant) ? meant : local, DataType.All.Select(known => known.Name));
        if (hint.Length == 0)
            hint = " Common ones are string, boolean, int, number, date, dateTime and enumeration.";
        reader.Problems.Add(Catalogue.UnknownDataType.At(
            facet.ValueRange, $"'{owner}' has the datatype {XmlEscaping.Quote(name)}, which XDR lacks.{hint}"));
        return null;
    }

    private List<string>? ReadValues(string owner, DataType? type)
    {
        SourceAttribute? facet = Facet("values");
        if (type?.Kind != DataKind.Enumeration)
        {
            if (facet is not null && type is null)
            {
                reader.Problems.Add(Catalogue.FacetWithoutEffect.At(
                    facet.NameRange, $"{facet.Name} has no effect on '{owner}'. Add {facet.Name.Prefix}:type=\"enumeration\"."));
            }
            else if (facet is not null)
            {
                reader.Problems.Add(Catalogue.BadEnumeration.At(
                    facet.NameRange,
                    $"'{owner}' lists values but has the type {type!.Name}. Write {facet.Name.Prefix}:type=\"enumeration\"."));
            }

            return null;
        }

        if (facet is null || XmlChars.IsBlank(facet.Value.AsSpan()))
        {
            reader.Problems.Add(Catalogue.BadEnumeration.At(
                Facet("type")!.ValueRange, $"The enumeration '{owner}' has no values. Add dt:values=\"a b c\"."));
            return null;
        }

        List<string> values = [];
        HashSet<string> seen = [];
        for (var tokens = new BlankSeparated(facet.Value); tokens.MoveNext();)
        {
            string value = tokens.Current.ToString();
            if (!XmlChars.IsNameToken(tokens.Current))
            {
                TextPosition start = facet.ValueRange.Start.After(facet.Value.AsSpan(0, tokens.Offset));
                reader.Problems.Add(Catalogue.BadEnumeration.At(
                    start.Spanning(value.Length),
                    $"{XmlEscaping.Quote(value)} cannot be a value of '{owner}'. "
                        + "Values are separated by spaces and hold letters, digits, '.', '-', '_' or ':'."));
            }
            else if (seen.Add(value))
            {
                values.Add(value);
            }
        }

        return values;
    }

    private ValueRule WithLengths(string owner, DataType? type, List<string>? values, SourceAttribute facet, bool hasEffect)
    {
        int? min = ReadLength("minLength");
        int? max = ReadLength("maxLength");
        if (min > max)
        {
            reader.Problems.Add(Catalogue.BadLength.At(
                Facet("minLength")!.ValueRange, $"The minLength of '{owner}', {min}, is above its maxLength, {max}."));
        }
        else if (hasEffect)
        {
            return new(type, values, min, max);
        }
        else
        {
            reader.Problems.Add(Catalogue.FacetWithoutEffect.At(
                facet.NameRange, $"{facet.Name} has no effect on '{owner}'. Add {facet.Name.Prefix}:type=\"string\"."));
        }

        return new(type, values, null, null);
    }

    private int? ReadLength(string name)
    {
        if (Facet(name) is not { } facet)
            return null;
        if (ScalarText.TryInteger(XmlChars.Trim(facet.Value.AsSpan()), 0, uint.MaxValue, out ulong length))
            return (int)Math.Min(length, int.MaxValue);

        reader.Problems.Add(Catalogue.BadLength.At(
            facet.ValueRange, $"{facet.Name} must be a whole number, zero or more, not {XmlEscaping.Quote(facet.Value)}."));
        return null;
    }

    // Some providers label money as i8, the size that it is stored in, and write it with a fraction all the same.
    private static DataType? ColumnType(DataType? type, SourceElement holder) =>
        type?.Kind == DataKind.Boolean ? DataType.RowsetBoolean
        : type?.Kind == DataKind.Int64 && holder.Attribute("dbtype", XdrNamespaces.Rowset)?.Value == "currency"
            ? DataType.Find("number")
        : type;

    // A column's maxLength is its storage size, which limits only text and bytes. Providers write 0 or -1 for "no limit".
    private int? ColumnSize(DataType? type) =>
        type?.Kind is null or DataKind.String or DataKind.Hex or DataKind.Base64 && Facet("maxLength") is { } facet
        && ScalarText.TryInteger(XmlChars.Trim(facet.Value.AsSpan()), 0, int.MaxValue, out ulong size) && size > 0
        ? (int)size
        : null;
}
