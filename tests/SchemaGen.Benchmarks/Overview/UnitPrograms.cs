using System.Reflection;
using System.Xml.Linq;
using SchemaGen.Testing;

namespace SchemaGen.Benchmarks;

/// <summary>
/// Two programs that load a unit file and sum over it, one typed and one on <see cref="XDocument"/>. They are built when the
/// report runs, because the typed one needs the mod's own schema.
/// </summary>
internal static class UnitPrograms
{
    private const string TypedSource = """
        using Mod;

        public static class Program
        {
            public static void Main(string[] args) => Console.WriteLine(Sum(args[0]));

            public static long Sum(string path)
            {
                long sum = 0;
                foreach (UnitInfo unit in Civ4UnitInfos.Load(path).UnitInfos[0])
                    sum += ((int?)unit.ICombat ?? 0) + ((int?)unit.IMoves ?? 0) + unit.Type.Length;
                return sum;
            }

            public static object Load(string path) => Civ4UnitInfos.Load(path).Node;

            public static object LoadAndEdit(string path)
            {
                Civ4UnitInfos file = Civ4UnitInfos.Load(path);
                foreach (UnitInfo unit in file.UnitInfos[0])
                    unit.ICombat = ((int?)unit.ICombat ?? 0) + 1;
                file.Save(Stream.Null);
                return file;
            }
        }
        """;

    private const string LinqSource = """
        using System.Xml.Linq;

        public static class Program
        {
            public static void Main(string[] args) => Console.WriteLine(Sum(args[0]));

            public static long Sum(string path)
            {
                XElement root = XDocument.Load(path).Root;
                XNamespace own = root.Name.Namespace;
                XName combat = own + "iCombat";
                XName moves = own + "iMoves";
                XName type = own + "Type";
                long sum = 0;
                foreach (XElement unit in root.Element(own + "UnitInfos").Elements(own + "UnitInfo"))
                    sum += ((int?)unit.Element(combat) ?? 0) + ((int?)unit.Element(moves) ?? 0) + unit.Element(type).Value.Length;
                return sum;
            }
        }
        """;

    public static string Linq(Workbench bench, bool isReadyToRun) => bench.Publish(LinqSource, "", isReadyToRun);

    public static string TypedOnPackage(Workbench bench, Mod mod, bool isReadyToRun)
    {
        const string package = """<ItemGroup><PackageReference Include="SchemaGen" Version="*" /></ItemGroup>""";
        return bench.Publish(TypedSource, package + SchemaItem(mod), isReadyToRun);
    }

    public static string TypedOnClone(Workbench bench, Mod mod)
    {
        var import = new XElement("Import", new XAttribute("Project", Repository.PathOf("src/SchemaGen.props")));
        return bench.Publish(TypedSource, import + SchemaItem(mod), isReadyToRun: false);
    }

    /// <summary>One of a program's methods, to be called in this process.</summary>
    public static Func<string, T> Method<T>(string program, string name) =>
        Assembly.LoadFrom(program).GetType("Program").GetMethod(name).CreateDelegate<Func<string, T>>();

    private static string SchemaItem(Mod mod)
    {
        var item = new XElement("AdditionalFiles", new XAttribute("Include", mod.UnitSchema), new XAttribute("Namespace", "Mod"));
        return new XElement("ItemGroup", item).ToString();
    }
}
