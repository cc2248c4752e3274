using System.Globalization;
using System.Text;

namespace SchemaGen.Benchmarks;

/// <summary>The documents that are measured, made from a fixed seed.</summary>
internal static class Documents
{
    public const string ScheduleNamespace = "x-schema:schedule.xdr";
    public const string UnitsNamespace = "x-schema:units.xdr";

    private static readonly string[] s_years = ["Freshman", "Sophomore", "Junior", "Senior"];
    private static readonly string[] s_units = [".5", "1", "2", "3", "4"];

    public static string SchemaPath(string name) => Path.Combine(AppContext.BaseDirectory, "Schemas", name);

    /// <summary>
    /// At 100,000 students it is 16 MB, with 10,000 classes of 20 students each and 2,000 teachers. Every name is unique.
    /// </summary>
    public static byte[] Schedule(int students = 100_000)
    {
        var random = new Random(1);
        int teachers = Math.Max(students / 50, 1);
        var xml = new StringBuilder($"<schedule xmlns=\"{ScheduleNamespace}\">\n<classes>\n");
        for (int i = 0; i < Math.Max(students / 10, 1); i++)
        {
            string attendedBy = string.Join(' ', Enumerable.Range(0, 20).Select(_ => $"S{random.Next(students)}"));
            xml.Append(
                CultureInfo.InvariantCulture,
                $" <class id=\"C{i}\" name=\"Class {i}\" units=\"{s_units[i % 5]}\" taughtBy=\"T{random.Next(teachers)}\" "
                    + $"attendedBy=\"{attendedBy}\"/>\n");
        }

        xml.Append("</classes>\n<teachers>\n");
        for (int i = 0; i < teachers; i++)
            xml.Append(CultureInfo.InvariantCulture, $" <teacher id=\"T{i}\" name=\"Teacher {i}\"/>\n");
        xml.Append("</teachers>\n<students>\n");
        for (int i = 0; i < students; i++)
        {
            xml.Append(
                CultureInfo.InvariantCulture,
                $" <student id=\"S{i}\" name=\"Student {i}\" year=\"{s_years[random.Next(4)]}\" "
                    + $"status=\"{(i % 3 == 0 ? "part-time" : "full-time")}\">");
            xml.Append(
                CultureInfo.InvariantCulture,
                $"<credits>{random.Next(180)}</credits>"
                    + $"<enrolled>{new DateOnly(2015, 1, 1).AddDays(random.Next(3650)):O}</enrolled></student>\n");
        }

        return Encoding.UTF8.GetBytes(xml.Append("</students>\n</schedule>\n").ToString());
    }

    /// <summary>
    /// Shaped like a game mod's files: wide records of small elements, open content, tabs and CRLF. At 5,000 units it is 11 MB.
    /// </summary>
    public static byte[] Units(int units = 5000)
    {
        var random = new Random(1);
        var xml = new StringBuilder($"<UnitInfos xmlns=\"{UnitsNamespace}\">\r\n");
        for (int i = 0; i < units; i++)
        {
            xml.Append("\t<UnitInfo>\r\n");
            Leaf("Type", $"UNIT_{i}");
            Leaf("Description", $"TXT_KEY_UNIT_{i}");
            Leaf("Icon", $"Art/Interface/Buttons/Units/{i}.dds");
            Leaf("Prereq", i % 4 == 0 ? $"TECH_{random.Next(90)}" : "NONE");
            xml.Append(i % 2 == 0
                ? "\t\t<Flavors/>\r\n"
                : "\t\t<Flavors>\r\n\t\t\t<Flavor>FLAVOR_MILITARY</Flavor>\r\n\t\t</Flavors>\r\n");
            foreach (string name in UnitFields.Flags.Concat(UnitFields.Numbers).Where(_ => random.Next(10) > 0))
                Leaf(name, $"{(random.Next(3) > 0 ? 0 : name[0] == 'b' ? 1 : random.Next(500))}");
            xml.Append("\t</UnitInfo>\r\n");
        }

        return Encoding.UTF8.GetBytes(xml.Append("</UnitInfos>\r\n").ToString());

        void Leaf(string name, string value) => xml.Append(CultureInfo.InvariantCulture, $"\t\t<{name}>{value}</{name}>\r\n");
    }

    public static MemoryStream Open(this byte[] document) => new(document, writable: false);
}
