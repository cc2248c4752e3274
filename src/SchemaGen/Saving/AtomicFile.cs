using SchemaGen.Files;

namespace SchemaGen.Saving;

/// <summary>Replaces a file all at once, so that a failure leaves the old one whole.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);

        string fullPath = LocalPaths.FullPathOf(path);
        if (Directory.Exists(fullPath))
            throw new IOException($"'{path}' cannot be saved, because it is a folder.");

        // Renaming over a link would replace the link and leave its target as it was.
        string target = LocalPaths.WithoutLinks(fullPath);
        string folder = Path.GetDirectoryName(target)!;
        bool exists = File.Exists(target);
        if (!Directory.Exists(folder))
            throw new DirectoryNotFoundException($"'{path}' cannot be saved, because the folder '{folder}' does not exist.");

        if (TryWriteDevice(fullPath, write))
            return;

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

    // Opening also tries the file's own permission, which a rename does not need.
    private static bool TryWriteDevice(string path, Action<Stream> write)
    {
        using FileStream? stream = OpenIfThere(path);
        if (stream is null || IsOrdinary(stream))
            return false;

        write(stream);
        return true;
    }

    private static FileStream? OpenIfThere(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    // A rename would put a plain file in the place of a pipe or device. A pipe cannot seek, and a device cannot be cut.
    private static bool IsOrdinary(FileStream stream)
    {
        try
        {
            if (stream.CanSeek && stream.Length == 0)
                stream.SetLength(0);
            return stream.CanSeek;
        }
        catch (Exception e) when (e is IOException or ArgumentException)
        {
            return false;
        }
    }

    public static void WriteTemporary(string path, string? original, Action<Stream> write)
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
