using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Reads <c>AttributeType</c> declarations and <c>attribute</c> references.</summary>
internal sealed class AttributeReader(SchemaReader reader)
{
    public AttributeType? Declare(SourceElement source, Dictionary<string, AttributeType> scope)
    {
        IReadOnlyList<SourceElement> parts = reader.Vocabulary.Check(source);
        SourceAttribute? name = reader.NameOf(source);
        var type = new AttributeType(name?.Value ?? "", reader.Schema, source)
        {
            Rule = reader.Values.Read(source, parts),
            IsRequired = IsRequired(source),
            Target = reader.TargetOf(source),
        };
        type.Default = DefaultOf(source, type);
        if (name is null)
            return null;
        if (name.Value == "xmlns")
        {
            reader.Problems.Add(Catalogue.BadName.At(
                name.ValueRange,
                "'xmlns' declares a namespace and is allowed everywhere, so it cannot be an AttributeType. Remove it."));
        }
        else if (scope.TryGetValue(name.Value, out AttributeType? first))
        {
            reader.ReportDuplicate(name, first);
        }
        else
        {
            return scope[name.Value] = type;
        }

        return null;
    }

    public void ReadUses(ElementType owner, IReadOnlyList<SourceElement> parts)
    {
        foreach (SourceElement part in parts)
        {
            if (part.Name.Local is "AttributeType" or "attribute")
            {
                ReadAll(owner, parts);
                return;
            }
        }
    }

    private void ReadAll(ElementType owner, IReadOnlyList<SourceElement> parts)
    {
        Dictionary<string, AttributeType> locals = [];
        owner.LocalAttributeTypes = [.. parts.Where(part => part.Name.Local == "AttributeType")
            .Select(part => Declare(part, locals)).OfType<AttributeType>()];
        List<SourceElement> references = [.. parts.Where(part => part.Name.Local == "attribute")];
        if (reader.Schema.IsRowset)
            ReadColumns(owner, references, locals);
        foreach (SourceElement reference in references)
            Add(owner, reference, locals);

        List<AttributeType> ids = [.. owner.Attributes.Select(use => use.Type).Union(owner.LocalAttributeTypes)
            .OfType<AttributeType>().Where(type => type.Rule.Kind == DataKind.Id)];
        if (ids.Count > 1)
        {
            SourceElement culprit = ids[1].Source!.Parent == owner.Source ? ids[1].Source! : owner.Source!;
            reader.Problems.Add(Catalogue.SecondId.At(
                culprit.Range,
                $"'{owner.Name}' has two ID attributes, '{ids[0].Name}' and '{ids[1].Name}'. Both identify it here, "
                    + "but other validators allow one."));
        }
    }

    // In a recordset every local definition is a column, referenced or not, in the order of the definitions.
    private void ReadColumns(ElementType row, List<SourceElement> references, Dictionary<string, AttributeType> locals)
    {
        ILookup<string?, SourceElement> byName = references.ToLookup(reference => reference.Attribute("type")?.Value);
        HashSet<SourceElement> used = [];
        foreach (AttributeType column in row.LocalAttributeTypes)
        {
            if (byName[column.Name].FirstOrDefault() is { } reference && used.Add(reference))
                Add(row, reference, locals);
            else
                row.TryAdd(new AttributeUse(new XmlName(column.Name, ""), row.Attributes.Count, null).Of(column));
        }

        references.RemoveAll(used.Contains);
    }

    private void Add(ElementType owner, SourceElement source, Dictionary<string, AttributeType> locals)
    {
        reader.Vocabulary.Check(source);
        bool isRequired = IsRequired(source);
        if (reader.Vocabulary.Required(source, "type") is not { } written
            || reader.Resolve(source, written, isAttribute: true) is not { } name)
        {
            return;
        }

        AttributeType? type = name.Namespace switch
        {
            null => locals.TryGetValue(name.Local, out AttributeType? local) ? local : reader.Schema.FindAttribute(name.Local),
            NamespaceScope.Xml => AttributeType.Predefined(name.Local),
            _ => null,
        };

        // To ADO a reference to nothing is a column of text.
        if (type is null && name.Namespace is null && reader.Schema.IsProgramWritten)
        {
            type = new(name.Local, reader.Schema, source);
            locals[name.Local] = type;
            owner.LocalAttributeTypes = [.. owner.LocalAttributeTypes, type];
        }

        if (type is null && name.Namespace is null or NamespaceScope.Xml)
        {
            string hint = Suggestions.DidYouMean(
                written.Value, [.. locals.Keys, .. reader.Schema.GlobalAttributes.Keys, "xml:lang", "xml:space"]);
            reader.Problems.Add(Catalogue.UnknownAttributeType.At(written.ValueRange,
                $"'{owner.Name}' refers to the attribute '{written.Value}', which no AttributeType declares."
                    + $"{(hint.Length > 0 ? hint : $" Add <AttributeType name=\"{name}\"/>.")}"));
            return;
        }

        var use = new AttributeUse(
            new XmlName(XmlChars.Trim(written.Value), name.Namespace ?? ""), owner.Attributes.Count, source)
        {
            IsRequired = isRequired,
            Default = DefaultOf(source, type),
            Target = reader.TargetOf(source),
        };
        if (!owner.TryAdd(type is null ? use : use.Of(type)))
        {
            reader.Problems.Add(Catalogue.DuplicateAttributeUse.At(
                written.ValueRange, $"'{owner.Name}' lists the attribute '{written.Value}' twice. Remove one."));
        }
    }

    private bool IsRequired(SourceElement source) => reader.Vocabulary.Keyword(source, "required", "yes", "no") == "yes";

    private string? DefaultOf(SourceElement source, AttributeType? type)
    {
        if (source.Attribute("default") is not { } written)
            return null;

        string? fault = type?.Rule.Kind == DataKind.Id
            ? "an ID is unique, so it can have no default."
            : type?.Rule.Check(written.Value);
        if (fault is null)
            return written.Value;

        reader.Problems.Add(Catalogue.BadDefault.At(
            written.ValueRange, $"The attribute '{type!.Name}' cannot default to {XmlEscaping.Quote(written.Value)}: {fault}"));
        return null;
    }
}
