using System.IO.Compression;
using System.Text;

namespace RetroEngine.Assets;

/// <summary>The files in a zip; one with an entry that leads out of it is refused whole.</summary>
internal sealed class ZipSource : FileSource
{
    /// <summary>What the zip format prescribes for names that are not marked as UTF-8.</summary>
    private const int DosCodePage = 437;

    private readonly Lock _lock = new();
    private readonly string _name;
    private readonly Stream _stream;
    private readonly Dictionary<string, ZipArchiveEntry> _entries;
    private readonly NameIndex _index;

    public ZipSource(string path)
        : this(DiskFile.OpenRead(path, path), path)
    {
    }

    public ZipSource(Stream stream, string path)
        : base(path)
    {
        _stream = stream;
        _name = path;
        try
        {
            _entries = WithoutTopFolder(LibraryGuard.Run(path, "zip", ReadEntries));
        }
        catch (ContentException)
        {
            stream.Dispose();
            throw;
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

        if (entry.Length > (entry.CompressedLength + 1) * Unpacker.MaxDeflateRatio)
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

    /// <summary>People zip a folder as often as they zip its contents.</summary>
    private static Dictionary<string, ZipArchiveEntry> WithoutTopFolder(Dictionary<string, ZipArchiveEntry> entries)
    {
        string first = entries.Keys.FirstOrDefault() ?? "";
        string top = first[..(first.IndexOf('/') + 1)];
        return entries.Keys.All(name => name.StartsWith(top, StringComparison.Ordinal))
            ? entries.ToDictionary(entry => entry.Key[top.Length..], entry => entry.Value)
            : entries;
    }

    /// <summary>Finder writes names in UTF-8 without saying so, and Explorer in DOS's code page.</summary>
    private ZipArchive OpenArchive()
    {
        var archive = new ZipArchive(_stream, ZipArchiveMode.Read, leaveOpen: true);
        if (!archive.Entries.Any(entry => entry.FullName.Contains('\uFFFD')))
        {
            return archive;
        }

        archive.Dispose();
        var dos = CodePagesEncodingProvider.Instance.GetEncoding(DosCodePage);
        return new ZipArchive(_stream, ZipArchiveMode.Read, leaveOpen: true, dos);
    }

    private Dictionary<string, ZipArchiveEntry> ReadEntries()
    {
        var archive = OpenArchive();
        ContentLimits.Check(_name, "files in one zip", archive.Entries.Count, ContentLimits.ArchiveEntries);
        var entries = new Dictionary<string, ZipArchiveEntry>();
        var unpacked = new Budget("unpacked bytes", ContentLimits.ArchiveBytes);
        foreach (var entry in archive.Entries)
        {
            string path = ContentPath.Normalize(entry.FullName);
            if (!ContentPath.IsInside(path))
            {
                throw new ContentException(_name, $"the entry '{entry.FullName}' leads outside the zip");
            }

            ContentLimits.Check(_name, $"unpacked bytes in '{path}'", entry.Length, ContentLimits.FileBytes);
            unpacked.Spend(_name, entry.Length);
            bool isFolder = path.Length == 0 || entry.FullName[^1] is '/' or '\\';
            if (!isFolder && !IsClutter(path))
            {
                entries[path] = entry;
            }
        }

        return entries;
    }
}
