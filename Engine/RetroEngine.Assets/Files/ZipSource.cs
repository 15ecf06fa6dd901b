using System.IO.Compression;

namespace RetroEngine.Assets;

/// <summary>The files in a zip; one with an entry that leads out of it is refused whole.</summary>
internal sealed class ZipSource : FileSource
{
    private readonly Lock _lock = new();
    private readonly string _name;
    private readonly Stream _stream;
    private readonly Dictionary<string, ZipArchiveEntry> _entries;
    private readonly NameIndex _index;

    /// <summary>Opens a zip on disk; with <paramref name="unwrap"/>, a single top folder becomes the root.</summary>
    public ZipSource(string path, bool unwrap = false)
        : this(DiskFile.OpenRead(path, path), path, unwrap)
    {
    }

    internal ZipSource(Stream stream, string path, bool unwrap)
        : base(path)
    {
        (_stream, _name) = (stream, path);
        try
        {
            _entries = LibraryGuard.Run(path, "zip", ReadEntries);
        }
        catch (ContentException)
        {
            stream.Dispose();
            throw;
        }

        if (unwrap && _entries.Keys.FirstOrDefault() is { } first)
        {
            string top = first[..(first.IndexOf('/') + 1)];
            if (_entries.Keys.All(name => name.StartsWith(top, StringComparison.Ordinal)))
            {
                _entries = _entries.ToDictionary(entry => entry.Key[top.Length..], entry => entry.Value);
            }
        }

        _index = new NameIndex(_entries.Keys);
    }

    internal override IEnumerable<string> List() => _entries.Keys;

    internal override IReadOnlyList<string> Find(string path) => _index.Find(path);

    internal override byte[] Read(string path)
    {
        lock (_lock)
        {
            return LibraryGuard.Run(path, $"entry in '{_name}'", () => Extract(_entries[path]));
        }
    }

    private protected override void Close() => _stream.Dispose();

    private static byte[] Extract(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
        {
            throw new InvalidDataException("it is locked with a password");
        }

        if (entry.Length > (entry.CompressedLength + 1) * Unpacker.DeflateRatio)
        {
            throw new InvalidDataException("its stated size is false");
        }

        byte[] bytes = new byte[entry.Length];
        using var stream = entry.Open();
        stream.ReadExactly(bytes);
        return Crc32.Of(bytes) == entry.Crc32 ? bytes : throw new InvalidDataException("its checksum does not match");
    }

    /// <summary>What Finder and Explorer add to a folder without being asked.</summary>
    private static bool IsClutter(string path) => path.StartsWith("__MACOSX/", StringComparison.Ordinal)
        || ContentPath.FileName(path) is ".DS_Store" or "Thumbs.db" or "desktop.ini";

    private Dictionary<string, ZipArchiveEntry> ReadEntries()
    {
        var archive = new ZipArchive(_stream, ZipArchiveMode.Read);
        ContentLimits.Check(_name, "files in one zip", archive.Entries.Count, ContentLimits.ArchiveEntries);
        var entries = new Dictionary<string, ZipArchiveEntry>();
        long total = 0;
        foreach (var entry in archive.Entries)
        {
            string path = ContentPath.Normalize(entry.FullName);
            if (!ContentPath.IsInside(path))
            {
                throw new ContentException(_name, $"the entry '{entry.FullName}' leads outside the zip");
            }

            ContentLimits.Check(_name, $"unpacked bytes in '{path}'", entry.Length, ContentLimits.FileBytes);
            ContentLimits.Check(_name, "unpacked bytes", total += entry.Length, ContentLimits.ArchiveBytes);
            if (path.Length > 0 && entry.FullName[^1] is not ('/' or '\\') && !IsClutter(path))
            {
                entries[path] = entry;
            }
        }

        return entries;
    }
}
