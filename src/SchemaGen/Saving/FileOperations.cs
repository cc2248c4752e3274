namespace SchemaGen.Saving;

/// <summary>The steps of a <see cref="FileBatch"/> that change the disk. Tests make each of them fail.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1852", Justification = "Tests derive from it.")]
internal class FileOperations
{
    /// <summary>Writes a new file with the permissions of an old one, which must itself be writable.</summary>
    public virtual void WriteBeside(string original, string temporary, byte[] bytes)
    {
        File.OpenHandle(original, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
        AtomicFile.WriteTemporary(temporary, original, stream => stream.Write(bytes));
    }

    public virtual void Replace(string temporary, string target, string backup) => File.Replace(temporary, target, backup);

    public virtual void Restore(string backup, string target) => File.Move(backup, target, overwrite: true);
}
