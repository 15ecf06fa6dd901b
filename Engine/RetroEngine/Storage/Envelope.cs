using System.Buffers;
using MessagePack;

namespace RetroEngine;

/// <summary>The MessagePack array around each stored file: kind, format version, checksum and payload.</summary>
internal static class Envelope
{
    public const int Format = 1;

    // Every later format must begin with these four, so that this version can tell it from a damaged file.
    private const int FieldCount = 4;

    public static byte[] Seal(string kind, ReadOnlySpan<byte> payload)
    {
        var buffer = new ArrayBufferWriter<byte>();
        var writer = new MessagePackWriter(buffer);
        writer.WriteArrayHeader(FieldCount);
        writer.Write(kind);
        writer.Write(Format);
        writer.Write(Checksum(payload));
        writer.Write(payload);
        writer.Flush();
        return buffer.WrittenSpan.ToArray();
    }

    /// <summary>The payload, or null if the file is damaged or of another kind.</summary>
    /// <exception cref="UserDataException">A later version of the engine wrote the file.</exception>
    public static byte[]? Open(string kind, byte[] file)
    {
        try
        {
            var reader = new MessagePackReader(file);
            if (reader.ReadArrayHeader() < FieldCount || reader.ReadString() != kind)
            {
                return null;
            }

            var format = reader.ReadInt32();
            var checksum = reader.ReadUInt64();
            var payload = reader.ReadBytes()?.ToArray() ?? [];
            if (checksum != Checksum(payload, format))
            {
                return null;
            }

            return format <= Format
                ? payload
                : throw new UserDataException($"it has format {format}, from a newer version; update the game");
        }
        catch (Exception error) when (IsMalformed(error))
        {
            return null;
        }
    }

    /// <summary>Whether an exception is how MessagePack refuses bad bytes.</summary>
    public static bool IsMalformed(Exception error) =>
        error is MessagePackSerializationException or EndOfStreamException or OverflowException or InvalidDataException;

    /// <summary>
    /// 64-bit FNV-1a over the format and payload, so that a damaged format is not taken for a newer one.
    /// </summary>
    public static ulong Checksum(ReadOnlySpan<byte> payload, int format = Format)
    {
        const ulong Basis = 0xcbf29ce484222325;
        const ulong Prime = 0x100000001b3;
        var hash = (Basis ^ (uint)format) * Prime;
        foreach (var value in payload)
        {
            hash = (hash ^ value) * Prime;
        }

        return hash;
    }
}
