using System.Globalization;
using Jint;
using Jint.Native;
using Jint.Runtime;
using SchemaGen.Dom;

namespace SchemaGen.Scripting;

/// <summary>What a script passed to a member, converted as Automation would.</summary>
internal readonly struct Arguments(ScriptHost host, JsValue[] values)
{
    public ScriptHost Host => host;

    public bool IsMissing(int index) => index >= values.Length || values[index].IsUndefined() || values[index].IsNull();

    public string Text(int index) => TypeConverter.ToString(Required(index));

    public bool Boolean(int index) => !IsMissing(index) && TypeConverter.ToBoolean(values[index]);

    public double Number(int index)
    {
        double number = index < values.Length ? TypeConverter.ToNumber(values[index]) : double.NaN;
        return double.IsNaN(number) && !Required(index).IsNumber()
            ? throw new ArgumentException($"'{Text(index)}' is not a number.")
            : number;
    }

    public int Integer(int index) => Math.Round(Number(index)) is >= int.MinValue and <= int.MaxValue and double whole
        ? (int)whole
        : throw new ArgumentException($"{Text(index)} is out of range for a whole number.");

    public T Node<T>(int index)
        where T : DomNode => host.Unwrap(Required(index)) as T
            ?? throw new ArgumentException($"Argument {index + 1} is not a node of the right type.");

    public DomNode Node(int index) => Node<DomNode>(index);

    /// <summary>A date, an Automation day number, or text such as 2001-02-03T04:05.</summary>
    public DateTime Date(int index) => Required(index) switch
    {
        JsDate date => host.Dates.ToDateTime(date),
        JsNumber => DateTime.FromOADate(Number(index)),
        _ =>
            DateTimeOffset.TryParse(
                Text(index), CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset parsed)
            ? parsed.DateTime
            : throw new ArgumentException($"'{Text(index)}' is not a date."),
    };

    /// <summary>A Windows locale number or a culture's name; the transform's culture if there is none.</summary>
    public CultureInfo Culture(int index) => IsMissing(index) || Text(index) is "" or "0" or "1024" or "2048"
        ? host.Culture
        : int.TryParse(Text(index), CultureInfo.InvariantCulture, out int locale)
            ? CultureInfo.GetCultureInfo(locale)
            : CultureInfo.GetCultureInfo(Text(index), predefinedOnly: true);

    private JsValue Required(int index) =>
        IsMissing(index) ? throw new ArgumentException($"Argument {index + 1} is missing or null.") : values[index];
}
