namespace RetroEngine.Cli;

/// <summary>The whole disk, under the path rules of a project: a file given alone has no root to stay within.</summary>
internal sealed class InspectedFiles(TextWriter messages) : IFileReader
{
    /// <summary>Each file that has been read, at its <see cref="FromRoot"/> path, for an app to load too.</summary>
    public MemorySource Copies { get; } = new();

    public static string FromRoot(string path)
    {
        string full = Path.GetFullPath(path);
        return ContentPath.Normalize(full[Path.GetPathRoot(full)!.Length..]);
    }

    public bool Exists(string path) => Spelling(path) is not null;

    public byte[] ReadBytes(string path)
    {
        string real = Spelling(path) ?? throw new ContentException(path, "file not found");
        if (real != path)
        {
            messages.WriteLine(new Fault(new(path), MissingFile.Misspelled(real), FaultSeverity.Warning));
        }

        byte[] bytes = DiskFile.ReadAll(real, path);
        Copies.Write(FromRoot(path), bytes);
        return bytes;
    }

    private static string? Spelling(string path)
    {
        if (File.Exists(path))
        {
            return path;
        }

        if (path.Length == 0 || path.Contains('\0'))
        {
            return null;
        }

        string root = Path.GetPathRoot(Path.GetFullPath(path))!;
        if (!Directory.Exists(root))
        {
            return null;
        }

        using var disk = new FolderSource(root);
        return disk.Find(FromRoot(path)) is [var only] ? root + only : null;
    }
}
