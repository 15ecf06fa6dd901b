namespace RetroEngine;

/// <summary>A file that a flag asks for.</summary>
internal static class OutputFile
{
    /// <summary>Fails before the run, and not after an hour of it, if the file cannot be written.</summary>
    public static void Prepare(string? path) => Guard(path, path =>
    {
        var existed = File.Exists(path);
        Directory.CreateDirectory(Path.GetDirectoryName(path) ?? path);
        File.OpenWrite(path).Dispose();
        if (!existed)
        {
            File.Delete(path);
        }
    });

    public static void Write(string? path, Func<byte[]> contents) => Guard(path, path =>
    {
        // A device such as /dev/null must be written to, not replaced.
        if (path.StartsWith("/dev/", StringComparison.Ordinal))
        {
            File.WriteAllBytes(path, contents());
        }
        else
        {
            AtomicFile.Write(path, contents());
        }
    });

    private static void Guard(string? path, Action<string> write)
    {
        if (path is null)
        {
            return;
        }

        try
        {
            if (Directory.Exists(path))
            {
                throw new IOException("it is a folder");
            }

            write(Path.GetFullPath(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ContentException(path, $"cannot write the file: {error.Message}");
        }
    }
}
