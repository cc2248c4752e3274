using System.Xml.Linq;
using BenchmarkDotNet.Attributes;
using Campus;

namespace SchemaGen.Benchmarks;

/// <summary>Every typed value and every reference. The peer's names and dictionary are made beforehand.</summary>
public class ReadSchedule
{
    private static readonly XNamespace s_own = Documents.ScheduleNamespace;
    private static readonly XName s_id = "id", s_name = "name", s_year = "year", s_status = "status";
    private static readonly XName s_units = "units", s_taughtBy = "taughtBy", s_attendedBy = "attendedBy";
    private static readonly XName s_credits = s_own + "credits", s_enrolled = s_own + "enrolled";

    private readonly Schedule _typed = Schedule.Load(Documents.Schedule().Open());
    private readonly XElement _linq = XDocument.Load(Documents.Schedule().Open()).Root;
    private Dictionary<string, XElement> _byId;
    private Student _student;

    [GlobalSetup]
    public void Prepare()
    {
        _byId = _linq.Elements().Elements().ToDictionary(element => (string)element.Attribute(s_id));
        _student = _typed.Students[7];
        if (Typed() != Linq())
            throw new InvalidOperationException("The two readings differ.");
    }

    [Benchmark]
    public long Typed()
    {
        long sum = 0;
        foreach (Student student in _typed.Students)
        {
            sum += student.Id.Length + student.Name.Length + (int)student.Year + (int)student.Status
                + student.Credits + student.Enrolled.DayNumber;
        }

        foreach (Teacher teacher in _typed.Teachers)
            sum += teacher.Id.Length + teacher.Name.Length;
        foreach (Class course in _typed.Classes)
        {
            sum += course.Id.Length + course.Name.Length + (int)course.Units;
            foreach (Teacher teacher in course.TaughtBy)
                sum += teacher.Name.Length;
            foreach (Student student in course.AttendedBy)
                sum += student.Name.Length;
        }

        return sum;
    }

    [Benchmark(Baseline = true)]
    public long Linq()
    {
        long sum = 0;
        foreach (XElement student in _linq.Element(s_own + "students").Elements())
        {
            sum += Length(student, s_id) + Length(student, s_name) + (int)Enum.Parse<Year>((string)student.Attribute(s_year))
                + ((string)student.Attribute(s_status) == "part-time" ? 1 : 0)
                + (int)student.Element(s_credits) + DateOnly.FromDateTime((DateTime)student.Element(s_enrolled)).DayNumber;
        }

        foreach (XElement teacher in _linq.Element(s_own + "teachers").Elements())
            sum += Length(teacher, s_id) + Length(teacher, s_name);
        foreach (XElement course in _linq.Element(s_own + "classes").Elements())
        {
            sum += Length(course, s_id) + Length(course, s_name)
                + ((string)course.Attribute(s_units) is [var digit] ? digit - '0' : 0);
            foreach (string id in ((string)course.Attribute(s_taughtBy)).Split(' '))
                sum += Length(_byId[id], s_name);
            foreach (string id in ((string)course.Attribute(s_attendedBy)).Split(' '))
                sum += Length(_byId[id], s_name);
        }

        return sum;
    }

    /// <summary>Here for its allocation, which should be none.</summary>
    [Benchmark]
    public int NumberDateAndEnum() => _student.Credits + _student.Enrolled.Day + (int)_student.Year;

    private static int Length(XElement element, XName attribute) => ((string)element.Attribute(attribute)).Length;
}

public class ReadUnits
{
    private static readonly XNamespace s_own = Documents.UnitsNamespace;
    private static readonly XName[] s_texts = [s_own + "Type", s_own + "Description", s_own + "Icon", s_own + "Prereq"];
    private static readonly XName[] s_flags = [.. UnitFields.Flags.Select(s_own.GetName)], s_numbers =
        [.. UnitFields.Numbers.Select(s_own.GetName)];
    private static readonly XName s_flavors = s_own + "Flavors";

    private readonly Game.UnitInfos _typed = Game.UnitInfos.Load(Documents.Units().Open());
    private readonly XElement _linq = XDocument.Load(Documents.Units().Open()).Root;

    [GlobalSetup]
    public void Prepare()
    {
        if (Typed() != Linq())
            throw new InvalidOperationException("The two readings differ.");
    }

    [Benchmark]
    public long Typed()
    {
        long sum = 0;
        foreach (Game.UnitInfo unit in _typed)
        {
            sum += unit.Type.Length + unit.Description.Length + unit.Icon.Length + unit.Prereq.Length
                + unit.Flavors.Sum(flavor => flavor.Length) + UnitFields.Sum(unit);
        }

        return sum;
    }

    [Benchmark(Baseline = true)]
    public long Linq()
    {
        long sum = 0;
        foreach (XElement unit in _linq.Elements())
        {
            foreach (XName name in s_texts)
                sum += ((string)unit.Element(name)).Length;
            sum += unit.Element(s_flavors).Elements().Sum(flavor => flavor.Value.Length);
            foreach (XName name in s_flags)
                sum += UnitFields.Of((bool?)unit.Element(name));
            foreach (XName name in s_numbers)
                sum += UnitFields.Of((int?)unit.Element(name));
        }

        return sum;
    }
}
