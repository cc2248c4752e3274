using CsCheck;

namespace SchemaGen.Testing;

internal static class Seeded
{
    /// <summary>Checks a property on the same cases every run. CsCheck's own seed fixes only the first case.</summary>
    public static void Check<T>(this Gen<T> generator, Action<T> property, int cases = 200)
    {
        for (uint i = 1; i <= cases; i++)
            generator.Sample(property, seed: new PCG(1, i * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
    }
}
