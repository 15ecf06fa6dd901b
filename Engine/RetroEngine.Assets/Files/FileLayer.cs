namespace RetroEngine.Assets;

/// <summary>One mounted source, which can also be read alone, without the layers above it.</summary>
internal sealed class FileLayer : IFileReader
{
    private readonly ContentFiles _owner;

    internal FileLayer(ContentFiles owner, FileSource source, string name)
    {
        (_owner, Source, Name) = (owner, source, name);
    }

    /// <summary>The name it was mounted under, such as a mod's id.</summary>
    public string Name { get; }

    /// <summary>Where its files come from.</summary>
    public FileSource Source { get; }

    /// <inheritdoc/>
    public bool Exists(string path) => Find(ContentPath.Normalize(path)).Count > 0;

    /// <inheritdoc/>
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
        return Source.List()
            .Where(path => path.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            .Order(StringComparer.Ordinal);
    }

    internal byte[]? TryRead(string path)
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
            _owner.WarnOnce(path, $"the file is spelled '{real}'; use that letter case");
        }

        return Source.Read(real);
    }

    private IReadOnlyList<string> Find(string path) => ContentPath.IsInside(path) ? Source.Find(path) : [];
}
