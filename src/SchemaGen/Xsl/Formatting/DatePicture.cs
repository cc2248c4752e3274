using System.Globalization;
using System.Text;

namespace SchemaGen.Xsl;

/// <summary>
/// The Windows pictures of <c>formatDate</c> and <c>formatTime</c>. What is not a code is written as it stands.
/// </summary>
internal static class DatePicture
{
    public static string FormatDate(DateTime date, string picture, DateTimeFormatInfo names)
    {
        picture = picture == "" ? names.ShortDatePattern : picture;

        // Some languages inflect a month's name when the day's number stands beside it.
        bool hasDay = picture.Replace("dddd", "").Replace("ddd", "").Contains('d');
        return Format(picture, (code, count) => (code, count) switch
        {
            ('d', <= 2) => Digits(date.Day, count),
            ('d', 3) => names.GetAbbreviatedDayName(date.DayOfWeek),
            ('d', _) => names.GetDayName(date.DayOfWeek),
            ('M' or 'm', <= 2) => Digits(date.Month, count),
            ('M' or 'm', 3) => names.GetAbbreviatedMonthName(date.Month),
            ('M' or 'm', _) => hasDay ? names.MonthGenitiveNames[date.Month - 1] : names.GetMonthName(date.Month),
            ('y', <= 2) => Digits(date.Year % 100, count),
            ('y', _) => date.Year.ToString("D4", CultureInfo.InvariantCulture),
            ('g', _) => names.GetEraName(Calendar.CurrentEra),
            _ => null,
        });
    }

    public static string FormatTime(DateTime time, string picture, DateTimeFormatInfo names)
    {
        string half = time.Hour < 12 ? names.AMDesignator : names.PMDesignator;
        return Format(picture == "" ? names.LongTimePattern : picture, (code, count) => code switch
        {
            'h' => Digits(((time.Hour + 11) % 12) + 1, count),
            'H' => Digits(time.Hour, count),
            'm' => Digits(time.Minute, count),
            's' => Digits(time.Second, count),
            't' => count == 1 && half.Length > 1 ? half[..1] : half,
            _ => null,
        });
    }

    private static string Digits(int value, int count) => value.ToString(count > 1 ? "D2" : "D", CultureInfo.InvariantCulture);

    private static string Format(string picture, Func<char, int, string?> expand)
    {
        var text = new StringBuilder();
        bool quoted = false;
        for (int at = 0, count; at < picture.Length; at += count)
        {
            char code = picture[at];
            count = picture.AsSpan(at).IndexOfAnyExcept(code) is >= 0 and int run ? run : picture.Length - at;
            if (code == '\'')
            {
                // Two quotes are one apostrophe, and an odd one out starts or ends literal text.
                text.Append('\'', count / 2);
                quoted ^= count % 2 == 1;
            }
            else if (!quoted && expand(code, count) is { } part)
            {
                text.Append(part);
            }
            else
            {
                text.Append(code, count);
            }
        }

        return text.ToString();
    }
}
