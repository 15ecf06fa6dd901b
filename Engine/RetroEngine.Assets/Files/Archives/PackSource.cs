using System.Buffers;
using System.Security.Cryptography;
using MessagePack;

namespace RetroEngine.Assets;

/// <summary>The files in a pack made by <c>retro pack</c>, each checked against its checksum when read.</summary>
internal sealed class PackSource : FileSource
{
    private readonly Lock _lock = new();
    private readonly string _name;
    private readonly Stream _stream;
    private readonly Dictionary<string, Entry> _entries;
    private readonly NameIndex _index;

    /// <summary>Opens a pack on disk.</summary>
    public PackSource(string path)
        : this(DiskFile.OpenRead(path, path), path)
    {
    }

    public PackSource(Stream stream, string path)
        : base(path)
    {
        _stream = stream;
        _name = path;
        try
        {
            _entries = LibraryGuard.Run(path, "pack", ReadIndex);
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

    internal override byte[] Read(string path) => LibraryGuard.Run(_name, $"pack's copy of '{path}'", () =>
    {
        var entry = _entries[path];
        byte[] bytes = ReadAt(entry.Offset, entry.StoredSize);
        if (entry.StoredSize < entry.Size)
        {
            bytes = Unpacker.Unpack(bytes, Compression.Zstd, entry.Size, new SourceLocation(_name));
        }

        return Checked(bytes, entry.Hash);
    });

    private protected override void Close() => _stream.Dispose();

    private static byte[] Checked(byte[] bytes, ReadOnlySpan<byte> hash) =>
        hash.SequenceEqual(SHA256.HashData(bytes))
            ? bytes
            : throw new InvalidDataException("its checksum does not match");

    private byte[] ReadAt(long offset, long count)
    {
        lock (_lock)
        {
            if (count < 0 || offset + count > _stream.Length)
            {
                throw new InvalidDataException("it ends early");
            }

            byte[] bytes = new byte[count];
            _stream.Position = offset;
            _stream.ReadExactly(bytes);
            return bytes;
        }
    }

    /// <summary>Checks the header, and gives the bytes of the index that it describes.</summary>
    private byte[] ReadIndexBytes()
    {
        var header = new ByteReader(ReadAt(0, PackFormat.HeaderSize), _name);
        if (!header.Take(PackFormat.Magic.Length).SequenceEqual(PackFormat.Magic))
        {
            throw header.Fault("this is not a pack made by 'retro pack'");
        }

        uint version = header.UInt32();
        if (version != PackFormat.Version)
        {
            throw header.Fault(
                $"the pack has format {version} and this engine reads {PackFormat.Version}; update the game");
        }

        uint length = header.UInt32();
        ContentLimits.Check(_name, "bytes in the index", length, ContentLimits.FileBytes);
        return Checked(ReadAt(PackFormat.HeaderSize, length), header.Take(PackFormat.HashSize));
    }

    private Dictionary<string, Entry> ReadIndex()
    {
        byte[] indexBytes = ReadIndexBytes();
        var index = new MessagePackReader(indexBytes);
        int count = index.ReadArrayHeader();
        ContentLimits.Check(_name, "files in one pack", count, ContentLimits.ArchiveEntries);

        var entries = new Dictionary<string, Entry>();
        var unpacked = new Budget("unpacked bytes", ContentLimits.ArchiveBytes);
        long offset = PackFormat.HeaderSize + indexBytes.Length;
        for (int i = 0; i < count; i++)
        {
            var entry = ReadEntry(ref index, offset);
            unpacked.Spend(_name, entry.Size);
            entries[entry.Path] = entry;
            offset += entry.StoredSize;
        }

        return offset <= _stream.Length ? entries : throw new InvalidDataException("it ends early");
    }

    private Entry ReadEntry(ref MessagePackReader index, long offset)
    {
        int fields = index.ReadArrayHeader();
        string? path = index.ReadString();
        if (fields != PackFormat.EntryFields || string.IsNullOrEmpty(path))
        {
            throw new InvalidDataException("its index is malformed");
        }

        if (path != ContentPath.Normalize(path) || !ContentPath.IsInside(path))
        {
            throw new ContentException(_name, $"the entry '{path}' leads outside the pack");
        }

        int size = index.ReadInt32();
        int storedSize = index.ReadInt32();
        byte[] hash = index.ReadBytes()?.ToArray() ?? [];
        ContentLimits.Check(_name, $"unpacked bytes in '{path}'", size, ContentLimits.FileBytes);
        ContentLimits.Check(_name, $"stored bytes in '{path}'", storedSize, size);
        return new Entry(path, offset, size, storedSize, hash);
    }

    private sealed record Entry(string Path, long Offset, int Size, int StoredSize, byte[] Hash);
}
