using SchemaGen.Dom;
using SchemaGen.Saving;
using SchemaGen.Typed;

namespace SchemaGen.Sets;

/// <summary>Saves the files of a set that have changed. Every refusal comes before anything is written.</summary>
internal static class SetSaver
{
    public static List<string> Save(LoadedSet set)
    {
        Dictionary<SetDocument, FileUpdate> updates = [];
        List<ParseError> errors = [];
        foreach (SetDocument document in set.Documents.Where(document => document.MayHaveChanged))
        {
            if (UpdateOf(document) is not { } update)
                continue;

            updates.Add(document, update);
            errors.AddRange(NewErrorsIn(document));
        }

        RefuseBaseFiles(updates.Keys);
        if (updates.Count == 0)
            return [];

        errors.AddRange(SetValidation.BroughtByEdits(set));
        if (errors.Count > 0)
            throw new InvalidDocumentException(errors);

        BatchFailure? failure = new FileBatch(new()).Commit([.. updates.Values]);
        List<string> written = [];
        foreach ((SetDocument document, FileUpdate update) in updates.Where(
            each => failure?.Written.Contains(each.Value) ?? true))
        {
            document.MarkSaved(FileBatch.HashOf(update.Bytes));
            written.Add(document.Path);
        }

        return failure is null
            ? written
            : throw new DocumentSetSaveException(
                failure.Reason, written, [.. updates.Keys.Select(document => document.Path).Except(written)], failure.Cause);
    }

    // Null if the edits came to nothing.
    private static FileUpdate? UpdateOf(SetDocument document)
    {
        if (document.Document.DocumentElement is null)
            throw new InvalidOperationException($"Nothing is saved, because '{document.Path}' has no root element any more.");

        var bytes = new MemoryStream();
        try
        {
            DocumentSaver.Save(document.Document, bytes);
        }
        catch (InvalidOperationException e)
        {
            throw new InvalidOperationException($"Nothing is saved, because '{document.Path}' cannot be written. {e.Message}", e);
        }

        var update = new FileUpdate(document.Path, bytes.ToArray(), document.SavedHash);
        return FileBatch.HashOf(update.Bytes).AsSpan().SequenceEqual(document.SavedHash) ? null : update;
    }

    private static void RefuseBaseFiles(IEnumerable<SetDocument> changed)
    {
        List<string> paths = [.. changed.Where(document => document.Layer > 0).Select(document => $"'{document.Path}'")];
        if (paths.Count > 0)
        {
            throw new InvalidOperationException(
                $"Nothing is saved, because base files are never written, and these were edited: {string.Join(", ", paths)}. "
                    + "To change a base record, add its Clone() to a file of the set's own folder, where it hides the original.");
        }
    }

    // A set that was loaded without validating may have had errors all along, and those are let through.
    private static List<ParseError> NewErrorsIn(SetDocument document)
    {
        try
        {
            TypedSaver.Save(document.Wrap(document.Document.DocumentElement!), Stream.Null);
            return [];
        }
        catch (InvalidDocumentException e)
        {
            List<ParseError> errors = [.. e.Errors.Select(error => error.In(document.Path))];
            foreach (ParseError known in document.SavedErrors)
            {
                int index = errors.FindIndex(error => error.Id == known.Id && error.Reason == known.Reason);
                if (index >= 0)
                    errors.RemoveAt(index);
            }

            return errors;
        }
    }
}
