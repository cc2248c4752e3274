using ClassViewer;

string home = AppContext.BaseDirectory;
var builder = WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ContentRootPath = home });

// Changes go to a working copy: the file that --schedule names, or one beside the program.
string workingCopy = builder.Configuration["schedule"] ?? Path.Combine(home, "working-copy.xml");

try
{
    if (!File.Exists(workingCopy))
        File.Copy(Path.Combine(home, "autumn.xml"), workingCopy);
    builder.Services.AddSingleton(new SharedSchedule(workingCopy, Path.Combine(home, "class.xsl")));

    await using WebApplication app = builder.Build();
    app.UseDefaultFiles();
    app.UseStaticFiles();
    app.MapClasses();

    await app.StartAsync();
    Console.WriteLine($"Changes are saved to {Path.GetFullPath(workingCopy)}");
    Console.WriteLine($"Class Viewer is at {app.Urls.First()} (Ctrl+C stops it)");
    await app.WaitForShutdownAsync();
    return 0;
}
catch (Exception error) when (error is InvalidDocumentException or IOException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
