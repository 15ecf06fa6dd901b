using System.Buffers;
using System.IO.Compression;
using MessagePack;

namespace RetroEngine;

/// <summary>A replay's file: an <see cref="Envelope"/> around a Brotli-packed MessagePack map of named parts.</summary>
internal static class ReplayFormat
{
    private const string Kind = "RetroEngine replay";
    private const int LargestUnpacked = 64 << 20;

    public static byte[] Encode(Replay replay)
    {
        var buffer = new ArrayBufferWriter<byte>();
        var writer = new MessagePackWriter(buffer);
        writer.WriteMapHeader(4);
        writer.Write("start");
        DataPack.Write(ref writer, Describe(replay));
        writer.Write("files");
        writer.WriteMapHeader(replay.UserData.Files.Count);
        foreach (var (name, contents) in replay.UserData.Files)
        {
            writer.Write(name);
            writer.Write(contents);
        }

        writer.Write("events");
        ReplayEvents.Write(ref writer, replay.Events);
        writer.Write("checksums");
        writer.Write(replay.Checksums.SelectMany(sum => new[] { (byte)(sum >> 8), (byte)sum }).ToArray());
        writer.Flush();

        using var packed = new MemoryStream();
        using (var brotli = new BrotliStream(packed, CompressionLevel.Optimal))
        {
            brotli.Write(buffer.WrittenSpan);
        }

        return Envelope.Seal(Kind, packed.ToArray());
    }

    public static Replay Decode(byte[] file)
    {
        var payload = Envelope.Open(Kind, file) ?? throw new UserDataException("it is damaged, or is no replay");
        try
        {
            var replay = new Replay();
            var reader = new MessagePackReader(Unpack(payload));
            for (var parts = reader.ReadMapHeader(); parts > 0; parts--)
            {
                ReadPart(ref reader, replay);
            }

            return replay;
        }
        catch (Exception error)
            when (Envelope.IsMalformed(error) || error is ContentException or InvalidOperationException)
        {
            throw new UserDataException("it is damaged");
        }
    }

    private static ReadOnlyMemory<byte> Unpack(byte[] packed)
    {
        using var brotli = new BrotliStream(new MemoryStream(packed), CompressionMode.Decompress);
        var buffer = new ArrayBufferWriter<byte>();
        while (brotli.Read(buffer.GetSpan(1 << 16)) is > 0 and var count)
        {
            buffer.Advance(count);
            if (buffer.WrittenCount > LargestUnpacked)
            {
                throw new UserDataException($"it unpacks to more than {LargestUnpacked >> 20} MB");
            }
        }

        return buffer.WrittenMemory;
    }

    private static void ReadPart(ref MessagePackReader reader, Replay replay)
    {
        switch (reader.ReadString())
        {
            case "start":
                ReadStart(DataPack.Read(ref reader, Kind).AsTable(), replay);
                break;
            case "files":
                for (var files = reader.ReadMapHeader(); files > 0; files--)
                {
                    replay.UserData.Files[reader.ReadString() ?? ""] = reader.ReadBytes()?.ToArray();
                }

                break;
            case "events":
                ReplayEvents.Read(ref reader, replay.Events);
                break;
            case "checksums":
                var bytes = reader.ReadBytes()?.ToArray() ?? [];
                replay.Checksums.AddRange(bytes.Chunk(2).Select(pair => (ushort)((pair[0] << 8) | pair[^1])));
                break;
            default:
                throw new InvalidDataException();
        }
    }

    private static DataTable Describe(Replay replay)
    {
        DataList mods = [.. replay.Mods.Active.Select(mod => new DataTable
        {
            ["id"] = mod.Id,
            ["version"] = mod.Version,
            ["path"] = mod.Path,
        })];
        DataList failedWrites = [.. replay.UserData.FailedWrites.Select(index => new DataNumber(index))];
        return new DataTable
        {
            ["engine"] = replay.Engine,
            ["game"] = replay.Game,
            ["ticks"] = replay.Ticks,
            ["seed"] = replay.Seed,
            ["scene"] = replay.Scene ?? "",
            ["look"] = replay.Look ?? "",
            ["width"] = replay.Size.X,
            ["height"] = replay.Size.Y,
            ["mods"] = mods,
            ["mod_listing"] = replay.Mods.Listing,
            ["failed_writes"] = failedWrites,
        };
    }

    private static void ReadStart(DataTable start, Replay replay)
    {
        replay.Engine = start.Find("engine")?.AsText() ?? "1.0.0";
        replay.Game = start["game"].AsText();
        replay.Ticks = Math.Max(0, start["ticks"].AsInt());
        replay.Seed = (start["seed"] as DataNumber)?.Whole ?? throw new InvalidDataException();
        replay.Scene = start["scene"].AsText() is { Length: > 0 } scene ? scene : null;
        replay.Look = start["look"].AsText() is { Length: > 0 } look ? look : null;
        replay.Size = new Vector2I(start["width"].AsInt(), start["height"].AsInt());
        if (replay.Size is not { X: > 0 and <= Project.LargestScreen, Y: > 0 and <= Project.LargestScreen })
        {
            throw new InvalidDataException();
        }

        replay.UserData.FailedWrites.UnionWith(start["failed_writes"].AsList().Select(index => index.AsInt()));
        var active = start["mods"].AsList()
            .Select(mod => mod.AsTable())
            .Select(mod => new RecordedMod(mod["id"].AsText(), mod["version"].AsText(), mod["path"].AsText()));
        replay.Mods = new ModRecord([.. active], start.Find("mod_listing") as DataList ?? []);
    }
}
