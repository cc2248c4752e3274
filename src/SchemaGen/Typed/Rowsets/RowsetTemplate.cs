using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>The text of a document that has a schema and no rows yet, laid out as ADO or SQL Server would.</summary>
internal static class RowsetTemplate
{
    public static string For(XdrSchema schema)
    {
        SourceElement source = schema.Source;
        var root = new SourceElement(new XmlName(schema.IsRowset ? "xml" : "root", ""), default, null);
        List<SourceAttribute> hoisted = schema.IsRowset
            ? source.Attributes.FindAll(attribute => attribute.Name.Prefix == "xmlns")
            : [];
        root.Attributes.AddRange(hoisted);

        string data = "";
        if (schema.IsRowset)
        {
            PrefixOf(root, schema.InlineNamespace!, "z");
            data = $"<{PrefixOf(root, XdrNamespaces.Rowset, "rs")}:data/>";
        }

        // The schema keeps the indentation that it had in its file, which its end tag shows.
        string indent = source.Children is [.., SourceText { IsBlank: true } last]
            ? last.Value[(last.Value.LastIndexOf('\n') + 1)..]
            : "";
        string body =
            SourceWriter.Write(source, element => element == source ? element.Attributes.Except(hoisted) : element.Attributes);
        string startTag = SourceWriter.Write(root)[..^2];
        string rest = data.Length == 0 ? "" : $"\n{indent}{data}";
        return $"{startTag}>\n{indent}{body}{rest}\n</{root.Name}>\n".Replace(
            "\n", Environment.NewLine, StringComparison.Ordinal);
    }

    private static string PrefixOf(SourceElement root, string uri, string usual)
    {
        if (root.Attributes.Find(attribute => attribute.Value == uri) is { } declared)
            return declared.Name.Local;

        while (root.LookupNamespace(usual) is not null)
            usual += "_";
        root.Attributes.Add(new(new XmlName($"xmlns:{usual}", NamespaceScope.Xmlns), uri));
        return usual;
    }
}
