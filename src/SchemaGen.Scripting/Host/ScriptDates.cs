using System.Runtime.CompilerServices;
using Jint;
using Jint.Native;

namespace SchemaGen.Scripting;

/// <summary>
/// Turns typed values into JScript dates and back. A date left unchanged comes back with the document's own clock time, in any
/// time zone.
/// </summary>
internal sealed class ScriptDates(Engine engine)
{
    /// <summary>The day on which Automation puts a time that has no date.</summary>
    public static readonly DateOnly DayZero = new(1899, 12, 30);

    private readonly ConditionalWeakTable<JsDate, Tuple<double, DateTime>> _written = [];

    public JsDate FromClock(DateTime clock) =>
        Create(clock, TimeZoneInfo.Local.GetUtcOffset(DateTime.SpecifyKind(clock, DateTimeKind.Unspecified)));

    public JsDate Create(DateTime clock, TimeSpan offset)
    {
        var date = new JsDate(engine, (clock.Ticks - offset.Ticks - DateTime.UnixEpoch.Ticks) / TimeSpan.TicksPerMillisecond);
        _written.Add(date, new(date.DateValue, clock));
        return date;
    }

    public DateTime ToDateTime(JsDate date)
    {
        if (_written.TryGetValue(date, out var written) && written.Item1 == date.DateValue)
            return written.Item2;
        return double.IsNaN(date.DateValue)
            ? throw new ArgumentException("The date is not valid.")
            : DateTime.UnixEpoch.AddMilliseconds(date.DateValue).ToLocalTime();
    }
}
