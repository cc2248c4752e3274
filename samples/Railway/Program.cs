using Rail;
using Rail.Network;
using Rail.Timetable;

string branch = Path.Combine(AppContext.BaseDirectory, "branch");
string national = Path.Combine(AppContext.BaseDirectory, "national");

// Save writes where Load has read, so the sample works on a copy. A base folder is never written.
DirectoryInfo copy = Directory.CreateTempSubdirectory("railway");
try
{
    foreach (string file in Directory.GetFiles(branch))
        File.Copy(file, Path.Combine(copy.FullName, Path.GetFileName(file)));

    Railway railway = Railway.Load(copy.FullName, national);
    PrintTrains(railway);
    PrintStations(railway);

    railway.Rename(railway.Find<Station>("ALD")!, "AFD");
    Console.WriteLine($"Renamed ALD to AFD. Problems: {railway.Validate().Count}");
    foreach (string written in railway.Save())
        PrintChangedLines(Path.Combine(branch, Path.GetFileName(written)), written);
    return 0;
}
catch (Exception error) when (error is InvalidDocumentException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
finally
{
    copy.Delete(recursive: true);
}

// Forwards: from a key in one file to the record in another.
static void PrintTrains(Railway railway)
{
    foreach (Train train in railway.All<Train>())
    {
        IEnumerable<string> calls = train.Call.Select(call => $"{call.Time:HH':'mm} {call.AtTarget?.Name}");
        IEnumerable<string> onward = train.MeetsTargets.Select(other => other.Number).DefaultIfEmpty("nothing");
        Console.WriteLine($"{train.Number}  {string.Join(", ", calls)}; meets {string.Join(", ", onward)}");
    }

    Console.WriteLine();
}

// Backwards: from a record to those that name it.
static void PrintStations(Railway railway)
{
    foreach (Station station in railway.All<Station>())
    {
        IEnumerable<string> trains = station.ReferencedBy<Train>().Select(train => train.Number);
        Console.WriteLine($"{station.Name,-16} served by {string.Join(", ", trains)}");
    }

    Console.WriteLine();
}

static void PrintChangedLines(string original, string written)
{
    string[] before = File.ReadAllLines(original);
    string[] after = File.ReadAllLines(written);
    for (int i = 0; i < after.Length; i++)
    {
        if (after[i] != before.ElementAtOrDefault(i))
            Console.WriteLine($"{Path.GetFileName(written)}({i + 1}): {after[i].Trim()}");
    }
}
