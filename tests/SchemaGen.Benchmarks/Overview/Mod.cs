using System.Text;
using System.Xml.Linq;

namespace SchemaGen.Benchmarks;

/// <summary>The XML folder of a Civilization IV mod, with a unit file and its schema.</summary>
internal sealed record Mod(string Name, string Folder)
{
    private const string UnitFileName = "Units/CIV4UnitInfos.xml";

    public string UnitFile => Path.Combine(Folder, UnitFileName);

    public string UnitSchema
    {
        get
        {
            string namespaceUri = XElement.Load(UnitFile).Name.NamespaceName;
            return Path.Combine(Path.GetDirectoryName(UnitFile), namespaceUri["x-schema:".Length..]);
        }
    }

    /// <summary>The files that <c>validate</c> finds in the folder.</summary>
    public IEnumerable<string> Files => Directory.EnumerateFiles(Folder, "*", SearchOption.AllDirectories)
        .Where(path => Path.GetExtension(path).ToUpperInvariant() is ".XML" or ".XDR");

    public static Mod In(string folder)
    {
        var mod = new Mod(folder, Path.GetFullPath(folder));
        return File.Exists(mod.UnitFile) ? mod : throw new SetUpException($"The folder '{folder}' has no {UnitFileName}.");
    }

    /// <summary>Writes 20 files of our own units, under the names that the real ones use.</summary>
    public static Mod StandIn(string folder)
    {
        const string root = """<ElementType name="Civ4UnitInfos"><element type="UnitInfos" maxOccurs="*"/></ElementType>""";
        string schema = File.ReadAllText(Documents.SchemaPath("units.xdr")).Replace("</Schema>", $"{root}</Schema>");
        string units = Encoding.UTF8.GetString(Documents.Units(400));
        string document = $"<Civ4UnitInfos xmlns=\"{Documents.UnitsNamespace}\">\r\n{units}</Civ4UnitInfos>\r\n";

        var mod = new Mod("stand-in", folder);
        string unitFolder = Directory.CreateDirectory(Path.GetDirectoryName(mod.UnitFile)).FullName;
        File.WriteAllText(Path.Combine(unitFolder, "units.xdr"), Renamed(schema));
        File.WriteAllText(mod.UnitFile, Renamed(document));
        for (int copy = 1; copy < 20; copy++)
            File.Copy(mod.UnitFile, Path.Combine(unitFolder, $"more{copy}.xml"));
        return mod;

        static string Renamed(string text) => text.Replace("iCityAttack", "iCombat").Replace("iCityMoves", "iMoves");
    }
}
