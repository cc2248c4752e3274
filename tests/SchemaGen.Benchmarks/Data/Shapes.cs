using System.Globalization;
using System.Text;

namespace SchemaGen.Benchmarks;

/// <summary>Documents of 4 to 8 MB that each take one trait to an extreme, made from a fixed seed.</summary>
internal static class Shapes
{
    private static readonly string[] s_states = ["new", "good", "doubtful", "void"];

    private static readonly string[] s_words =
        "the of a river bridge under northern survey measured against café winter height was and stone between".Split(' ');

    /// <summary>Chains of sections, 20 to 60 deep and indented, each with an attribute and a title.</summary>
    public static byte[] Deep()
    {
        var random = new Random(1);
        var xml = new StringBuilder("<outline xmlns=\"x-schema:outline.xdr\">\n");
        for (int chain = 0; chain < 1000; chain++)
        {
            int depth = random.Next(20, 61);
            for (int level = 1; level <= depth; level++)
            {
                xml.Append('\t', level).Append(CultureInfo.InvariantCulture, $"<section weight=\"{random.Next(1000)}\">\n");
                xml.Append('\t', level + 1).Append(CultureInfo.InvariantCulture, $"<title>Part {chain}.{level}</title>\n");
            }

            for (int level = depth; level > 0; level--)
                xml.Append('\t', level).Append("</section>\n");
        }

        return Encoding.UTF8.GetBytes(xml.Append("</outline>\n").ToString());
    }

    /// <summary>Rows of 24 attributes of seven types. Each of the six notes is left out of half of the rows.</summary>
    public static byte[] Attributes()
    {
        var random = new Random(1);
        var xml = new StringBuilder("<survey xmlns=\"x-schema:survey.xdr\">\n");
        for (int row = 0; row < 15_000; row++)
        {
            DateTime taken = new DateTime(2020, 1, 1).AddSeconds(random.Next(100_000_000));
            xml.Append(CultureInfo.InvariantCulture, $"  <reading code=\"R{row}\" site=\"Site {random.Next(300)}\"");
            xml.Append(CultureInfo.InvariantCulture, $" taken=\"{taken:s}\" day=\"{taken:yyyy-MM-dd}\"");
            xml.Append(CultureInfo.InvariantCulture, $" state=\"{s_states[random.Next(4)]}\" checked=\"{random.Next(2)}\"");
            for (int i = 1; i <= 6; i++)
                xml.Append(CultureInfo.InvariantCulture, $" count{i}=\"{random.Next(1 << (3 * i))}\"");
            for (int i = 1; i <= 6; i++)
                xml.Append(CultureInfo.InvariantCulture, $" level{i}=\"{random.NextDouble() * 100:F2}\"");
            foreach (int i in Enumerable.Range(1, 6).Where(_ => random.Next(2) == 0))
                xml.Append(CultureInfo.InvariantCulture, $" note{i}=\"{Prose(random, 2)}\"");
            xml.Append("/>\n");
        }

        return Encoding.UTF8.GetBytes(xml.Append("</survey>\n").ToString());
    }

    /// <summary>Paragraphs of 30 to 200 words. A third run over several CRLF lines, and a fifth hold an entity.</summary>
    public static byte[] Text()
    {
        var random = new Random(1);
        var xml = new StringBuilder("<journal xmlns=\"x-schema:journal.xdr\">\r\n");
        for (int article = 0; article < 1500; article++)
        {
            xml.Append(CultureInfo.InvariantCulture, $"  <article>\r\n    <heading>{Prose(random, 5)}</heading>\r\n");
            for (int i = random.Next(3, 12); i > 0; i--)
            {
                IEnumerable<string> lines = Enumerable.Range(0, random.Next(3, 21)).Select(_ => Prose(random, 10));
                string paragraph = string.Join(random.Next(3) == 0 ? "\r\n" : " ", lines);
                string ending = random.Next(5) == 0 ? " &amp; so on." : ".";
                xml.Append(CultureInfo.InvariantCulture, $"    <paragraph>{paragraph}{ending}</paragraph>\r\n");
            }

            xml.Append("  </article>\r\n");
        }

        return Encoding.UTF8.GetBytes(xml.Append("</journal>\r\n").ToString());
    }

    /// <summary>Stations that each refer to 13 others, before or after them.</summary>
    public static byte[] References()
    {
        const int Stations = 30_000;
        var random = new Random(1);
        var xml = new StringBuilder("<network xmlns=\"x-schema:network.xdr\">\n");
        for (int i = 0; i < Stations; i++)
        {
            string links = string.Join(' ', Enumerable.Range(0, 12).Select(_ => $"stop-{random.Next(Stations)}"));
            xml.Append(CultureInfo.InvariantCulture, $"  <station id=\"stop-{i}\" height=\"{random.Next(900)}\"");
            xml.Append(CultureInfo.InvariantCulture, $" hub=\"stop-{random.Next(Stations)}\" links=\"{links}\"/>\n");
        }

        return Encoding.UTF8.GetBytes(xml.Append("</network>\n").ToString());
    }

    private static string Prose(Random random, int words) => string.Join(' ', random.GetItems(s_words, words));
}
