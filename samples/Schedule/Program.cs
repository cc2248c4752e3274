using School;

if (args.Length > 1)
{
    Console.Error.WriteLine("Usage: Schedule [schedule.xml]");
    return 2;
}

string path = args is [var given] ? given : Path.Combine(AppContext.BaseDirectory, "autumn.xml");

Schedule schedule;
try
{
    schedule = Schedule.Load(path);
}
catch (Exception error) when (error is InvalidDocumentException or IOException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

foreach (Class course in schedule.Classes)
{
    Console.WriteLine($"{course.Code}  {course.Title}  (units: {course.Units.ToXml()})");
    foreach (Teacher teacher in course.TaughtBy)
        Console.WriteLine($"  teacher  {teacher.Name} (teaches {teacher.Teaches.Count})");
    foreach (Student student in course.AttendedBy)
        Console.WriteLine($"  student  {student.Name} ({student.Year}, {student.Status.ToXml()})");
    Console.WriteLine();
}

return 0;
