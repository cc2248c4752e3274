namespace SchemaGen.Syntax;

/// <summary>The validity constraints on declarations that can be judged only once the whole DTD is read.</summary>
internal static class DtdChecks
{
    public static void Run(Dtd dtd)
    {
        foreach (DtdEntity entity in dtd.Entities.Values)
        {
            if (entity.Notation is { } notation && !dtd.Notations.ContainsKey(notation))
                dtd.AddFault(entity.Place, $"The entity '{entity.Name}' names the notation '{notation}', which is not declared.");
        }

        foreach (KeyValuePair<string, DtdAttributeList> list in dtd.Attributes)
        {
            HashSet<DtdAttributeType> seen = [];
            foreach (DtdAttribute attribute in list.Value.All)
            {
                if (attribute.Type is DtdAttributeType.Id or DtdAttributeType.Notation && !seen.Add(attribute.Type))
                {
                    dtd.AddFault(attribute.Place,
                        $"'{attribute.Name}' is a second {attribute.TypeName} attribute of '{list.Key}', "
                            + "which may have only one.");
                }

                CheckDefault(dtd, attribute);
                if (attribute.Type == DtdAttributeType.Notation)
                    CheckNotations(dtd, list.Key, attribute);
            }
        }
    }

    private static void CheckDefault(Dtd dtd, DtdAttribute attribute)
    {
        if (attribute.Default is not { } value)
            return;

        if (attribute.Type == DtdAttributeType.Id)
        {
            dtd.AddFault(attribute.Place, $"The ID attribute '{attribute.Name}' must be #IMPLIED or #REQUIRED.");
        }
        else if (attribute.Expectation(value) is { } expected)
        {
            dtd.AddFault(attribute.Place,
                $"The default of '{attribute.Name}' is {XmlEscaping.Quote(value)}, but must be {expected}.");
        }
    }

    private static void CheckNotations(Dtd dtd, string element, DtdAttribute attribute)
    {
        foreach (string notation in attribute.Choices!.Where(choice => !dtd.Notations.ContainsKey(choice)))
        {
            dtd.AddFault(attribute.Place,
                $"The attribute '{attribute.Name}' lists the notation '{notation}', which is not declared.");
        }

        if (dtd.Elements.TryGetValue(element, out DtdElement? declared) && declared.Content == DtdContent.Empty)
        {
            dtd.AddFault(attribute.Place,
                $"The element '{element}' is EMPTY, so it cannot have the NOTATION attribute '{attribute.Name}'.");
        }
    }
}
