using System.Globalization;

namespace SchemaGen;

/// <summary>A time of day with its offset from UTC: the XDR datatype <c>time.tz</c>.</summary>
/// <param name="Time">The time as the local clock shows it.</param>
/// <param name="Offset">How far that clock is ahead of UTC; zero where the document gives no zone.</param>
public readonly record struct TimeOnlyOffset(TimeOnly Time, TimeSpan Offset)
{
    /// <summary>The time as XDR writes it, such as <c>13:05:00+01:00</c>.</summary>
    public override string ToString() =>
        string.Create(
            CultureInfo.InvariantCulture, $"{Time:HH:mm:ss.FFFFFFF}{(Offset < TimeSpan.Zero ? '-' : '+')}{Offset:hh\\:mm}");
}
