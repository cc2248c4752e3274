namespace SchemaGen.Syntax;

/// <summary>Reads ELEMENT declarations.</summary>
internal static class ElementDeclarations
{
    private const int MaxGroupNesting = 128;

    public static void Read(DtdScanner scanner)
    {
        bool isExternal = !scanner.IsInDocument;
        scanner.RequireBlanks("'<!ELEMENT'");
        DtdPlace place = scanner.Place;
        string name = scanner.ReadQualifiedName("the name of an element");
        scanner.RequireBlanks($"'{name}'");

        (DtdContent content, HashSet<string>? mixed, DtdParticle? model) = ReadContent(scanner);
        if (scanner.Dtd.Elements.ContainsKey(name))
        {
            scanner.Dtd.AddFault(place, $"The element '{name}' is declared twice.");
        }
        else
        {
            scanner.Dtd.Elements.Add(
                name, new(name, content) { MixedNames = mixed, Model = model, IsDeclaredExternally = isExternal, Place = place });
        }
    }

    private static (DtdContent, HashSet<string>?, DtdParticle?) ReadContent(DtdScanner scanner)
    {
        if (scanner.Take("EMPTY"))
            return (DtdContent.Empty, null, null);
        if (scanner.Take("ANY"))
            return (DtdContent.Any, null, null);

        InputBuffer start = scanner.Input;
        if (!scanner.Take("("))
            throw scanner.Expected("EMPTY, ANY or '('");
        scanner.SkipBlanks();
        return scanner.Take("#PCDATA")
            ? (DtdContent.Mixed, ReadMixed(scanner, start), null)
            : (DtdContent.Children, null, ReadGroup(scanner, start, 1));
    }

    private static HashSet<string> ReadMixed(DtdScanner scanner, InputBuffer start)
    {
        HashSet<string> names = [];
        for (scanner.SkipBlanks(); scanner.Take("|"); scanner.SkipBlanks())
        {
            scanner.SkipBlanks();
            DtdPlace place = scanner.Place;
            string name = scanner.ReadQualifiedName("the name of an element");
            if (!names.Add(name))
                scanner.Dtd.AddFault(place, $"Mixed content names '{name}' twice.");
        }

        scanner.CheckNesting(start, "group");
        if (!scanner.Take(")"))
            throw scanner.Expected("'|' or ')' in mixed content");
        if (!scanner.Take("*") && names.Count > 0)
            throw scanner.Expected("'*' after mixed content that names elements");
        return names;
    }

    // The opening bracket has been read.
    private static DtdParticle ReadGroup(DtdScanner scanner, InputBuffer start, int nesting)
    {
        if (nesting > MaxGroupNesting)
        {
            throw scanner.Input.Fail(0, MsxmlCode.Aborted,
                $"The groups of a content model are nested more than {MaxGroupNesting} deep.", Catalogue.LimitExceeded);
        }

        List<DtdParticle> items = [];
        string? separator = null;
        do
        {
            scanner.SkipBlanks();
            InputBuffer itemStart = scanner.Input;
            items.Add(scanner.Take("(")
                ? ReadGroup(scanner, itemStart, nesting + 1)
                : WithOccurrence(scanner, new(scanner.ReadQualifiedName("the name of an element or '('"), [], IsChoice: false)));
            scanner.SkipBlanks();
            separator ??= scanner.Next == '|' ? "|" : ",";
        }
        while (scanner.Take(separator));

        scanner.CheckNesting(start, "group");
        if (!scanner.Take(")"))
            throw scanner.Expected(items.Count == 1 ? "',', '|' or ')'" : $"'{separator}' or ')'");
        return WithOccurrence(scanner, new(null, items, IsChoice: separator == "|"));
    }

    private static DtdParticle WithOccurrence(DtdScanner scanner, DtdParticle particle) =>
        scanner.Take("?") ? particle with { IsOptional = true }
        : scanner.Take("+") ? particle with { Repeats = true }
        : scanner.Take("*") ? particle with { IsOptional = true, Repeats = true }
        : particle;
}
