namespace SchemaGen.Syntax;

/// <summary>Reads ATTLIST declarations.</summary>
internal static class AttributeDeclarations
{
    private const string Types = "CDATA, ID, IDREF, IDREFS, ENTITY, ENTITIES, NMTOKEN, NMTOKENS, NOTATION or '('";

    public static void Read(DtdScanner scanner)
    {
        bool isExternal = !scanner.IsInDocument;
        scanner.RequireBlanks("'<!ATTLIST'");
        string element = scanner.ReadQualifiedName("the name of an element");
        while (scanner.SkipBlanks() && scanner.Next != '>')
        {
            DtdPlace place = scanner.Place;
            string name = scanner.ReadQualifiedName("the name of an attribute or '>'");
            scanner.RequireBlanks($"'{name}'");
            DtdAttributeType type = ReadType(scanner);
            var attribute = new DtdAttribute(name, type)
            {
                Choices = type is DtdAttributeType.Enumeration or DtdAttributeType.Notation ? ReadChoices(scanner, type) : null,
                IsDeclaredExternally = isExternal,
                Place = place,
            };
            scanner.RequireBlanks($"the type of '{name}'");
            ReadDefault(scanner, attribute);
            if (scanner.KeepsDeclarations)
                (scanner.Dtd.AttributesOf(element) ?? (scanner.Dtd.Attributes[element] = new())).Add(attribute);
        }
    }

    private static DtdAttributeType ReadType(DtdScanner scanner)
    {
        if (scanner.Next == '(')
            return DtdAttributeType.Enumeration;

        string keyword = scanner.ReadName(Types);
        return keyword switch
        {
            "CDATA" => DtdAttributeType.CData,
            "ID" => DtdAttributeType.Id,
            "IDREF" => DtdAttributeType.IdRef,
            "IDREFS" => DtdAttributeType.IdRefs,
            "ENTITY" => DtdAttributeType.Entity,
            "ENTITIES" => DtdAttributeType.Entities,
            "NMTOKEN" => DtdAttributeType.NmToken,
            "NMTOKENS" => DtdAttributeType.NmTokens,
            "NOTATION" => DtdAttributeType.Notation,
            _ => throw scanner.Input.Fail(
                -keyword.Length, MsxmlCode.DeclarationSyntax, $"Expected {Types}, but found {XmlEscaping.Quote(keyword)}."),
        };
    }

    private static HashSet<string> ReadChoices(DtdScanner scanner, DtdAttributeType type)
    {
        if (type == DtdAttributeType.Notation)
            scanner.RequireBlanks("NOTATION");
        scanner.Expect("(", "to open the list of values");

        HashSet<string> choices = [];
        do
        {
            scanner.SkipBlanks();
            DtdPlace place = scanner.Place;
            string choice = type == DtdAttributeType.Notation
                ? scanner.ReadLocalName("the name of a notation")
                : scanner.ReadToken("a name token");
            if (!choices.Add(choice))
                scanner.Dtd.AddFault(place, $"The value '{choice}' is listed twice.");
            scanner.SkipBlanks();
        }
        while (scanner.Take("|"));

        return scanner.Take(")") ? choices : throw scanner.Expected("'|' or ')' in the list of values");
    }

    private static void ReadDefault(DtdScanner scanner, DtdAttribute attribute)
    {
        attribute.IsRequired = scanner.Take("#REQUIRED");
        if (attribute.IsRequired || scanner.Take("#IMPLIED"))
            return;

        attribute.IsFixed = scanner.Take("#FIXED");
        if (attribute.IsFixed)
            scanner.RequireBlanks("#FIXED");
        else if (scanner.Next is not ('"' or '\''))
            throw scanner.Expected("#REQUIRED, #IMPLIED, #FIXED or a value in quotes", MsxmlCode.MissingQuote);

        int length = scanner.OpenLiteral("a default value");
        attribute.Default = attribute.Normalize(scanner.References.DecodeAttribute(scanner.Input, 0, length).Value);
        scanner.Input.Consume(length + 1);
    }
}
