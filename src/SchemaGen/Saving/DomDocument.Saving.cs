using SchemaGen.Saving;

namespace SchemaGen.Dom;

public sealed partial class DomDocument
{
    /// <summary>The files that the document was read from or saved to.</summary>
    internal OwnFiles Files => field ?? LazyInitializer.EnsureInitialized(ref field, () => new());

    /// <summary>
    /// Saves without validating. What was not edited is written as it was read, in the same encoding.
    /// The file is replaced all at once, so a failure leaves the old one whole.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InvalidOperationException">
    /// The document has no root, or holds a character that cannot be written.
    /// </exception>
    public void Save(string path)
    {
        RequireRoot(path);
        AtomicFile.Write(path, stream => DocumentSaver.Save(this, stream));
        Files.Add(path);
    }

    /// <summary>Saves without validating. What was not edited is written as it was read, in the same encoding.</summary>
    /// <param name="stream">The destination, which stays open.</param>
    /// <exception cref="InvalidOperationException">The document holds a character that cannot be written.</exception>
    public void Save(Stream stream)
    {
        DocumentSaver.Save(this, stream);
        Files.Add(stream);
    }

    /// <summary>
    /// Saves as text, without validating. What was not edited is written as it was read, except that the XML declaration
    /// names the writer's encoding. A <see cref="StringWriter"/> gets the declaration as it is.
    /// </summary>
    /// <param name="writer">The destination, which stays open.</param>
    /// <exception cref="InvalidOperationException">The document holds a character that cannot be written.</exception>
    public void Save(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        string? declaration = WriterDeclaration.EncodingOf(writer) is { } encoding
            ? WriterDeclaration.For(XmlDeclaration?.Stored.Source, encoding)
            : null;
        DocumentSaver.Save(this, writer, writer.Encoding, declaration);
        Files.Add((writer as StreamWriter)?.BaseStream);
    }

    /// <inheritdoc cref="Save(string)"/>
    public async Task SaveAsync(string path, CancellationToken cancellationToken = default)
    {
        RequireRoot(path);
        await AsyncSaver.SaveAsync(bytes => DocumentSaver.Save(this, bytes), path, cancellationToken).ConfigureAwait(false);
        Files.Add(path);
    }

    /// <inheritdoc cref="Save(Stream)"/>
    public async Task SaveAsync(Stream stream, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        await AsyncSaver.SaveAsync(bytes => DocumentSaver.Save(this, bytes), stream, cancellationToken).ConfigureAwait(false);
        Files.Add(stream);
    }

    // A failed Load leaves the document empty, and a program that missed that must not wipe its file.
    private void RequireRoot(string path)
    {
        if (DocumentElement is null)
            throw new InvalidOperationException($"'{path}' is not saved, because the document has no root element.");
    }
}
