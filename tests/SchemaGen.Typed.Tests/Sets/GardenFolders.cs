using Gardening;

namespace SchemaGen.Typed.Tests;

/// <summary>A small set on disk: a folder of its own over a base folder.</summary>
internal sealed class GardenFolders : IDisposable
{
    public const string Plants = """
        <plants xmlns="x-schema:plants.xdr">
          <plant>
            <code>bean</code>
            <soil>loam</soil>
            <companion> corn </companion> <!-- climbs it -->
          </plant>
          <plant>
            <code>corn</code>
            <height>200</height>
            <companion>NONE</companion>
          </plant>
        </plants>

        """;

    public const string Beds = """
        <beds xmlns="x-schema:../beds.xdr">
          <bed name='north' edge='mint' sign='welcome'>
            <row><sown>corn</sown><sown>-</sown><sown>bean</sown></row>
            <row><sown>corn</sown></row>
          </bed>
          <bed name='south' edge='north' beside='north'/>
        </beds>

        """;

    public const string Phrases = "<phrases xmlns='urn:words'><phrase tag='welcome' about='corn'>Come in</phrase></phrases>";

    public const string Stock = """
        <plants xmlns="x-schema:plants.xdr">
          <soils><soil>loam</soil><soil>clay</soil></soils>
          <plant><code>mint</code><companion>nettle</companion></plant>
          <plant><code>corn</code><height>1</height><companion>bean</companion></plant>
        </plants>
        """;

    private readonly TempFolder _folder = new();

    public GardenFolders()
    {
        Write("own/plants.xml", Plants);
        Write("own/plan/beds.xml", Beds);
        Write("own/phrases.xml", Phrases);
        Write("base/stock.xml", Stock);
        Write("base/PLANTS.xml", "<plants xmlns='x-schema:plants.xdr'><plant><code>hidden</code></plant></plants>");
    }

    public string Own => PathOf("own");

    public string Base => PathOf("base");

    public string PathOf(string name) => Path.GetFullPath(_folder.PathOf(name));

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public void Write(string name, string text) => _folder.Write(name, text);

    /// <summary>Every file there is, with its text.</summary>
    public List<string> Snapshot() =>
        [.. Directory.GetFiles(_folder.Root, "*", SearchOption.AllDirectories).Order()
            .Select(path => path + File.ReadAllText(path))];

    public Garden Load(DocumentSetOptions options = null) => Garden.Load(Own, [Base], options);

    public void Dispose() => _folder.Dispose();
}
