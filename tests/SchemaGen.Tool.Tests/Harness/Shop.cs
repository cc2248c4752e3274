namespace SchemaGen.Tool.Tests;

/// <summary>The base of tests that work on a folder of parts and kits, with a set file beside it.</summary>
public abstract class Shop : IDisposable
{
    internal const string SchemaText = $"""
        <Schema {Depot.Namespaces}>
          <ElementType name="code" content="textOnly"/><ElementType name="lid" content="textOnly"/>
          <ElementType name="part" content="eltOnly"><element type="code"/></ElementType>
          <ElementType name="kit" content="eltOnly"><element type="code"/><element type="lid" minOccurs="0"/></ElementType>
          <ElementType name="shop" content="eltOnly" order="many"><element type="part"/><element type="kit"/></ElementType>
        </Schema>
        """;

    internal const string Rules = """
        <set xmlns="urn:schemagen" none="NONE">
          <key of="part" is="code"/>
          <key of="kit" is="code"/>
          <reference from="kit/lid" to="part"/>
        </set>
        """;

    private protected Shop()
    {
        Folder.Write("own/shop.xdr", SchemaText);
        Folder.Write("own/parts.xml", Holding(Part("LID_ROUND")));
        SetFile = Folder.Write("shop.set.xml", Rules);
    }

    private protected TempFolder Folder { get; } = new();

    private protected string Own => Folder.PathOf("own");

    private protected string Base => Folder.PathOf("base");

    private protected string SetFile { get; }

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>A document with one record on each line from line 2.</summary>
    private protected static string Holding(params string[] records) =>
        $"<shop xmlns='x-schema:shop.xdr'>\n{string.Join('\n', records)}\n</shop>";

    private protected static string Part(string code) => $"<part><code>{code}</code></part>";

    private protected static string Kit(string code, string lid) => $"<kit><code>{code}</code><lid>{lid}</lid></kit>";

    /// <summary>Each problem as its file's name, its line and its ID.</summary>
    private protected static string[] Places(Outcome outcome) =>
    [
        .. outcome.Problems.Select(line => System.Text.RegularExpressions.Regex.Replace(
            line, @"^.*?([^/\\]+?)(?:\((\d+),\d+\))?: (error|warning) (XDR\d+): .*", "$1:$2 $3 $4")),
    ];

    private protected string Write(string name, string text) => Path.GetFullPath(Folder.Write(name, text));

    private protected Outcome Check(params string[] more) => Cli.Run(["validate", Own, "--set", SetFile, .. more]);
}
