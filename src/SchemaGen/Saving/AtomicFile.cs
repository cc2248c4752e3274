namespace SchemaGen.Saving;

/// <summary>Replaces a file all at once, so that a failure leaves the old one whole.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);

        // Renaming over a link would replace the link and leave its target as it was.
        var file = new FileInfo(path);
        string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        string folder = Path.GetDirectoryName(target)!;
        bool exists = File.Exists(target);
        if (!Directory.Exists(folder))
            throw new DirectoryNotFoundException($"'{path}' cannot be saved, because the folder '{folder}' does not exist.");

        // A rename needs only the folder's permission, so the file's own is tried first.
        if (exists)
            File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();

        string temporary = Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            WriteTemporary(temporary, exists ? target : null, write);
            if (exists && OperatingSystem.IsWindows())
                File.Replace(temporary, target, destinationBackupFileName: null);
            else
                File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    private static void WriteTemporary(string path, string? original, Action<Stream> write)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        if (original is not null && !OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;

        using var stream = new FileStream(path, options);
        write(stream);
        if (original is not null && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(original));
        stream.Flush(flushToDisk: true);
    }
}
