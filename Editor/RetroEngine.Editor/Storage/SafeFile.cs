namespace RetroEngine.Editor;

/// <summary>Writes files so that a crash leaves the old version or the new one, never part of either.</summary>
internal static class SafeFile
{
    public static byte[]? ReadOrNull(string path) => File.Exists(path) ? File.ReadAllBytes(path) : null;

    public static void Write(string path, ReadOnlySpan<byte> bytes)
    {
        // Writing to the link's target keeps the link.
        path = DiskFile.RealPath(path);
        if (new FileInfo(path) is { Exists: true, IsReadOnly: true })
        {
            throw new UnauthorizedAccessException($"{path} is read-only; make it writable, or save under another name");
        }

        string folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName;
        string temporary = Path.Join(folder, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew))
            {
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(path))
            {
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(path));
            }

            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
