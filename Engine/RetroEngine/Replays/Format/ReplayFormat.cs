using System.Buffers;
using System.Buffers.Binary;
using System.IO.Compression;
using MessagePack;

namespace RetroEngine;

/// <summary>A replay's file: an <see cref="Envelope"/> around a Brotli-packed MessagePack map of named parts.</summary>
internal static class ReplayFormat
{
    private const string Kind = "RetroEngine replay";
    private const int PartCount = 4;
    private const int MaxUnpackedMegabytes = 64;
    private const int UnpackStepBytes = 1 << 16;

    public static byte[] Encode(Replay replay)
    {
        var buffer = new ArrayBufferWriter<byte>();
        var writer = new MessagePackWriter(buffer);
        writer.WriteMapHeader(PartCount);
        writer.Write("start");
        DataPack.Write(ref writer, ReplayStart.Write(replay));
        writer.Write("files");
        WriteFiles(ref writer, replay.UserData);
        writer.Write("events");
        ReplayEvents.Write(ref writer, replay.Events);
        writer.Write("checksums");
        WriteChecksums(ref writer, replay.Checksums);
        writer.Flush();
        return Envelope.Seal(Kind, Pack(buffer.WrittenSpan));
    }

    /// <exception cref="UserDataException">The file is damaged, too large or from a newer version.</exception>
    public static Replay Decode(byte[] file)
    {
        var payload = Envelope.Open(Kind, file) ?? throw new UserDataException("it is damaged, or is no replay");
        try
        {
            var replay = new Replay();
            var reader = new MessagePackReader(Unpack(payload));
            for (int parts = reader.ReadMapHeader(); parts > 0; parts--)
            {
                ReadPart(ref reader, replay);
            }

            // Only the part "start" gives it a size.
            return replay.Size == default ? throw new InvalidDataException() : replay;
        }
        catch (Exception error)
            when (Envelope.IsMalformed(error) || error is ContentException or InvalidOperationException)
        {
            throw new UserDataException("it is damaged");
        }
    }

    private static byte[] Pack(ReadOnlySpan<byte> bytes)
    {
        using var packed = new MemoryStream();
        using (var brotli = new BrotliStream(packed, CompressionLevel.Optimal))
        {
            brotli.Write(bytes);
        }

        return packed.ToArray();
    }

    private static ReadOnlyMemory<byte> Unpack(byte[] packed)
    {
        using var brotli = new BrotliStream(new MemoryStream(packed), CompressionMode.Decompress);
        var buffer = new ArrayBufferWriter<byte>();
        while (buffer.WrittenCount <= MaxUnpackedMegabytes << 20)
        {
            int count = brotli.Read(buffer.GetSpan(UnpackStepBytes));
            if (count == 0)
            {
                return buffer.WrittenMemory;
            }

            buffer.Advance(count);
        }

        throw new UserDataException($"it unpacks to more than {MaxUnpackedMegabytes} MB");
    }

    private static void ReadPart(ref MessagePackReader reader, Replay replay)
    {
        switch (reader.ReadString())
        {
            case "start":
                ReplayStart.Read(DataPack.Read(ref reader, Kind).AsTable(), replay);
                break;
            case "files":
                ReadFiles(ref reader, replay.UserData);
                break;
            case "events":
                ReplayEvents.Read(ref reader, replay.Events);
                break;
            case "checksums":
                ReadChecksums(ref reader, replay.Checksums);
                break;
            default:
                UnknownValues.Skip(ref reader, count: 1);
                break;
        }
    }

    private static void WriteFiles(ref MessagePackWriter writer, UserSnapshot snapshot)
    {
        writer.WriteMapHeader(snapshot.Files.Count);
        foreach (var (name, contents) in snapshot.Files)
        {
            writer.Write(name);
            writer.Write(contents);
        }
    }

    private static void ReadFiles(ref MessagePackReader reader, UserSnapshot snapshot)
    {
        for (int files = reader.ReadMapHeader(); files > 0; files--)
        {
            string name = reader.ReadString() ?? "";
            snapshot.Files[name] = reader.ReadBytes()?.ToArray();
        }
    }

    private static void WriteChecksums(ref MessagePackWriter writer, List<ushort> checksums)
    {
        byte[] bytes = new byte[checksums.Count * sizeof(ushort)];
        for (int i = 0; i < checksums.Count; i++)
        {
            BinaryPrimitives.WriteUInt16BigEndian(bytes.AsSpan(i * sizeof(ushort)), checksums[i]);
        }

        writer.Write(bytes);
    }

    private static void ReadChecksums(ref MessagePackReader reader, List<ushort> checksums)
    {
        byte[] bytes = reader.ReadBytes()?.ToArray() ?? [];
        for (int at = 0; at + sizeof(ushort) <= bytes.Length; at += sizeof(ushort))
        {
            checksums.Add(BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at)));
        }
    }
}
