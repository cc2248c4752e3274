using System.Globalization;
using System.Text;

namespace SchemaGen.Benchmarks;

/// <summary>A scratch folder of parts, in which one leaf in five refers to a part in another file. Disposal deletes it.</summary>
internal sealed class PartsTree : IDisposable
{
    public const int PartsPerFile = 25;

    private const int Kinds = 10;
    private const int References = 4;
    private const int OtherLeaves = 15;

    private readonly string _root = Directory.CreateTempSubdirectory("schemagen-").FullName;

    /// <param name="files">A multiple of ten.</param>
    public PartsTree(int files)
    {
        Files = files;
        var random = new Random(1);
        for (int kind = 0; kind < Kinds; kind++)
        {
            string folder = Directory.CreateDirectory(Path.Combine(Folder, $"kind{kind}")).FullName;
            File.WriteAllText(Path.Combine(folder, "parts.xdr"), Schema(kind));
            for (int file = 0; file < files / Kinds; file++)
                File.WriteAllText(Path.Combine(folder, $"parts{file}.xml"), Document(kind, file, random));
        }

        File.WriteAllText(SetFile, $"<set xmlns='urn:schemagen'>{string.Concat(Enumerable.Range(0, Kinds).Select(Rules))}</set>");
    }

    public int Files { get; }

    public string Folder => Path.Combine(_root, "parts");

    public string SetFile => Path.Combine(_root, "parts.set.xml");

    public void Dispose() => Directory.Delete(_root, recursive: true);

    private static int TargetOf(int kind, int reference) => (kind + reference + 1) % Kinds;

    private static string Rules(int kind) => $"<key of='Part{kind}' is='Code'/>" + string.Concat(
        Enumerable.Range(0, References).Select(i => $"<reference from='Part{kind}/Needs{i}' to='Part{TargetOf(kind, i)}'/>"));

    private static string Schema(int kind)
    {
        List<string> texts = ["Code", .. Enumerable.Range(0, References).Select(i => $"Needs{i}")];
        List<string> numbers = [.. Enumerable.Range(0, OtherLeaves).Select(i => $"Measure{i}")];
        return $"""
            <Schema xmlns="urn:schemas-microsoft-com:xml-data" xmlns:dt="urn:schemas-microsoft-com:datatypes">
              {string.Concat(texts.Select(name => $"<ElementType name='{name}' content='textOnly'/>"))}
              {string.Concat(numbers.Select(name => $"<ElementType name='{name}' content='textOnly' dt:type='int'/>"))}
              <ElementType name="Part{kind}" content="eltOnly">
                {string.Concat(texts.Concat(numbers).Select(name => $"<element type='{name}'/>"))}
              </ElementType>
              <ElementType name="Parts" content="eltOnly"><element type="Part{kind}" maxOccurs="*"/></ElementType>
            </Schema>
            """;
    }

    private string Document(int kind, int file, Random random)
    {
        var text = new StringBuilder("<Parts xmlns=\"x-schema:parts.xdr\">\r\n");
        for (int part = 0; part < PartsPerFile; part++)
        {
            text.Append(
                CultureInfo.InvariantCulture,
                $"\t<Part{kind}>\r\n\t\t<Code>PART_{kind}_{(file * PartsPerFile) + part}</Code>\r\n");
            for (int i = 0; i < References; i++)
            {
                int target = random.Next(Files / Kinds * PartsPerFile);
                text.Append(CultureInfo.InvariantCulture, $"\t\t<Needs{i}>PART_{TargetOf(kind, i)}_{target}</Needs{i}>\r\n");
            }

            for (int i = 0; i < OtherLeaves; i++)
                text.Append(CultureInfo.InvariantCulture, $"\t\t<Measure{i}>{random.Next(1000)}</Measure{i}>\r\n");
            text.Append(CultureInfo.InvariantCulture, $"\t</Part{kind}>\r\n");
        }

        return text.Append("</Parts>\r\n").ToString();
    }
}
