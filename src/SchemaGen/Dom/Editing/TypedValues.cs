using System.Globalization;
using SchemaGen.Syntax;
using SchemaGen.Values;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>Sets MSXML's <c>dataType</c> and <c>nodeTypedValue</c>.</summary>
internal static class TypedValues
{
    public static void SetType(DomNode node, string? name)
    {
        node.RequireWritable();
        if (node is not DomElement element)
        {
            throw new DomException(
                DomErrorCode.NotSupported, $"Only an element can be given a datatype, not a node of type {node.NodeTypeString}.");
        }

        DataType? type = string.IsNullOrEmpty(name) ? null : DataType.Find(name)
            ?? throw new DomException(DomErrorCode.NotSupported,
                $"'{name}' is not an XDR datatype.{Suggestions.DidYouMean(name, DataType.All.Select(known => known.Name))}");
        if (element.Type?.Rule.DeclaredType is { } declared)
        {
            if (declared.Name != type?.Name)
            {
                throw new DomException(
                    DomErrorCode.InvalidModification, $"The schema gives '{element.TagName}' the datatype {declared.Name}.");
            }

            return;
        }

        var written = (DomAttr?)element.Attributes.FirstOrDefault(
            attribute => attribute.QName!.Local == "dt" && XdrNamespaces.IsDataTypes(attribute.QName.Namespace));
        if (type is not null)
        {
            Check(node, new(type), NodeText.Own(element));
            (written ?? AddTypeAttribute(element)).Value = type.Name;
        }
        else if (written is not null)
        {
            element.RemoveAttributeNode(written);
        }
    }

    public static void SetValue(DomNode node, object? value)
    {
        DataType? type = node.TypeOfValue;
        string text;
        try
        {
            text = Format(value, type ?? DataType.String);
        }
        catch (ArgumentException e)
        {
            throw new DomException(
                DomErrorCode.TypeMismatch, $"'{node.NodeName}' cannot take this {value!.GetType().Name}. {e.Message}");
        }

        if (type is not null && value is not (null or string))
            text = Zones.Keep(IsInstant(value, type) ? value : null, text, NodeText.Own(node), type);
        if (value is not string)
            text = AdoValues.Spell(node.Declaration, text);
        if (type is not null)
            Check(node, node.Declaration?.Rule is { DeclaredType: not null } rule ? rule : new(type), text);
        node.Text = text;
    }

    // Any other DateTime is what a clock in the old zone shows.
    private static bool IsInstant(object value, DataType type) => value is DateTime moment
        && (type.Kind == DataKind.DateTime || (type.Name == "dateTime.tz" && moment.Kind != DateTimeKind.Unspecified));

    private static void Check(DomNode node, ValueRule rule, string text)
    {
        if ((rule.Check(text) ?? AdoValues.FaultIn(node.Declaration, text)) is { } fault)
            throw new DomException(DomErrorCode.TypeMismatch, $"'{node.NodeName}' cannot be {XmlEscaping.Quote(text)}: {fault}");
    }

    private static DomAttr AddTypeAttribute(DomElement element)
    {
        string? prefix = element.LookupPrefix(XdrNamespaces.DataTypes);
        for (int number = 0; prefix is null; number++)
        {
            string candidate = number == 0 ? "dt" : $"dt{number}";
            if (element.LookupNamespaceUri(candidate) is null)
                element.SetAttributeNS(NamespaceScope.Xmlns, $"xmlns:{prefix = candidate}", XdrNamespaces.DataTypes);
        }

        element.SetAttributeNS(XdrNamespaces.DataTypes, $"{prefix}:dt", "");
        return element.GetAttributeNodeNS(XdrNamespaces.DataTypes, "dt")!;
    }

    // Text is taken as already written; any other value is first brought to the datatype's .NET type where that is plain to do.
    private static string Format(object? value, DataType type)
    {
        value = (value, type.Kind) switch
        {
            (DateTime moment, DataKind.Date) => DateOnly.FromDateTime(moment),
            (DateTime moment, DataKind.Time or DataKind.TimeOffset) => TimeOnly.FromDateTime(moment),
            (DateTime { Kind: DateTimeKind.Utc } moment, DataKind.DateTimeOffset) => new DateTimeOffset(moment),
            (TimeSpan time, DataKind.Time or DataKind.TimeOffset) => TimeOnly.FromTimeSpan(time),
            (int code and >= 0 and <= char.MaxValue, DataKind.Char) => (char)code,
            _ => value,
        };
        if (value is null or string)
            return (string?)value ?? "";

        ValueCodec? codec = Codecs.All.Prepend(ValueCodec.For(type))
            .FirstOrDefault(candidate => candidate.ValueType.IsInstanceOfType(value));
        return codec?.FormatBoxed(value) ?? Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
    }
}
