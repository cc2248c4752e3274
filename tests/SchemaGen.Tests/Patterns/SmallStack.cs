using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Tests.Patterns;

internal static class SmallStack
{
    public const int Depth = 4_990;

    public static T Run<T>(Func<T> work) => LargeStack.Run(work, size: 192 << 10);

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static string DeepXml() => Repeat("<a>", Depth) + "x" + Repeat("</a>", Depth);

    public static DomDocument DeepDocument() => DomDocument.Parse(DeepXml());
}
