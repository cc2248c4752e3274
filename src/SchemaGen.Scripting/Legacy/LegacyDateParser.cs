using System.Globalization;
using System.Text.RegularExpressions;
using Jint.Runtime;

namespace SchemaGen.Scripting;

/// <summary>Reads dates by the rules of JScript's <c>Date.parse</c>. Other forms, such as ISO 8601, are the engine's.</summary>
internal sealed partial class LegacyDateParser(CultureInfo culture) : DefaultTimeSystem(TimeZoneInfo.Local, culture)
{
    private const int LongestDate = 256;

    public override bool TryParse(string date, out long epochMilliseconds)
    {
        epochMilliseconds = 0;
        if (date.Length > LongestDate)
            return false;

        var parts = new Parts();
        if (!Token().Matches(date).All(parts.TryAdd) || parts.ToClock() is not { } clock)
            return base.TryParse(date, out epochMilliseconds);

        TimeSpan offset = parts.Offset ?? DefaultTimeZone.GetUtcOffset(clock);
        epochMilliseconds = (clock.Ticks - offset.Ticks - DateTime.UnixEpoch.Ticks) / TimeSpan.TicksPerMillisecond;
        return true;
    }

    [GeneratedRegex(
        """
        \([^)]*\)
        | (?<month>[0-9]{1,2}) [/-] (?<day>[0-9]{1,2}) [/-] (?<year>[0-9]{1,4})
        | (?<year>[0-9]{4}) / (?<month>[0-9]{1,2}) / (?<day>[0-9]{1,2})
        | (?<hour>[0-9]{1,2}) : (?<minute>[0-9]{1,2}) (:(?<second>[0-9]{1,2}))?
        | (?<offset>[+-][0-9]{4})
        | (?<number>[0-9]{1,4}) (?![0-9])
        | (?<word>[A-Za-z]+) \.?
        | (?<other>[^\s,])
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Token();

    /// <summary>What the text has given so far. The parts may come in any order.</summary>
    private sealed class Parts
    {
        private int? _year;
        private int? _month;
        private int? _day;
        private TimeSpan? _time;

        public TimeSpan? Offset { get; private set; }

        /// <summary>A day or a month beyond the last runs on into the next month or year.</summary>
        public DateTime? ToClock()
        {
            if (_year is not (< 9990 and int year) || _month is not { } month || _day is not (< 100 and int day))
                return null;
            var newYear = new DateTime(year < 100 ? year + 1900 : year, 1, 1);
            return newYear.AddMonths(month - 1).AddDays(day - 1) + _time.GetValueOrDefault();
        }

        public bool TryAdd(Match token)
        {
            if (Number(token, "month") is { } month)
            {
                _month = month;
                _day = Number(token, "day");
                _year = Number(token, "year");
                return true;
            }

            if (Number(token, "hour") is { } hour)
            {
                int minute = Number(token, "minute") ?? 0;
                int second = Number(token, "second") ?? 0;
                _time = new(hour, minute, second);
                return hour < 24 && minute < 60 && second < 60;
            }

            if (Number(token, "offset") is { } offset)
            {
                bool followsTime = _time is not null || Offset is not null;
                Offset = new(offset / 100, offset % 100, 0);
                return followsTime;
            }

            if (Number(token, "number") is { } number)
                return TryAddNumber(number);
            if (token.Groups["word"] is { Success: true } word)
                return TryAddWord(word.Value.ToUpperInvariant());
            return !token.Groups["other"].Success;
        }

        private static int? Number(Match token, string name) =>
            token.Groups[name] is { Success: true } group ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : null;

        private static int IndexOfName(string[] names, string word) =>
            word.Length < 2 ? -1 : Array.FindLastIndex(names, name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));

        private bool TryAddNumber(int number)
        {
            if (number < 70 && _day is null)
                _day = number;
            else if (_year is null)
                _year = number;
            else
                return false;
            return true;
        }

        private bool TryAddWord(string word)
        {
            int? zone = word switch
            {
                "UTC" or "UT" or "GMT" or "Z" => 0,
                "EDT" => -4,
                "EST" or "CDT" => -5,
                "CST" or "MDT" => -6,
                "MST" or "PDT" => -7,
                "PST" => -8,
                _ => null,
            };
            if (zone is { } hours)
            {
                Offset = TimeSpan.FromHours(hours);
                return true;
            }

            if (word is "AM" or "PM" && _time is { Hours: <= 12 } time)
            {
                _time = new((time.Hours % 12) + (word == "PM" ? 12 : 0), time.Minutes, time.Seconds);
                return true;
            }

            int month = IndexOfName(DateTimeFormatInfo.InvariantInfo.MonthNames, word);
            if (month >= 0)
                _month = month + 1;
            return month >= 0 || IndexOfName(DateTimeFormatInfo.InvariantInfo.DayNames, word) >= 0;
        }
    }
}
