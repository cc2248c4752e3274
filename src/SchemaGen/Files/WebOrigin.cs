using SchemaGen.Syntax;

namespace SchemaGen.Files;

/// <summary>Fetches from the one origin that the caller named, through the caller's client.</summary>
internal sealed class WebOrigin(HttpClient client, Uri origin, CancellationToken cancellation)
{
    private const int MostRedirects = 10;

    public static bool IsWebUrl(string? location) =>
        location is not null && (location.StartsWith("http://", StringComparison.OrdinalIgnoreCase)
            || location.StartsWith("https://", StringComparison.OrdinalIgnoreCase));

    /// <summary>The URL of a location if it is on this origin, otherwise null.</summary>
    public Uri? Resolve(string baseUrl, string location) =>
        Uri.TryCreate(new Uri(baseUrl), location, out Uri? url) && Holds(url) ? url : null;

    /// <summary>For the parser, which cannot wait in the middle of a declaration.</summary>
    public WebFile Fetch(Uri url, long maxBytes) =>
        Task.Run(() => FetchAsync(url, maxBytes), cancellation).GetAwaiter().GetResult();

    /// <exception cref="HttpRequestException">
    /// The server cannot be reached, is too slow, refuses, or sends the request to another origin.
    /// </exception>
    public async Task<WebFile> FetchAsync(Uri url, long maxBytes)
    {
        // The client's own timeout ends with the headers.
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(client.Timeout);
        try
        {
            return await FollowAsync(url, Math.Min(maxBytes, client.MaxResponseContentBufferSize), deadline.Token)
                .ConfigureAwait(false);
        }
        catch (OperationCanceledException e)
        {
            cancellation.ThrowIfCancellationRequested();
            throw new HttpRequestException($"'{url}' did not arrive within the HttpClient's timeout of {client.Timeout}.", e);
        }
    }

    private async Task<WebFile> FollowAsync(Uri url, long maxBytes, CancellationToken token)
    {
        for (int redirects = 0; redirects <= MostRedirects; redirects++)
        {
            using HttpResponseMessage response = await client.GetAsync(url, HttpCompletionOption.ResponseHeadersRead, token)
                .ConfigureAwait(false);
            url = Redirected(url, response.RequestMessage?.RequestUri ?? url);
            if ((int)response.StatusCode is >= 300 and < 400 && response.Headers.Location is { } location)
            {
                url = Redirected(url, new(url, location));
                continue;
            }

            if (!response.IsSuccessStatusCode)
            {
                throw new HttpRequestException(
                    $"'{url}' answers {(int)response.StatusCode} {response.ReasonPhrase}.", null, response.StatusCode);
            }

            await response.Content.LoadIntoBufferAsync(maxBytes, token).ConfigureAwait(false);
            return new(url.AbsoluteUri, await response.Content.ReadAsByteArrayAsync(token).ConfigureAwait(false),
                response.Content.Headers.ContentType?.CharSet);
        }

        throw new HttpRequestException($"'{url}' redirects more than {MostRedirects} times.");
    }

    private Uri Redirected(Uri from, Uri to) =>
        Holds(to)
            ? to
            : throw new HttpRequestException(
                $"'{from}' redirects to '{to}', which is on another origin. If you trust that, load it directly.");

    private bool Holds(Uri url) =>
        Uri.Compare(url, origin, UriComponents.SchemeAndServer, UriFormat.UriEscaped, StringComparison.OrdinalIgnoreCase) == 0;
}

/// <summary>A response, with the URL that it finally came from.</summary>
internal sealed record WebFile(string Url, byte[] Bytes, string? Charset)
{
    /// <summary>The encoding that the server names, which counts only where the file itself names none.</summary>
    public System.Text.Encoding? Encoding =>
        Charset is not null
            && XmlDeclaration.EncodingIn(System.Text.Encoding.Latin1.GetString(Bytes, 0, Math.Min(Bytes.Length, 512))) is null
            ? DetectedEncoding.Find(Charset.Trim('"'))
            : null;
}
