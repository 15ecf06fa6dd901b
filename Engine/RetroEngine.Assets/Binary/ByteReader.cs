using System.Buffers.Binary;

namespace RetroEngine.Assets;

/// <summary>Reads a binary file, little-endian unless a method says otherwise, and faults at its end.</summary>
internal ref struct ByteReader(ReadOnlySpan<byte> bytes, string path)
{
    private readonly ReadOnlySpan<byte> _bytes = bytes;

    public int Position { get; private set; }

    public readonly int Remaining => _bytes.Length - Position;

    /// <summary>The bytes that have not been read yet.</summary>
    public readonly ReadOnlySpan<byte> Rest => _bytes[Position..];

    public readonly string Path => path;

    public ReadOnlySpan<byte> Take(long count)
    {
        Require(count);
        var taken = _bytes.Slice(Position, (int)count);
        Position += (int)count;
        return taken;
    }

    /// <summary>
    /// Faults unless that many bytes remain; call it before allocating for a count that the file states.
    /// </summary>
    public readonly void Require(long count)
    {
        if (count < 0 || count > Remaining)
        {
            throw new ContentException(path, "the file is cut short or damaged; save it again");
        }
    }

    public ByteReader Section(long count) => new(Take(count), path);

    public void Skip(long count) => Take(count);

    public void Seek(long position)
    {
        Position = 0;
        Skip(position);
    }

    public byte Byte() => Take(1)[0];

    public short Int16() => BinaryPrimitives.ReadInt16LittleEndian(Take(2));

    public ushort UInt16() => BinaryPrimitives.ReadUInt16LittleEndian(Take(2));

    public int Int32() => BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    public uint UInt32() => BinaryPrimitives.ReadUInt32LittleEndian(Take(4));

    public short BigInt16() => BinaryPrimitives.ReadInt16BigEndian(Take(2));

    public ushort BigUInt16() => BinaryPrimitives.ReadUInt16BigEndian(Take(2));

    public uint BigUInt32() => BinaryPrimitives.ReadUInt32BigEndian(Take(4));

    public readonly ContentException Fault(string message) => new(path, message);
}
