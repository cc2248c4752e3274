using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace SchemaGen.Tests.Loading;

/// <summary>
/// A web server for one test, on a free port of the loopback address. It answers 404 to any path that it was not given.
/// </summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource _stop = new();
    private readonly ConcurrentDictionary<string, (byte[] Bytes, bool Stalls)> _answers = [];

    public LoopbackServer()
    {
        _listener.Start();
        _ = Task.Run(AcceptAsync);
    }

    public ConcurrentQueue<string> Requests { get; } = [];

    /// <summary>Completes once a stalling answer has been sent as far as it goes.</summary>
    public TaskCompletionSource Stalled { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Uri Url(string path) => new($"http://{_listener.LocalEndpoint}{path}");

    public Uri Serve(string path, string body) => Serve(path, Encoding.UTF8.GetBytes(body), "text/xml");

    public Uri Serve(string path, byte[] body, string contentType) =>
        Add(path, [.. Head("200 OK", $"Content-Type: {contentType}", body.Length), .. body]);

    public Uri Redirect(string path, Uri target) => Add(path, Head("302 Found", $"Location: {target}", 0));

    /// <summary>
    /// Sends the start of a body, then nothing more: the connection stays open if it stalls, and is closed if not.
    /// </summary>
    public Uri ServePart(string path, string start, bool stalls) =>
        Add(path, [.. Head("200 OK", "Content-Type: text/xml", 100_000), .. Encoding.UTF8.GetBytes(start)], stalls);

    public void Dispose()
    {
        _stop.Cancel();
        _listener.Dispose();
        _stop.Dispose();
    }

    private static byte[] Head(string status, string header, int length) =>
        Encoding.ASCII.GetBytes($"HTTP/1.1 {status}\r\n{header}\r\nContent-Length: {length}\r\nConnection: close\r\n\r\n");

    private Uri Add(string path, byte[] answer, bool stalls = false)
    {
        _answers[path] = (answer, stalls);
        return Url(path);
    }

    private async Task AcceptAsync()
    {
        CancellationToken stop = _stop.Token;
        while (true)
            _ = AnswerAsync(await _listener.AcceptSocketAsync(stop), stop);
    }

    private async Task AnswerAsync(Socket socket, CancellationToken stop)
    {
        await using var stream = new NetworkStream(socket, ownsSocket: true);
        using var reader = new StreamReader(stream);
        string path = (await reader.ReadLineAsync(stop)).Split(' ')[1];
        while (await reader.ReadLineAsync(stop) is { Length: > 0 })
        {
        }

        Requests.Enqueue(path);
        (byte[] bytes, bool stalls) = _answers.GetValueOrDefault(
            path, (Head("404 Not Found", "Content-Type: text/plain", 0), false));
        await stream.WriteAsync(bytes, stop);
        if (stalls)
        {
            Stalled.TrySetResult();
            await Task.Delay(Timeout.Infinite, stop);
        }
    }
}
