using System.Collections.Concurrent;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Loading;

/// <summary>Reads schema files, compiling each once for as long as its bytes stay the same.</summary>
internal static class SchemaFiles
{
    private const int MostRemembered = 64;

    private static readonly ConcurrentDictionary<string, Entry> s_compiled = new();

    public static XdrSchema Read(string fullPath) => Read(fullPath, LocalPaths.ReadBytes(fullPath));

    public static XdrSchema Read(string fullPath, byte[] bytes)
    {
        if (s_compiled.Count >= MostRemembered && !s_compiled.ContainsKey(fullPath))
            s_compiled.TryRemove(s_compiled.ToArray().MinBy(pair => pair.Value.LastUsed));

        Entry entry = s_compiled.AddOrUpdate(fullPath, path => new(path, bytes), (path, known) => known.Bytes.AsSpan().SequenceEqual(bytes) ? known : new(path, bytes));
        entry.LastUsed = Environment.TickCount64;
        return entry.Schema.Value;
    }

    private sealed class Entry(string path, byte[] bytes)
    {
        public byte[] Bytes { get; } = bytes;

        public Lazy<XdrSchema> Schema { get; } = new(() => SchemaReader.Read(new StreamSource(new MemoryStream(bytes), null, isStrict: false), path));

        public long LastUsed { get; set; }
    }
}
