using System.Security.Cryptography;
using SchemaGen.Files;

namespace SchemaGen.Saving;

/// <summary>New bytes for a file.</summary>
/// <param name="Path">The file's full path.</param>
/// <param name="Bytes">What it is to hold.</param>
/// <param name="ReadHash">The <see cref="FileBatch.HashOf"/> what it held when it was read.</param>
internal sealed record FileUpdate(string Path, byte[] Bytes, byte[] ReadHash);

/// <summary>Why a batch failed, and which files have their new bytes all the same.</summary>
internal sealed record BatchFailure(string Reason, Exception? Cause, IReadOnlyList<FileUpdate> Written);

/// <summary>
/// Replaces several files, all or none. Every new file is written and every old one checked before the first is replaced,
/// and if a replacement fails, the earlier ones are taken back.
/// </summary>
internal sealed class FileBatch(FileOperations disk)
{
    private readonly List<Staged> _staged = [];
    private readonly List<Staged> _replaced = [];
    private FileUpdate? _current;

    public static byte[] HashOf(byte[] bytes) => SHA256.HashData(bytes);

    /// <summary>Returns null if all went well.</summary>
    public BatchFailure? Commit(IReadOnlyList<FileUpdate> updates)
    {
        try
        {
            foreach (FileUpdate update in updates)
                Stage(update);

            // As late as can be, since writing may have taken a while.
            if (_staged.FindAll(HasChangedOnDisk) is { Count: > 0 } changed)
            {
                string paths = string.Join(", ", changed.Select(file => $"'{file.Update.Path}'"));
                return new($"{paths} changed on disk after being read. Load the set again, and repeat the edits.", null, []);
            }

            _staged.ForEach(Replace);
            return null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            string reason = $"'{_current!.Path}' cannot be written. {e.Message}";
            List<Staged> kept = _replaced.FindAll(file => !TryRestore(file));
            _staged.RemoveAll(kept.Contains);
            reason += string.Concat(kept.Select(file => $" The old '{file.Update.Path}' is now '{file.Backup}'."));
            return new(reason, e, kept.ConvertAll(file => file.Update));
        }
        finally
        {
            foreach (Staged file in _staged)
            {
                DeleteIfPossible(file.Temporary);
                DeleteIfPossible(file.Backup);
            }
        }
    }

    private static void DeleteIfPossible(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // A stray hidden file must not turn a finished save into a failure, or hide the real one.
        }
    }

    private void Stage(FileUpdate update)
    {
        _current = update;

        // Renaming over a link would replace the link and leave its target as it was.
        string target = LocalPaths.WithoutLinks(update.Path);
        string stem = Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetRandomFileName()}");
        var file = new Staged(update, target, $"{stem}.tmp", $"{stem}.old");
        _staged.Add(file);
        if (File.Exists(target))
            disk.WriteBeside(target, file.Temporary, update.Bytes);
    }

    private bool HasChangedOnDisk(Staged file)
    {
        _current = file.Update;
        if (!File.Exists(file.Target) || !File.Exists(file.Temporary))
            return true;

        byte[] bytes = LocalPaths.ReadBytes(file.Target);
        return !HashOf(bytes).AsSpan().SequenceEqual(file.Update.ReadHash) && !bytes.AsSpan().SequenceEqual(file.Update.Bytes);
    }

    private void Replace(Staged file)
    {
        _current = file.Update;
        try
        {
            disk.Replace(file.Temporary, file.Target, file.Backup);
            _replaced.Add(file);
        }
        catch when (!File.Exists(file.Target))
        {
            // Windows may fail between moving the old file away and putting the new one in its place.
            _replaced.Add(file);
            throw;
        }
    }

    private bool TryRestore(Staged file)
    {
        try
        {
            disk.Restore(file.Backup, file.Target);
            return true;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private sealed record Staged(FileUpdate Update, string Target, string Temporary, string Backup);
}
