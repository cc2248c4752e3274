using System.Diagnostics;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SchemaGen.EndToEnd.Tests;

/// <summary>A running Class Viewer, on a loopback port that the system chose.</summary>
internal sealed class Viewer : IDisposable
{
    private readonly Process _process;

    private Viewer(Process process, string url)
    {
        _process = process;
        Url = url;
        Client = NewClient();
    }

    public string Url { get; }

    public HttpClient Client { get; }

    public static Task<Viewer> Start(string workingCopy) =>
        WaitFor(new Shell(Repository.Root).Start("dotnet", Sample.AssemblyOf("ClassViewer"), "--schedule", workingCopy));

    public static async Task<Viewer> WaitFor(Process process)
    {
        using var patience = new CancellationTokenSource(Shell.Patience);
        using CancellationTokenRegistration stop = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string printed = "";
        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (Regex.Match(line, @"is at (http://127\.0\.0\.1:\d+)") is { Success: true } address)
            {
                // A full pipe would stop the server.
                _ = process.StandardOutput.ReadToEndAsync();
                return new(process, address.Groups[1].Value);
            }

            printed += line + "\n";
        }

        throw new InvalidOperationException($"The Class Viewer did not start.\n{printed}{await errors}");
    }

    public HttpClient NewClient() => new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(Url) };

    public async Task<string> UnitsOf(string code) =>
        XElement.Parse(await Client.GetStringAsync($"/classes/{code}")).Attribute("units").Value;

    public Task<HttpResponseMessage> PutUnits(string code, string units) =>
        Client.PutAsync($"/classes/{code}/units", new StringContent(units));

    public void Dispose()
    {
        Client.Dispose();
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
    }
}
