using System.Globalization;
using Jint;
using Jint.Native;
using Jint.Native.Object;

namespace SchemaGen.Scripting;

/// <summary>Dates and numbers as JScript wrote them.</summary>
internal static class LegacyDates
{
    // A day inside the range of DateTime at each end, which leaves room for any time zone.
    private const double Earliest = -62_135_510_400_000;
    private const double Latest = 253_402_214_400_000;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static void Install(Engine engine, CultureInfo culture)
    {
        ObjectInstance dates = engine.PrototypeOf("Date");
        dates.DefineMethod("getVarDate", (self, _) => self);
        dates.WrapMethod("getYear", (original, self, arguments) =>
        {
            double since1900 = original.Call(self, arguments).AsNumber();
            return since1900 is >= 0 and < 100 ? since1900 : since1900 + 1900;
        });
        Format(dates, "toString", at => $"{at.ToString("ddd MMM d", Invariant)} {Time(at)} {at.Year}");
        Format(dates, "toDateString", at => $"{at.ToString("ddd MMM d", Invariant)} {at.Year}");
        Format(dates, "toTimeString", Time);
        Format(dates, "toUTCString", at => at.UtcDateTime.ToString("ddd, d MMM yyyy HH:mm:ss 'UTC'", Invariant));
        Format(dates, "toLocaleString", at => at.ToString("F", culture));
        Format(dates, "toLocaleDateString", at => at.ToString("D", culture));
        Format(dates, "toLocaleTimeString", at => at.ToString("T", culture));
        dates.DefineValue("toGMTString", dates.Get("toUTCString"));
        engine.PrototypeOf("Number").WrapMethod(
            "toLocaleString",
            (original, self, arguments) => arguments is [] && self is JsNumber && double.IsFinite(self.AsNumber())
                ? self.AsNumber().ToString("N2", culture)
                : original.Call(self, arguments));
    }

    /// <summary>JScript's methods took no arguments, so a call that has some is left to the engine.</summary>
    private static void Format(ObjectInstance dates, string name, Func<DateTimeOffset, string> format) =>
        dates.WrapMethod(name, (original, self, arguments) => self switch
        {
            JsDate { DateValue: double.NaN } => "NaN",
            JsDate { DateValue: > Earliest and < Latest } date when arguments is [] =>
                format(DateTimeOffset.FromUnixTimeMilliseconds((long)date.DateValue).ToLocalTime()),
            _ => original.Call(self, arguments),
        });

    private static string Time(DateTimeOffset at) => $"{at.ToString("HH:mm:ss", Invariant)} {Zone(at)}";

    private static string Zone(DateTimeOffset at)
    {
        if (at.Offset == TimeSpan.Zero)
            return "UTC";

        bool isSummer = TimeZoneInfo.Local.IsDaylightSavingTime(at);
        string season = isSummer ? "DT" : "ST";
        return (at.Offset.TotalHours - (isSummer ? 1 : 0)) switch
        {
            -5 => $"E{season}",
            -6 => $"C{season}",
            -7 => $"M{season}",
            -8 => $"P{season}",
            _ => $"UTC{at.ToString("zzz", Invariant).Replace(":", "", StringComparison.Ordinal)}",
        };
    }
}
