using System.Text;
using SchemaGen.Dom;
using SchemaGen.Loading;
using SchemaGen.Syntax;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Input;

/// <summary>A file that a command reads, or standard input. It can be read more than once.</summary>
internal sealed class InputFile
{
    public const string StandardInput = "-";

    private readonly Func<Stream> _open;
    private byte[]? _bytes;

    private InputFile(string name, string? fullPath, Func<Stream> open)
    {
        Name = name;
        FullPath = fullPath;
        _open = open;
    }

    /// <summary>What messages call it: the path as it was given.</summary>
    public string Name { get; }

    /// <summary>Null for standard input.</summary>
    public string? FullPath { get; }

    /// <summary>Where the schemas that it names are looked for from.</summary>
    public string Location => FullPath ?? Path.GetFullPath(StandardInput);

    public static InputFile Named(string path, Terminal terminal) =>
        path == StandardInput
            ? new("<stdin>", null, () => terminal.Input)
            : new(path, Path.GetFullPath(path), () => OpenFile(path));

    /// <summary>A file that a search came upon. A pipe or a device has no length, and reading one might never end.</summary>
    public static InputFile Found(string path)
    {
        bool hasContent = false;
        return new(path, Path.GetFullPath(path), () =>
        {
            hasContent = hasContent || OutputFile.RealFile(path).Length > 0;
            return hasContent ? OpenToRead(path) : new MemoryStream();
        });
    }

    /// <summary>Stands for a folder that gave no files, so that it is reported in its turn.</summary>
    public static InputFile Unreadable(string path, string reason) =>
        new(path, Path.GetFullPath(path), () => throw new IOException(reason));

    /// <summary>
    /// Reads from the start. A failure to read, and an invalid document, become a <see cref="BadInputException"/>.
    /// </summary>
    public T Read<T>(Func<Stream, T> read)
    {
        try
        {
            using Stream stream = Open();
            return read(stream);
        }
        catch (InvalidDocumentException e)
        {
            throw Refusal(e);
        }
        catch (FatalProblemException e)
        {
            throw new BadInputException(Describe([e.Problem, .. e.Problem.Causes]));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            string reason = e is FileNotFoundException or DirectoryNotFoundException ? "There is no such file." : e.Message;
            throw new BadInputException(Finding.Of(Catalogue.Unreadable, Name, reason));
        }
    }

    /// <inheritdoc cref="Read"/>
    public T ReadText<T>(Encoding? encoding, Func<TextSource, T> read) =>
        Read(stream => read(new StreamSource(stream, encoding, isStrict: false)));

    /// <inheritdoc cref="Read"/>
    public byte[] ReadBytes() => Read(ToBytes);

    /// <summary>Loads the file into the DOM.</summary>
    public DomDocument Load(DomOptions options) =>
        Read(stream => DomDocument.Read(DocumentInput.FromStream(stream, Location), options));

    public BadInputException Refusal(InvalidDocumentException invalid) =>
        new(invalid.Errors.Select(error => Finding.Of(error, NameOf(error.Url))));

    public IEnumerable<Finding> Describe(IEnumerable<Problem> problems) =>
        problems.Select(problem => Finding.Of(problem, NameOf(problem.Url)));

    /// <summary>What to call this file or one that it led to, whose path is then relative if this one's is.</summary>
    public string NameOf(string? url) =>
        string.IsNullOrEmpty(url) || url == Location ? Name
        : Path.IsPathRooted(Name) || !Path.IsPathRooted(url) ? url
        : Path.GetRelativePath(".", url);

    private static FileStream OpenFile(string path) =>
        Directory.Exists(path) ? throw new IOException("This is a folder. Name a file.") : OpenToRead(path);

    private static FileStream OpenToRead(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private static byte[] ToBytes(Stream stream)
    {
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        return copy.ToArray();
    }

    private Stream Open()
    {
        if (_bytes is null)
        {
            Stream stream = _open();
            if (stream.CanSeek && FullPath is not null)
                return stream;

            using (stream)
                _bytes = ToBytes(stream);
        }

        return new MemoryStream(_bytes);
    }
}
