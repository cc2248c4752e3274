using SchemaGen.Dom;
using SchemaGen.Sets;

namespace SchemaGen;

/// <summary>
/// The documents of one folder, over any number of base folders, with the keys and references that a set file describes.
/// Look-ups follow every edit. Any number of threads may read a set while none edits it.
/// </summary>
public abstract class DocumentSet
{
    private readonly LoadedSet _set;

    private protected DocumentSet(LoadedSet set) => _set = set;

    /// <summary>The documents, those of base folders too, by folder and then by path.</summary>
    public IReadOnlyList<DomDocument> Documents => field ??= [.. _set.Documents.Select(document => document.Document)];

    /// <summary>The record that has a key; null if there is none.</summary>
    /// <typeparam name="T">The class of a kind of record, or <see cref="XdrElement"/> for any kind.</typeparam>
    /// <param name="key">The key.</param>
    /// <exception cref="InvalidOperationException">The set file gives <typeparamref name="T"/> no key.</exception>
    public T? Find<T>(string key)
        where T : XdrElement
    {
        ArgumentNullException.ThrowIfNull(key);
        RecordClass<T> recordClass = _set.Binding.ClassOf<T>();
        if (recordClass.Kinds.Count == 0)
        {
            throw new InvalidOperationException(
                $"{typeof(T).FullName} has no key in '{_set.Definition.Url}', so it cannot be found by one. "
                    + "Add a <key> rule, or use All.");
        }

        return _set.Index.Find(recordClass.Kinds, key) is { } record ? recordClass.Wrap(record) : null;
    }

    /// <summary>The elements of a class as they are now, by folder, path and position. Hidden records are left out.</summary>
    /// <typeparam name="T">A generated class, or <see cref="XdrElement"/> for the records of every kind.</typeparam>
    public IReadOnlyList<T> All<T>()
        where T : XdrElement
    {
        RecordClass<T> recordClass = _set.Binding.ClassOf<T>();
        IEnumerable<DomElement> elements = recordClass.Kinds.Count > 0
            ? _set.Index.RecordsOf(recordClass.Kinds)
            : _set.Documents.SelectMany(document => document.ElementsOf<T>())
                .Where(element => !_set.Index.IsInHiddenRecord(element));
        return [.. elements.Select(recordClass.Wrap)];
    }

    /// <summary>
    /// Changes a record's key, and every reference to it in every file of the set's own folder. To change only the record, as
    /// for a clone, set the key's own property.
    /// </summary>
    /// <param name="record">The record.</param>
    /// <param name="key">The new key.</param>
    /// <exception cref="ArgumentException">
    /// The element is no record of the set's own folder, the key is taken, or a schema does not allow it. Nothing has changed.
    /// </exception>
    public void Rename(XdrElement record, string key)
    {
        ArgumentNullException.ThrowIfNull(record);
        ArgumentNullException.ThrowIfNull(key);
        new KeyRenaming(_set, record.Node, key).Run();
    }

    /// <summary>
    /// Lists what is wrong with the set as it is now: files that were left out or that edits made invalid, duplicate keys and
    /// bad references. A kind that cannot be checked gets one warning.
    /// </summary>
    /// <returns>The problems, by file and position; empty if there are none.</returns>
    public IReadOnlyList<ParseError> Validate() => SetValidation.Run(_set);

    /// <summary>
    /// Writes the files that have changed, all or none. What was not edited is written as it was read. Problems that the
    /// files had when they were read do not stop it.
    /// </summary>
    /// <returns>The full paths of the files that were written.</returns>
    /// <exception cref="InvalidDocumentException">The edits brought a problem; nothing was written.</exception>
    /// <exception cref="InvalidOperationException">A file of a base folder was edited; nothing was written.</exception>
    /// <exception cref="DocumentSetSaveException">A file cannot be written, or changed on disk since it was read.</exception>
    public IReadOnlyList<string> Save() => SetSaver.Save(_set);
}
