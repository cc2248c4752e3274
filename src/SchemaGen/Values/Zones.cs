using System.Globalization;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Values;

/// <summary>Keeps the zone of a date or time that is set anew, in the spelling that it had.</summary>
internal static class Zones
{
    /// <summary>The text for a value that replaces another.</summary>
    /// <param name="value">The new value.</param>
    /// <param name="text">How it is written where there is nothing to keep.</param>
    /// <param name="old">The text that it replaces.</param>
    /// <param name="type">The datatype.</param>
    public static string Keep(object? value, string text, string old, DataType type)
    {
        if (Read(old) is not { } before || Read(text) is not { } after)
            return text;

        // A value that states another offset is the way to change the zone. No zone reads as an offset of zero.
        if (after.Offset is { } stated && (value is not DateTime || before.Offset is null))
            return stated == (before.Offset ?? TimeSpan.Zero) ? after.Clock + before.Zone : text;
        if (value is not DateTime moment || before.Offset is not { } offset)
            return text + before.Zone;

        // A DateTime with a zone is read as UTC, so it is written from UTC.
        long ticks = (moment.Kind == DateTimeKind.Local ? moment.ToUniversalTime() : moment).Ticks + offset.Ticks;
        if (ticks < 0 || ticks > DateTime.MaxValue.Ticks)
            return after.Clock + "Z";

        var clock = new DateTime(ticks);
        if (type.Name is not ("date" or "date.tz"))
            return ValueCodec.For(DataKind.DateTime).FormatBoxed(clock) + before.Zone;
        return (clock.TimeOfDay == TimeSpan.Zero ? clock.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) : text)
            + before.Zone;
    }

    private static Written? Read(string text)
    {
        text = XmlChars.Trim(text);
        if (!DateTimeText.TryDateTime(text, out Moment moment) && !DateTimeText.TryTime(text, out moment))
            return null;
        if (moment.Offset is null)
            return new(text, "", null);

        int length = text[^1] is 'Z' or 'z' ? 1 : "+00:00".Length;
        return new(text[..^length], text[^length..], moment.Offset);
    }

    private readonly record struct Written(string Clock, string Zone, TimeSpan? Offset);
}
