using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Sets;

namespace SchemaGen;

/// <summary>Gives the class of a set file its static methods.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
[SuppressMessage(
    "Design", "CA1000", Justification = "Callers reach the statics through the generated class, with no type argument.")]
public abstract class DocumentSet<TSelf> : DocumentSet
    where TSelf : DocumentSet<TSelf>, IGeneratedSet<TSelf>
{
    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected DocumentSet(SetContent content)
        : base(content.Set)
    {
    }

    /// <summary>
    /// Reads and validates every <c>.xml</c> file in and below some folders, in parallel. A file hides the one at the same
    /// relative path in a later folder, and a key hides that key there. References that lead nowhere do not stop it.
    /// </summary>
    /// <param name="folder">The set's own folder.</param>
    /// <param name="baseFolders">Folders that supply further records, and are never written.</param>
    /// <exception cref="InvalidDocumentException">
    /// A folder is absent or empty, or files are unreadable, malformed or invalid. The errors name them all.
    /// </exception>
    public static TSelf Load(string folder, params string[] baseFolders) => Load(folder, baseFolders, null);

    /// <inheritdoc cref="Load(string, string[])"/>
    public static TSelf Load(string folder, IEnumerable<string> baseFolders, DocumentSetOptions? options) =>
        TSelf.Create(new(new SetLoader(TSelf.Binding, folder, baseFolders, options).Load()));

    /// <inheritdoc cref="Load(string, string[])"/>
    public static Task<TSelf> LoadAsync(string folder, params string[] baseFolders) =>
        LoadAsync(folder, baseFolders, null, CancellationToken.None);

    /// <inheritdoc cref="Load(string, string[])"/>
    public static Task<TSelf> LoadAsync(string folder, CancellationToken cancellationToken) =>
        LoadAsync(folder, [], null, cancellationToken);

    /// <inheritdoc cref="Load(string, string[])"/>
    public static Task<TSelf> LoadAsync(string folder, IEnumerable<string> baseFolders, CancellationToken cancellationToken) =>
        LoadAsync(folder, baseFolders, null, cancellationToken);

    /// <inheritdoc cref="Load(string, string[])"/>
    public static async Task<TSelf> LoadAsync(
        string folder,
        IEnumerable<string> baseFolders,
        DocumentSetOptions? options,
        CancellationToken cancellationToken = default)
    {
        var loader = new SetLoader(TSelf.Binding, folder, baseFolders, options);
        return TSelf.Create(new(await loader.LoadAsync(cancellationToken).ConfigureAwait(false)));
    }
}
