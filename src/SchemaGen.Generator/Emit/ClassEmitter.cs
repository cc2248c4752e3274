using SchemaGen.Generator.Binding;
using SchemaGen.Generator.CSharp;

namespace SchemaGen.Generator.Emit;

/// <summary>Writes the wrapper classes. They only declare their members; the runtime does the work.</summary>
internal static class ClassEmitter
{
    private const string DomElement = "global::SchemaGen.Dom.DomElement";

    // No property's field can have this name, because no identifier is empty.
    private const string BindingField = ReservedNames.FieldPrefix;

    public static void Write(CodeWriter code, NamedSchema schema, ClassModel model, IEnumerable<string> withOwnConverter)
    {
        string name = Identifiers.InSource(model.Name);
        string element = Descriptions.Code(model.Type.Name);
        string baseClass = model.Items is { } items ? $"XdrListElement<{name}, {items.ItemType}>" : $"XdrElement<{name}>";
        string itemsArgument = model.Items is null ? "" : $", {FieldOf(model.Items)}";
        string binding = model.Properties.Exists(property => property.Name == "binding")
            ? BindingField
            : $"{BindingField}binding";

        code.Document(new(Descriptions.Prose(null, model.Type), $"The element {element}.{Descriptions.Facts(model.Type)}"));
        if (model.Items is not null)
        {
            string builder = $"typeof({Identifiers.InSource(schema.ExtensionsName)}), {CSharpText.Literal(BuilderOf(model))}";
            code.Line($"[global::System.Runtime.CompilerServices.CollectionBuilder({builder})]");
        }

        if (!withOwnConverter.Contains(model.Name))
            code.Line(JsonAttribute(name));
        code.Open($"{schema.Visibility} sealed partial class {name} : {baseClass}, IGeneratedElement<{name}>");
        code.Line($"private static readonly ElementBinding<{name}> {binding} =");
        code.Continuation($"{schema.Holder}.Binding.Element<{name}>({CSharpText.Literal(model.Type.Name)}, "
            + $"{CSharpText.Literal(JsonNames(model))});");
        foreach (PropertyModel property in model.Properties.Where(property => HasField(model, property)))
            code.Line($"private static readonly XdrMember<{property.Type}> {FieldOf(property)} = {binding}.{property.Binding};");

        code.Document(new(null, $"Makes a new, empty {element}."));
        code.Line($"public {name}() : base({binding}, null{itemsArgument}) {{ }}");
        code.Gap();
        code.Line($"private {name}({DomElement} node) : base({binding}, node{itemsArgument}) {{ }}");
        code.Gap();
        code.Line($"static ElementBinding<{name}> IGeneratedElement<{name}>.Binding => {binding};");
        code.Gap();
        code.Line($"static {name} IGeneratedElement<{name}>.Create({DomElement} node) => new(node);");

        foreach (PropertyModel property in model.Properties)
        {
            string modifiers = ReservedNames.IsHidden(property.Name, isList: model.Items is not null) ? "public new" : "public";
            string declaration = $"{modifiers} {property.Type} {Identifiers.InSource(property.Name)}";
            code.Document(property.Documentation);
            NumberedMember? numbered = HasField(model, property) ? null : property.Numbered;
            string getter = numbered is null
                ? $"{FieldOf(property)}.Get(this)"
                : $"{binding}.Get{numbered.Form}<{numbered.ValueType}>(this, {numbered.Number})";
            string setter = numbered is null
                ? $"{FieldOf(property)}.Set(this, value)"
                : $"{binding}.Set{numbered.Form}<{numbered.ValueType}>(this, {numbered.Number}, value)";
            code.Line(property.ItemType is null
                ? $"{declaration} {{ get => {getter}; set => {setter}; }}"
                : $"{declaration} => {getter};");
        }

        code.Close();
    }

    /// <summary>Writes the method through which the compiler builds a list class from a collection expression.</summary>
    public static void WriteBuilder(CodeWriter code, ClassModel model)
    {
        string name = Identifiers.InSource(model.Name);
        code.Document(new(null, $"Makes a {Descriptions.Code(model.Type.Name)} from a collection expression."));
        code.Line($"public static {name} {BuilderOf(model)}(global::System.ReadOnlySpan<{model.Items!.ItemType}> items) =>");
        code.Continuation($"global::SchemaGen.CodeGen.ListBuilder.Fill(new {name}(), items);");
    }

    public static void WriteRowset(CodeWriter code, NamedSchema schema, IEnumerable<string> withOwnConverter)
    {
        string name = NamedSchema.RowsetName;
        string row = Identifiers.InSource(schema.ClassOf(schema.RowType)!);
        code.Document(new(
            null,
            $"A document like {Descriptions.Code(schema.FileName)}: its schema, "
                + $"then {Descriptions.Code(schema.RowType!.Name)} rows."));
        if (!withOwnConverter.Contains(name))
            code.Line(JsonAttribute(name));
        code.Open($"{schema.Visibility} sealed partial class {name} : XdrRowset<{name}, {row}>, IGeneratedRowset<{name}>");
        code.Summary("Makes a document that has the schema and no rows.");
        code.Line($"public {name}() : base(null) {{ }}");
        code.Gap();
        code.Line($"private {name}({DomElement} root) : base(root) {{ }}");
        code.Gap();
        code.Line($"static {name} IGeneratedRowset<{name}>.Create({DomElement} root) => new(root);");
        code.Close();
    }

    private static string JsonAttribute(string name) =>
        $"[global::System.Text.Json.Serialization.JsonConverter(typeof(WrapperConverter<{name}>))]";

    // The runtime pairs these with the attributes, the children and the text. Reverse lists come after those.
    private static string JsonNames(ClassModel model)
    {
        HashSet<string?> rawTexts = [.. model.Properties.Select(property => property.RawText?.Name)];
        bool hasText = model.Type.Content is Xdr.ContentKind.TextOnly or Xdr.ContentKind.Mixed;
        int count = model.Type.Attributes.Count + model.Type.Children.Count + (hasText ? 1 : 0);
        IEnumerable<string> names = model.Properties.Select(property => property.Name);
        return string.Join(" ", names.Where(name => !rawTexts.Contains(name)).Take(count));
    }

    private static string BuilderOf(ClassModel list) => $"{list.Name}From";

    // A list class hands the accessor of its items to its base class.
    private static bool HasField(ClassModel model, PropertyModel property) =>
        property.Numbered is null || ReferenceEquals(property, model.Items);

    private static string FieldOf(PropertyModel property) => ReservedNames.FieldPrefix + property.Name;
}
