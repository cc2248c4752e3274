using System.Globalization;

namespace SchemaGen.Tests.Patterns;

/// <summary>Feeds a check with seeded mutations of good inputs. SCHEMAGEN_FUZZ_INPUTS sets how many, for a long run.</summary>
internal static class Mutator
{
    private static readonly int Inputs =
        int.Parse(Environment.GetEnvironmentVariable("SCHEMAGEN_FUZZ_INPUTS") ?? "5000", CultureInfo.InvariantCulture);

    /// <summary>
    /// Runs a check that tells whether it accepted the input, and fails if too few get past the parser to test anything.
    /// </summary>
    public static void Run(Func<Random, string> next, Func<string, Random, bool> accepts)
    {
        var random = new Random(20_260_101);
        int accepted = 0;
        for (int i = 0; i < Inputs; i++)
        {
            string input = next(random);
            try
            {
                accepted += accepts(input, random) ? 1 : 0;
            }
            catch (Exception exception)
            {
                Assert.Fail($"Input {i}: {input}\n{exception}");
            }
        }

        Assert.InRange(accepted, Inputs / 10, Inputs);
    }

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static string Mutate(this Random random, string[] seeds, string[] tokens)
    {
        string text = random.Pick(seeds);
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int start = random.Next(text.Length + 1);
            int length = random.Next(Math.Min(6, text.Length - start) + 1);
            text = random.Next(12) switch
            {
                0 => text.Insert(start, ((char)random.Next(random.Next(2) == 0 ? 0x80 : 0x10000)).ToString()),
                1 or 2 => text.Remove(start, length),
                3 => text.Insert(start, text.Substring(start, length)),
                4 => text.Insert(start, random.Pick(seeds)),
                5 or 6 => text + random.Pick(tokens) + random.Pick(seeds),
                7 => text.Remove(start, length).Insert(start, random.Pick(tokens)),
                _ => text.Insert(start, random.Pick(tokens)),
            };
        }

        return text;
    }
}
