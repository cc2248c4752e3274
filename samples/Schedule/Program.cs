using System.Text.Json;
using SchemaGen;
using School;

bool writesJson = args is ["--json", ..];
if (writesJson)
    args = args[1..];

if (args.Length > 1)
{
    Console.Error.WriteLine("Usage: Schedule [--json] [schedule.xml | schedule.json]");
    return 2;
}

string path = args is [var given] ? given : Path.Combine(AppContext.BaseDirectory, "autumn.xml");

// Native AOT has no reflection, so the serializer is given the contract. Other programs need none.
var contract = XdrJson.TypeInfo<Schedule>();

Schedule schedule;
try
{
    schedule = Path.GetExtension(path) == ".json"
        ? JsonSerializer.Deserialize(File.ReadAllText(path), contract) ?? throw new JsonException("There is no schedule.")
        : Schedule.Load(path);
}
catch (Exception error) when (error is InvalidDocumentException or JsonException or IOException or UnauthorizedAccessException
    or ArgumentException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

if (writesJson)
{
    Console.WriteLine(JsonSerializer.Serialize(schedule, contract));
    return 0;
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
