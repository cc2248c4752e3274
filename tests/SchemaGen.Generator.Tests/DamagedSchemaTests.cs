using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace SchemaGen.Generator.Tests;

/// <summary>A schema as it is while someone types in it.</summary>
public partial class DamagedSchemaTests
{
    private static readonly int s_cases = int.TryParse(
        Environment.GetEnvironmentVariable("SCHEMAGEN_FUZZ_INPUTS"), out int inputs) ? inputs : 150;

    [Fact]
    public void Our_own_schemas_survive_damage() =>
        Damage(Directory.GetFiles(Repository.PathOf("tests/SchemaGen.Typed.Tests/Schemas")));

    [CorpusFact]
    public void Published_schemas_survive_damage() =>
        Damage(Manifest.Rows.Where(row => row.Kind != "instance" && new FileInfo(row.File).Length < 8000)
            .Select(row => row.File));

    private static void Damage(IEnumerable<string> files)
    {
        string[] schemas = [.. files.Order(StringComparer.Ordinal).Select(File.ReadAllText)];
        int sound = 0;
        for (int seed = 0; seed < s_cases; seed++)
        {
            var random = new Random(seed);
            string text = schemas[random.Next(schemas.Length)];
            for (int changes = random.Next(1, 4); changes > 0; changes--)
                text = Damaged(text, random);

            var build = Build.Of(new Listed("/app/Test.xdr", text));
            Assert.True(
                build.Reported.All(diagnostic => diagnostic.Id is not ("CS8785" or "XDR0305")),
                $"{string.Join('\n', build.Problems)}\n{text}");
            if (!build.Reported.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
            {
                Assert.True(build.CompilerProblems.Count == 0, $"{string.Join('\n', build.CompilerProblems)}\n{text}");
                Assert.All(build.Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(XdrElement))), type =>
                    Activator.CreateInstance(type));
                sound++;
            }
        }

        Assert.InRange(sound, s_cases / 20, s_cases - 1);
    }

    private static string Damaged(string text, Random random)
    {
        int at = random.Next(text.Length + 1);
        int kind = random.Next(10);
        MatchCollection parts = (kind < 5 ? Value() : kind < 7 ? Attribute() : EmptyTag()).Matches(text);
        if (kind == 0 || parts.Count == 0)
            return random.Next(2) == 0 ? text[..at] : text.Insert(at, "<>&\"'/= "[random.Next(8)].ToString());

        Match target = parts[random.Next(parts.Count)];
        Match source = parts[random.Next(parts.Count)];
        string replacement = random.Next(3) switch { 0 => "", 1 => source.Value, _ => target.Value + source.Value };
        return text[..target.Index] + replacement + text[(target.Index + target.Length)..];
    }

    [GeneratedRegex("""(?<==["'])[^"']*""")]
    private static partial Regex Value();

    [GeneratedRegex("""\s[\w:]+=["'][^"']*["']""")]
    private static partial Regex Attribute();

    [GeneratedRegex("<[^<>]*/>")]
    private static partial Regex EmptyTag();
}
