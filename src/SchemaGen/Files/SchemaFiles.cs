using System.Collections.Concurrent;
using System.Text;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Files;

/// <summary>Reads schema files, compiling each once for as long as its bytes stay the same.</summary>
internal static class SchemaFiles
{
    private const int MostRemembered = 64;

    private static readonly ConcurrentDictionary<string, CompiledFile> s_compiled = new();

    public static XdrSchema Read(string fullPath) => Read(fullPath, LocalPaths.ReadBytes(fullPath));

    public static XdrSchema Read(string fullPath, byte[] bytes, Encoding? encoding = null)
    {
        if (s_compiled.Count >= MostRemembered && !s_compiled.ContainsKey(fullPath))
            s_compiled.TryRemove(s_compiled.ToArray().MinBy(pair => pair.Value.LastUsed));

        CompiledFile entry = s_compiled.AddOrUpdate(
            fullPath,
            path => new(path, bytes, encoding),
            (path, known) => known.Holds(bytes, encoding) ? known : new(path, bytes, encoding));
        entry.LastUsed = Environment.TickCount64;
        return entry.Schema.Value;
    }

    private sealed class CompiledFile
    {
        private readonly byte[] _bytes;
        private readonly Encoding? _encoding;

        public CompiledFile(string path, byte[] bytes, Encoding? encoding)
        {
            _bytes = bytes;
            _encoding = encoding;
            Schema = new(() => SchemaReader.Read(new StreamSource(new MemoryStream(bytes), encoding, isStrict: false), path));
        }

        public Lazy<XdrSchema> Schema { get; }

        public long LastUsed { get; set; }

        public bool Holds(byte[] bytes, Encoding? encoding) =>
            Equals(encoding, _encoding) && bytes.AsSpan().SequenceEqual(_bytes);
    }
}
