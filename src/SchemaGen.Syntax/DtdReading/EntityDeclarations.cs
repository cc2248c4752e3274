using System.Text;

namespace SchemaGen.Syntax;

/// <summary>Reads ENTITY and NOTATION declarations, and the identifiers that they share with the DOCTYPE.</summary>
internal static class EntityDeclarations
{
    private static readonly CharSet s_inPublicId = new(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 \r\n-'()+,./:=?;!*#@$_%");

    public static void ReadEntity(DtdScanner scanner)
    {
        bool isExternal = !scanner.IsInDocument;
        string? baseUrl = scanner.BaseUrl;
        scanner.RequireBlanks("'<!ENTITY'");
        bool isParameter = scanner.Take("%");
        if (isParameter)
            scanner.RequireBlanks("'%'");
        DtdPlace place = scanner.Place;
        string name = scanner.ReadLocalName("the name of an entity");
        scanner.RequireBlanks($"'{name}'");

        string? value = scanner.Next is '"' or '\'' ? ReadValue(scanner) : null;
        (string? publicId, string? systemId) = value is null ? ReadExternalId(scanner, needsSystemId: true) : default;
        string? notation = null;
        if (value is null && !isParameter && scanner.SkipBlanks() && scanner.Take("NDATA"))
        {
            scanner.RequireBlanks("NDATA");
            notation = scanner.ReadLocalName("the name of a notation");
        }

        Dictionary<string, DtdEntity> entities = isParameter ? scanner.Dtd.ParameterEntities : scanner.Dtd.Entities;
        if (scanner.KeepsDeclarations && !entities.ContainsKey(name))
        {
            entities.Add(name, new(name)
            {
                Value = value,
                PublicId = publicId,
                SystemId = systemId,
                Notation = notation,
                BaseUrl = baseUrl,
                IsDeclaredExternally = isExternal,
                Place = place,
            });
        }
    }

    public static void ReadNotation(DtdScanner scanner)
    {
        scanner.RequireBlanks("'<!NOTATION'");
        DtdPlace place = scanner.Place;
        string name = scanner.ReadLocalName("the name of a notation");
        scanner.RequireBlanks($"'{name}'");
        (string? publicId, string? systemId) = ReadExternalId(scanner, needsSystemId: false);
        if (scanner.Dtd.Notations.ContainsKey(name))
            scanner.Dtd.AddFault(place, $"The notation '{name}' is declared twice.");
        else
            scanner.Dtd.Notations.Add(name, new(name, publicId, systemId, scanner.BaseUrl));
    }

    public static (string? PublicId, string? SystemId) ReadExternalId(DtdScanner scanner, bool needsSystemId)
    {
        if (scanner.Take("SYSTEM"))
        {
            scanner.RequireBlanks("SYSTEM");
            return (null, TakeLiteral(scanner, scanner.OpenLiteral("a system identifier")));
        }

        if (!scanner.Take("PUBLIC"))
            throw scanner.Expected("SYSTEM or PUBLIC");
        scanner.RequireBlanks("PUBLIC");
        int length = scanner.OpenLiteral("a public identifier");
        if (s_inPublicId.Skip(scanner.Input.Rest.Slice(0, length)) is int legal && legal < length)
        {
            throw scanner.Input.Fail(legal, MsxmlCode.BadCharInLiteral,
                $"A public identifier cannot hold {XmlChars.Describe(scanner.Input.Rest[legal])}.");
        }

        string publicId = string.Join(" ", BlankSeparated.Split(TakeLiteral(scanner, length)));
        bool isSeparated = scanner.SkipBlanks();
        if (!needsSystemId && scanner.Next is not ('"' or '\''))
            return (publicId, null);
        return isSeparated
            ? (publicId, TakeLiteral(scanner, scanner.OpenLiteral("a system identifier")))
            : throw scanner.Expected("white space and a system identifier after the public identifier", MsxmlCode.MissingBlank);
    }

    private static string TakeLiteral(DtdScanner scanner, int length)
    {
        string text = scanner.Input.Rest.Slice(0, length).ToString();
        scanner.Input.Consume(length + 1);
        return text;
    }

    // Character references and parameter entities are replaced now; general entities wait until the entity is used.
    private static string ReadValue(DtdScanner scanner)
    {
        InputBuffer start = scanner.Input;
        char quote = scanner.Next;
        scanner.OpenLiteral("an entity's value");

        var value = new StringBuilder();
        while (scanner.Input != start || scanner.Next != quote)
        {
            InputBuffer input = scanner.Input;
            if (input.Rest.IsEmpty)
            {
                scanner.Leave();
            }
            else if (scanner.Next == '%')
            {
                scanner.EnterReference(isBetweenDeclarations: false);
            }
            else if (scanner.Next == '&')
            {
                AppendReference(value, input);
            }
            else if (input.HasRawLineEnds && (scanner.Take("\r\n") || scanner.Take("\r")))
            {
                value.Append('\n');
            }
            else
            {
                value.Append(scanner.Next);
                input.Consume(1);
            }
        }

        start.Consume(1);
        return value.ToString();
    }

    private static void AppendReference(StringBuilder value, InputBuffer input)
    {
        Reference reference = ReferenceDecoder.Checked(Reference.Read(input.Rest), input, 0);
        string spelling = input.Rest.Slice(0, reference.Length).ToString();
        if (spelling[1] == '#')
            reference.AppendCharacter(value);
        else
            value.Append(spelling);
        input.Consume(reference.Length);
    }
}
