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

    internal PackSource(Stream stream, string path)
        : base(path)
    {
        (_stream, _name) = (stream, path);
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

    private Dictionary<string, Entry> ReadIndex()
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
        var index =
            new MessagePackReader(Checked(ReadAt(PackFormat.HeaderSize, length), header.Take(PackFormat.HashSize)));
        int count = index.ReadArrayHeader();
        ContentLimits.Check(_name, "files in one pack", count, ContentLimits.ArchiveEntries);

        var entries = new Dictionary<string, Entry>();
        long offset = PackFormat.HeaderSize + length;
        long total = 0;
        for (int i = 0; i < count; i++)
        {
            if (index.ReadArrayHeader() != PackFormat.EntryFields || index.ReadString() is not { Length: > 0 } path)
            {
                throw new InvalidDataException("its index is malformed");
            }

            if (path != ContentPath.Normalize(path) || !ContentPath.IsInside(path))
            {
                throw header.Fault($"the entry '{path}' leads outside the pack");
            }

            var entry = new Entry(offset, index.ReadInt32(), index.ReadInt32(), index.ReadBytes()?.ToArray() ?? []);
            ContentLimits.Check(_name, $"unpacked bytes in '{path}'", entry.Size, ContentLimits.FileBytes);
            ContentLimits.Check(_name, $"stored bytes in '{path}'", entry.StoredSize, entry.Size);
            ContentLimits.Check(_name, "unpacked bytes", total += entry.Size, ContentLimits.ArchiveBytes);
            entries[path] = entry;
            offset += entry.StoredSize;
        }

        return offset <= _stream.Length ? entries : throw new InvalidDataException("it ends early");
    }

    private sealed record Entry(long Offset, int Size, int StoredSize, byte[] Hash);
}
