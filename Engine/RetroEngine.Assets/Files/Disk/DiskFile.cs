namespace RetroEngine.Assets;

/// <summary>Reads from the disk, with faults in place of the system's exceptions.</summary>
internal static class DiskFile
{
    private const int MaxLinks = 40;

    public static Stream OpenRead(string diskPath, string name)
    {
        try
        {
            var info = new FileInfo(RealPath(diskPath));
            if (!info.Exists)
            {
                bool isFolder = Directory.Exists(info.FullName);
                throw new ContentException(name, isFolder ? "this is a folder; name a file" : "file not found");
            }

            // Pipes and devices have no length, and opening one could wait for ever.
            return info.Length == 0
                ? new MemoryStream()
                : new FileStream(info.FullName, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ContentException(name, $"the file cannot be opened: {error.Message}");
        }
    }

    public static byte[] ReadAll(string diskPath, string name)
    {
        using var stream = OpenRead(diskPath, name);
        long length = stream.Length;
        ContentLimits.Check(name, "bytes in one file", length, ContentLimits.FileBytes);
        try
        {
            byte[] bytes = new byte[length];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (IOException error)
        {
            throw new ContentException(name, $"the file cannot be read: {error.Message}");
        }
    }

    /// <summary>Reads a file's first bytes, or all of a shorter one.</summary>
    public static byte[] ReadStart(string diskPath, int count)
    {
        using var stream = OpenRead(diskPath, diskPath);
        byte[] start = new byte[count];
        int read = stream.ReadAtLeast(start, count, throwOnEndOfStream: false);
        return start[..read];
    }

    /// <summary>Follows the links in every part of a path; throws an IOException at a loop of links.</summary>
    public static string RealPath(string diskPath)
    {
        int links = 0;
        return Follow(Path.TrimEndingDirectorySeparator(Path.GetFullPath(diskPath)), ref links);
    }

    private static string Follow(string path, ref int links)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        parent = Follow(parent, ref links);
        path = Path.Join(parent, Path.GetFileName(path));
        if (new FileInfo(path).LinkTarget is not { } target)
        {
            return path;
        }

        links++;
        if (links > MaxLinks)
        {
            throw new IOException("its links form a loop");
        }

        return Follow(Path.TrimEndingDirectorySeparator(Path.GetFullPath(target, parent)), ref links);
    }
}
