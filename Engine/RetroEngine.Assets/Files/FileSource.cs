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

    /// <summary>
    /// Opens a folder, a pack or a zip, whichever is at that path on disk. A zip whose files all lie in one top
    /// folder is read from within it. An app disposes the source that it is given.
    /// </summary>
    /// <exception cref="ContentException">Nothing is there, or it is damaged or of another kind.</exception>
    public static FileSource Open(string diskPath)
    {
        ArgumentNullException.ThrowIfNull(diskPath);
        if (Directory.Exists(diskPath))
        {
            return new FolderSource(diskPath);
        }

        return OpenArchive(diskPath)
            ?? throw new ContentException(diskPath, "this is not a folder, a zip or a pack made by 'retro pack'");
    }

    /// <summary>Closes the archive or stops watching the folder.</summary>
    public void Dispose()
    {
        Close();
        GC.SuppressFinalize(this);
    }

    /// <summary>Opens a pack or a zip, or gives null for a file of another kind.</summary>
    internal static FileSource? OpenArchive(string diskPath)
    {
        ReadOnlySpan<byte> start = DiskFile.ReadStart(diskPath, PackFormat.Magic.Length);
        if (start.SequenceEqual(PackFormat.Magic))
        {
            return new PackSource(diskPath);
        }

        return start.StartsWith("PK"u8) ? new ZipSource(diskPath) : null;
    }

    /// <summary>Every file's path, in no set order.</summary>
    internal abstract IEnumerable<string> List();

    /// <summary>The real spellings of a normalized path: the exact one, or all that differ only in case.</summary>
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
