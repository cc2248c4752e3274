using SchemaGen.Dom;
using SchemaGen.Saving;
using SchemaGen.Syntax;
using SchemaGen.Validation;

namespace SchemaGen.Typed;

/// <summary>Saves the tree that holds a wrapper, if its text would load again. Otherwise it writes nothing.</summary>
internal static class TypedSaver
{
    public static void Save(XdrElement wrapper, string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        DomNode top = TopOf(wrapper.Node);
        DomDocument document = top.Document;
        if (top != document)
            RefuseOwnFile(top, path);

        AtomicFile.Write(path, Prepare(wrapper, top));
        if (top == document)
            document.Files.Add(path);
    }

    public static void Save(XdrElement wrapper, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        DomNode top = TopOf(wrapper.Node);
        Prepare(wrapper, top)(stream);
        (top as DomDocument)?.Files.Add(stream);
    }

    public static async Task SaveAsync(XdrElement wrapper, string path, CancellationToken cancellation)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        DomNode top = TopOf(wrapper.Node);
        if (top is not DomDocument)
            RefuseOwnFile(top, path);

        await AsyncSaver.SaveAsync(Prepare(wrapper, top), path, cancellation).ConfigureAwait(false);
        (top as DomDocument)?.Files.Add(path);
    }

    public static async Task SaveAsync(XdrElement wrapper, Stream stream, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(stream);
        DomNode top = TopOf(wrapper.Node);
        await AsyncSaver.SaveAsync(Prepare(wrapper, top), stream, cancellation).ConfigureAwait(false);
        (top as DomDocument)?.Files.Add(stream);
    }

    // The document, or the outermost element of a tree that is outside it.
    private static DomNode TopOf(DomElement element)
    {
        DomNode top = element;
        for (DomNode? above = element.Parent; above is not null; above = above.Parent)
        {
            if (above is DomElement or DomDocument)
                top = above;
        }

        return top;
    }

    private static void RefuseOwnFile(DomNode part, string path)
    {
        // A copy of a document has the location of the original without having read it.
        OwnFiles files = part.Document.Files;
        files.Add(part.Document.Url);
        if (files.Contains(path))
        {
            throw new InvalidOperationException(
                $"'{path}' is not saved, because this '{part.NodeName}' is not in its document's tree and would replace the "
                    + "whole document in that file. Save the document's root, or choose another path.");
        }
    }

    // Returns what writes the bytes, which can then fail only through the stream.
    private static Action<Stream> Prepare(XdrElement wrapper, DomNode top)
    {
        if (top is DomDocument whole)
            ThrowIfAny(MissingValues.ErrorsIn(whole, wrapper.Schema.Model));

        bool isKnownToLoad = top is DomDocument document && EditCheck.IsStillValid(document);
        if (isKnownToLoad && DetectedEncoding.IsUnicode(DocumentSaver.EncodingOf(top).Encoding))
            return stream => DocumentSaver.Save(top, stream);

        var bytes = new MemoryStream();
        try
        {
            DocumentSaver.Save(top, bytes);
        }
        catch (InvalidOperationException)
        {
            ThrowIfAny(ErrorsInTree(wrapper, top));
            throw;
        }

        if (!isKnownToLoad && TrialLoad.ErrorsIn(bytes, top, wrapper) is { Count: > 0 } errors)
        {
            // Those in the tree have their places in the user's file, so they come first.
            ThrowIfAny(ErrorsInTree(wrapper, top));
            ThrowIfAny(errors);
        }

        return stream =>
        {
            bytes.WriteTo(stream);
            stream.Flush();
        };
    }

    private static List<ParseError> ErrorsInTree(XdrElement wrapper, DomNode top)
    {
        DomElement root = top as DomElement ?? top.Document.DocumentElement!;
        return XdrTreeValidator.ErrorsOf(root, wrapper.Schema.ForUntyped(root));
    }

    private static void ThrowIfAny(List<ParseError> errors)
    {
        if (errors.Count > 0)
            throw new InvalidDocumentException(errors);
    }
}
