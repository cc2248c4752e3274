using Microsoft.AspNetCore.Mvc;
using School;

namespace ClassViewer;

internal static class ClassEndpoints
{
    private static readonly Dictionary<string, Units> s_unitsBySpelling =
        Enum.GetValues<Units>().ToDictionary(units => units.ToXml());

    public static void MapClasses(this WebApplication app)
    {
        app.MapGet("/classes", (SharedSchedule schedule) => schedule.ListClasses());
        app.MapGet("/classes/{code}", GetChunk);
        app.MapGet("/classes/{code}/unit-choices", GetUnitChoices);
        app.MapPut("/classes/{code}/units", PutUnits).WithMetadata(new RequestSizeLimitAttribute(1024));
    }

    private static IResult GetChunk(string code, SharedSchedule schedule) =>
        schedule.Find(code) is { } course
            ? Results.Text(schedule.ChunkOf(course), "application/xml; charset=utf-8")
            : Unknown(code);

    private static IResult GetUnitChoices(string code, SharedSchedule schedule) =>
        schedule.Find(code) is { } course ? Results.Ok(schedule.UnitChoicesOf(course)) : Unknown(code);

    private static async Task<IResult> PutUnits(string code, Stream body, SharedSchedule schedule)
    {
        if (schedule.Find(code) is not { } course)
            return Unknown(code);

        using var reader = new StreamReader(body);
        string text = (await reader.ReadToEndAsync()).Trim();
        if (!s_unitsBySpelling.TryGetValue(text, out Units units))
        {
            string choices = string.Join(", ", schedule.UnitChoicesOf(course));
            return Refusal(400, $"'{text}' is not a number of units. The schema allows {choices}.");
        }

        try
        {
            schedule.SetUnits(course, units);
            return Results.NoContent();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Refusal(500, $"The change was not saved: {error.Message}");
        }
    }

    private static IResult Unknown(string code) => Refusal(404, $"No class has the code '{code}'.");

    private static IResult Refusal(int status, string reason) =>
        Results.Text(reason, "text/plain; charset=utf-8", statusCode: status);
}
