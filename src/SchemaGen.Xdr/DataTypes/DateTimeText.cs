namespace SchemaGen.Xdr;

/// <summary>A date, a time or both, as a clock shows them, and the zone if one is written.</summary>
internal readonly record struct Moment(long Ticks, TimeSpan? Offset);

/// <summary>XDR's subset of ISO 8601. As in .NET's validator, every type may carry a zone.</summary>
internal static class DateTimeText
{
    private const int DateLength = 10;

    public static bool TryDate(ReadOnlySpan<char> text, out Moment moment)
    {
        moment = default;
        return TryDay(text, out long day) && TryZone(text.Slice(DateLength), day, out moment);
    }

    public static bool TryTime(ReadOnlySpan<char> text, out Moment moment) => TryTimeOn(text, 0, out moment);

    public static bool TryDateTime(ReadOnlySpan<char> text, out Moment moment)
    {
        moment = default;
        return TryDay(text, out long day) && (text.Length > DateLength && text[DateLength] is 'T' or ' '
            ? TryTimeOn(text.Slice(DateLength + 1), day, out moment)
            : TryZone(text.Slice(DateLength), day, out moment));
    }

    private static bool TryDay(ReadOnlySpan<char> text, out long ticks)
    {
        ticks = 0;
        if (text.Length < DateLength || text[4] != '-' || text[7] != '-')
            return false;

        int year = (Two(text, 0) * 100) + Two(text, 2);
        int month = Two(text, 5);
        int day = Two(text, 8);
        if (year < 1 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month))
            return false;
        ticks = new DateTime(year, month, day).Ticks;
        return true;
    }

    private static bool TryTimeOn(ReadOnlySpan<char> text, long ticks, out Moment moment)
    {
        moment = default;
        if (text.Length < 8 || text[2] != ':' || text[5] != ':')
            return false;

        int hour = Two(text, 0);
        int minute = Two(text, 3);
        int second = Two(text, 6);
        int end = 8;
        if (hour is < 0 or > 23 || minute is < 0 or > 59 || second is < 0 or > 59)
            return false;

        ticks += ((hour * 3600L) + (minute * 60) + second) * TimeSpan.TicksPerSecond;
        if (end + 1 < text.Length && text[end] == '.' && IsDigit(text[end + 1]))
        {
            // Digits finer than a tick count for nothing.
            for (long unit = TimeSpan.TicksPerSecond / 10; ++end < text.Length && IsDigit(text[end]); unit /= 10)
                ticks += (text[end] - '0') * unit;
        }

        return TryZone(text.Slice(end), ticks, out moment);
    }

    private static bool TryZone(ReadOnlySpan<char> text, long ticks, out Moment moment)
    {
        moment = new(ticks, text.IsEmpty ? null : TimeSpan.Zero);
        if (text is "" or "Z" or "z")
            return true;
        if (text is not ['+' or '-', _, _, ':', _, _] || Two(text, 1) is < 0 or > 23 || Two(text, 4) is < 0 or > 59)
            return false;

        var offset = new TimeSpan(Two(text, 1), Two(text, 4), 0);
        moment = new(ticks, text[0] == '-' ? -offset : offset);
        return true;
    }

    // Far enough below zero to spoil any sum that it is part of.
    private static int Two(ReadOnlySpan<char> text, int at) =>
        IsDigit(text[at]) && IsDigit(text[at + 1]) ? ((text[at] - '0') * 10) + text[at + 1] - '0' : -100_000;

    private static bool IsDigit(char c) => c is >= '0' and <= '9';
}
