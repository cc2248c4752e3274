using System.Globalization;
using SchemaGen.Files;
using SchemaGen.Patterns;

namespace SchemaGen.Xsl;

/// <summary>The limits and the culture of a stylesheet, and the files that it may read.</summary>
public sealed record StylesheetOptions
{
    internal static StylesheetOptions Default { get; } = new();

    /// <summary>How deeply templates may call one another. The default is 10,000.</summary>
    public int MaxTemplateDepth { get; init => field = Positive(value, 0); } = 10_000;

    /// <summary>
    /// How deeply the brackets, parentheses and negations of a pattern may nest: 256 unless set, 10,000 at most.
    /// </summary>
    public int MaxPatternDepth { get; init => field = Pattern.CheckMaxDepth(value); } = Pattern.DefaultMaxDepth;

    /// <summary>
    /// Whether the stylesheet may hold scripts. The default is true; running them also needs the package SchemaGen.Scripting.
    /// </summary>
    public bool AllowScripts { get; init; } = true;

    /// <summary>How long the scripts of one transform may run in all. The default is 10 seconds.</summary>
    public TimeSpan MaxScriptTime { get; init => field = Positive(value, TimeSpan.Zero); } = TimeSpan.FromSeconds(10);

    /// <summary>How many bytes the scripts of one transform may keep. The default is 256 MB.</summary>
    public long MaxScriptMemory { get; init => field = Positive(value, 0); } = 256L << 20;

    /// <summary>
    /// The culture of <c>order-by</c> and the format methods. The default, null, is the current culture at each transform.
    /// </summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>
    /// The folder in or below which <c>xsl:import</c>, <c>xsl:include</c> and <c>document()</c> may read, after following links.
    /// The default, null, is the folder of a stylesheet that was loaded from a file. It is kept as a full path.
    /// </summary>
    public string? FileRoot { get; init => field = value is null ? null : LocalPaths.FullPathOf(value); }

    private static T Positive<T>(T value, T zero)
        where T : IComparable<T>
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(value, zero);
        return value;
    }
}
