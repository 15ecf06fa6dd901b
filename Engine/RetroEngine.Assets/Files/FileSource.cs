namespace RetroEngine.Assets;

/// <summary>A tree of files that can be mounted as a layer: a folder, a zip, a pack or memory.</summary>
public abstract class FileSource : IDisposable
{
    private protected FileSource(string? diskPath)
    {
        DiskPath = diskPath;
    }

    /// <summary>The folder or archive on disk, or null for files in memory.</summary>
    public string? DiskPath { get; }

    /// <summary>Opens a folder, a pack or a zip, whichever is at that path on disk.</summary>
    public static FileSource Open(string diskPath)
    {
        if (Directory.Exists(diskPath))
        {
            return new FolderSource(diskPath);
        }

        Span<byte> start = stackalloc byte[PackFormat.Magic.Length];
        using (var file = DiskFile.OpenRead(diskPath, diskPath))
        {
            file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        }

        if (start.SequenceEqual(PackFormat.Magic))
        {
            return new PackSource(diskPath);
        }

        return start.StartsWith("PK"u8)
            ? new ZipSource(diskPath, unwrap: true)
            : throw new ContentException(diskPath, "this is not a folder, a zip or a pack made by 'retro pack'");
    }

    /// <summary>Closes the archive or stops watching the folder.</summary>
    public void Dispose()
    {
        Close();
        GC.SuppressFinalize(this);
    }

    /// <summary>Every file's path, in no set order.</summary>
    internal abstract IEnumerable<string> List();

    /// <summary>
    /// The real spellings of a normalized path: the exact one alone, or all that differ only in case.
    /// </summary>
    internal abstract IReadOnlyList<string> Find(string path);

    /// <summary>Reads a file by its real spelling.</summary>
    internal abstract byte[] Read(string path);

    /// <summary>Starts reporting changed files to the queue, or stops when it is null.</summary>
    internal virtual void Watch(ChangeQueue? changes)
    {
    }

    private protected virtual void Close()
    {
    }
}
