using SchemaGen.Xdr;

namespace SchemaGen.Values;

/// <summary>Reads dates and times into .NET's types. Nothing here depends on the machine's time zone.</summary>
internal static class Moments
{
    private static readonly TimeSpan s_widestOffset = TimeSpan.FromHours(14);

    public static bool TryDate(ReadOnlySpan<char> text, out DateOnly value)
    {
        bool isRead = DateTimeText.TryDate(text, out Moment moment);
        value = DateOnly.FromDayNumber((int)(moment.Ticks / TimeSpan.TicksPerDay));
        return isRead;
    }

    /// <summary>A value with a zone, which the type does not call for, becomes the same instant in UTC.</summary>
    public static bool TryDateTime(ReadOnlySpan<char> text, out DateTime value)
    {
        bool isRead = DateTimeText.TryDateTime(text, out Moment moment) && FitsInUtc(moment);
        value = isRead
            ? new(moment.Ticks - (moment.Offset?.Ticks ?? 0), moment.Offset is null ? DateTimeKind.Unspecified : DateTimeKind.Utc)
            : default;
        return isRead;
    }

    public static bool TryDateTimeOffset(ReadOnlySpan<char> text, out DateTimeOffset value)
    {
        bool isRead = DateTimeText.TryDateTime(text, out Moment moment) && FitsInUtc(moment)
            && !(moment.Offset?.Duration() > s_widestOffset);
        value = isRead ? new(moment.Ticks, moment.Offset ?? TimeSpan.Zero) : default;
        return isRead;
    }

    public static bool TryTime(ReadOnlySpan<char> text, out TimeOnly value)
    {
        bool isRead = TryTimeOffset(text, out TimeOnlyOffset time);
        value = time.Time;
        return isRead;
    }

    public static bool TryTimeOffset(ReadOnlySpan<char> text, out TimeOnlyOffset value)
    {
        bool isRead = DateTimeText.TryTime(text, out Moment moment);
        value = new(new(moment.Ticks), moment.Offset ?? TimeSpan.Zero);
        return isRead;
    }

    public static string Format(TimeOnlyOffset value) => value.Offset.Ticks % TimeSpan.TicksPerMinute == 0
        && value.Offset.Days == 0
        ? value.ToString()
        : throw new ArgumentException("An offset is a whole number of minutes, less than a day.");

    private static bool FitsInUtc(Moment moment) =>
        moment.Ticks - (moment.Offset?.Ticks ?? 0) is >= 0 and long ticks && ticks <= DateTime.MaxValue.Ticks;
}
