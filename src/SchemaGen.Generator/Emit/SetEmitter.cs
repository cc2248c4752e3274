using SchemaGen.Generator.Binding;
using SchemaGen.Generator.CSharp;

namespace SchemaGen.Generator.Emit;

/// <summary>Writes the one C# file of a set file: its class, further parts of the schemas' classes, and its holder.</summary>
internal sealed class SetEmitter(NamedSet set, IReadOnlyList<SetSchema> schemas, List<TargetProperty> properties)
{
    private const string CodeGen = "global::SchemaGen.CodeGen";

    private readonly CodeWriter _code = new();

    // Numbered, because classes of one name may stand in several namespaces.
    private readonly Dictionary<NameRequest, string> _fields = properties
        .Select((property, index) => (property.Request, Field: $"{property.Request.Name}_{index + 1}"))
        .ToDictionary(entry => entry.Request, entry => entry.Field);

    /// <param name="hasClass">False if the name of the set's class is taken.</param>
    public string Write(bool hasClass)
    {
        FileEmitter.WriteHeader(_code, set.FileName);
        if (hasClass)
            InNamespace(set.NamespaceInSource, WriteClass);
        foreach (IGrouping<NamedSchema, TargetProperty> schema in properties.GroupBy(property => property.Home))
            InNamespace(schema.Key.NamespaceInSource, () => WriteParts(schema));
        InNamespace(set.HolderNamespace, WriteHolder);
        return _code.ToString();
    }

    private void InNamespace(string name, Action write)
    {
        if (name.Length == 0)
        {
            write();
            return;
        }

        _code.Gap();
        _code.Open($"namespace {name}");
        write();
        _code.Close();
    }

    private void WriteClass()
    {
        string name = Identifiers.InSource(set.ClassName);
        string contract = $"{CodeGen}.IGeneratedSet<{name}>";
        string visibility = set.IsInternal ? "internal" : "public";
        _code.Document(new(
            null,
            $"Folders of documents whose keys and references {Descriptions.Code(set.FileName)} describes. "
                + "<c>Load</c> reads them."));
        _code.Open($"{visibility} sealed partial class {name} : global::SchemaGen.DocumentSet<{name}>, {contract}");
        _code.Line($"private {name}({CodeGen}.SetContent content) : base(content) {{ }}");
        _code.Gap();
        _code.Line($"static {CodeGen}.SetBinding {contract}.Binding => {set.Holder}.Binding;");
        _code.Gap();
        _code.Line($"static {name} {contract}.Create({CodeGen}.SetContent content) => new(content);");
        _code.Close();
    }

    private void WriteParts(IEnumerable<TargetProperty> ofSchema)
    {
        foreach (IGrouping<string, TargetProperty> owner in ofSchema.GroupBy(property => property.Owner.Name))
        {
            _code.Gap();
            _code.Open($"partial class {Identifiers.InSource(owner.Key)}");
            foreach (TargetProperty property in owner)
                WriteProperty(property);
            _code.Close();
        }
    }

    private void WriteProperty(TargetProperty property)
    {
        string field = $"{set.Holder}.{_fields[property.Request]}";
        string declaration = $"{(property.IsInternal ? "internal" : "public")} {property.Type} {property.Request.Name}";
        _code.Document(new(null, Describe(property)));
        _code.Line("/// <exception cref=\"global::SchemaGen.Dom.InvalidDocumentException\">"
            + "A key is read that no such record in the set has.</exception>");
        if (property.IsList)
        {
            _code.Line($"{declaration} => {field}.Get(this);");
            return;
        }

        _code.Open(declaration);
        _code.Line($"get => {field}.Get(this);");
        _code.Line($"set => {field}.Set(this, value);");
        _code.Close();
    }

    private string Describe(TargetProperty property)
    {
        string kinds = string.Join(" or ", property.Rule.Targets.Select(kind => Descriptions.Code(kind.ToString())));
        string text = Descriptions.Code(property.TextName);
        if (property.IsList)
            return $"The {kinds} records whose keys {text} holds. Adding a record writes its key.";

        IEnumerable<string> words = set.Definition.NoneWords.Select(word => $" or {Descriptions.Code(word)}");
        return $"The {kinds} whose key {text} holds; null if that is absent or empty{string.Concat(words)}. "
            + "Assigning a record writes its key.";
    }

    // The members stand here, after the binding, because the parts of a class are initialised in no defined order.
    private void WriteHolder()
    {
        _code.Open($"internal static class {set.HolderName}");
        _code.Line($"internal static readonly {CodeGen}.SetBinding Binding = new(");
        _code.Depth++;
        _code.Line($"{CSharpText.Literal(set.FileName)},");
        foreach (string line in CSharpText.RawXmlLines(set.Text.Replace("\r\n", "\n").Replace('\r', '\n').TrimEnd('\n')))
            _code.Line(line);

        _code.Open($"new (string, {CodeGen}.SchemaBinding)[]");
        foreach (SetSchema entry in schemas)
            _code.Line($"({CSharpText.Literal(entry.Path)}, {entry.Schema.BindingInSource}),");
        _code.Close(");");
        _code.Depth--;

        foreach (TargetProperty property in properties)
        {
            string owner = $"{CodeGen}.SchemaBinding.Of<{property.Home.Qualify(property.Owner.Name)}>()";
            string method = property.IsList ? "Targets" : "Target";
            _code.Gap();
            _code.Line($"internal static readonly {CodeGen}.XdrMember<{property.Type}> {_fields[property.Request]} =");
            _code.Continuation(
                $"Binding.{method}<{property.RecordType}>({owner}, {CSharpText.Literal(property.Rule.Step.ToString())});");
        }

        _code.Close();
    }
}
