namespace RetroEngine.Assets;

/// <summary>One mounted source, which can also be read alone, without the layers above it.</summary>
internal sealed class FileLayer(ContentFiles owner, FileSource source, string name) : IFileReader
{
    /// <summary>The name it was mounted under, such as a mod's id.</summary>
    public string Name => name;

    public FileSource Source => source;

    public bool Exists(string path) => Find(ContentPath.Normalize(path)).Count > 0;

    public byte[] ReadBytes(string path)
    {
        path = ContentPath.Normalize(path);
        return TryRead(path) ?? throw MissingFile.Fault(path, List());
    }

    /// <summary>Lists the files in a folder and below it, in ordinal order.</summary>
    public IEnumerable<string> List(string folder = "")
    {
        folder = ContentPath.Normalize(folder);
        string prefix = folder.Length == 0 ? "" : folder + "/";
        return source.List()
            .Where(path => path.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            .Order(StringComparer.Ordinal);
    }

    /// <summary>Reads the file at a normalized path, or gives null when this layer has none.</summary>
    public byte[]? TryRead(string path)
    {
        var spellings = Find(path);
        if (spellings.Count > 1)
        {
            string names = string.Join("' and '", spellings.Order(StringComparer.Ordinal));
            throw new ContentException(path, $"'{names}' differ only in letter case; spell the path as one of them");
        }

        if (spellings is not [var real])
        {
            return null;
        }

        if (real != path)
        {
            owner.WarnOnce(path, MissingFile.Misspelled(real));
        }

        return source.Read(real);
    }

    /// <summary>The real spellings of a normalized path; one that leaves the root has none.</summary>
    public IReadOnlyList<string> Find(string path) => ContentPath.IsInside(path) ? source.Find(path) : [];
}
