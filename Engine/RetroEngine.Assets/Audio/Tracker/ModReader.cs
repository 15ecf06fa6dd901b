using System.Runtime.InteropServices;
using System.Text;

namespace RetroEngine.Assets;

/// <summary>Reads ProTracker modules of 1 to 32 channels, and the older Soundtracker ones with 15 samples.</summary>
internal static class ModReader
{
    private const int TitleSize = 20;
    private const int SignatureAt = 1080;
    private const int SignatureSize = 4;
    private const int MaxOrders = 128;
    private const int MaxChannels = 32;
    private const int MaxSoundtrackerPatterns = 64;

    /// <summary>StarTrekker stores a pattern of eight channels as two patterns of four.</summary>
    private const string PairedSignature = "FLT8";

    public static ModSong Read(byte[] bytes, string path)
    {
        string signature = bytes.Length >= SignatureAt + SignatureSize
            ? Encoding.Latin1.GetString(bytes, SignatureAt, SignatureSize)
            : "";
        bool isSoundtracker = ChannelsOf(signature) is null;
        int channels = ChannelsOf(signature) ?? ModSong.AmigaChannels;

        var file = new ByteReader(bytes, path);
        file.Skip(TitleSize);
        var headers = ReadSampleHeaders(ref file, isSoundtracker);
        int length = file.Byte();
        int restart = file.Byte();
        byte[] orders = file.Take(MaxOrders).ToArray();
        file.Skip(isSoundtracker ? 0 : SignatureSize);

        // Without a signature, only sane numbers show that this is a module at all.
        bool isSane = orders.Max() < MaxSoundtrackerPatterns && headers.All(each => each.Volume <= ModSample.MaxVolume);
        if (length is 0 or > MaxOrders || channels is 0 or > MaxChannels || (isSoundtracker && !isSane))
        {
            throw file.Fault("this is not a ProTracker module; XM, S3M and IT songs must be saved as MOD or Ogg");
        }

        if (signature == PairedSignature)
        {
            orders = Array.ConvertAll(orders, order => (byte)(order / 2));
        }

        int patternSize = ModSong.Rows * channels * ModNote.Size;
        int room = file.Remaining - headers.Sum(header => header.Size);
        byte[] patterns = file.Take(PatternBytes(orders, length, patternSize, room)).ToArray();
        var samples = new ModSample[headers.Length];
        for (int i = 0; i < samples.Length; i++)
        {
            samples[i] = ReadSample(headers[i], ref file);
        }

        // Soundtracker keeps a tempo where later trackers keep the order to restart at.
        restart = restart < length && !isSoundtracker ? restart : 0;
        patterns = signature == PairedSignature ? JoinPairs(patterns) : patterns;
        return new ModSong(channels, orders[..length], restart, samples, patterns);
    }

    private static int? ChannelsOf(string signature) => signature switch
    {
        "M.K." or "M!K!" or "M&K!" or "N.T." or "FLT4" => 4,
        "CD81" or "OKTA" or "OCTA" or PairedSignature => 8,
        [>= '1' and <= '9', 'C', 'H', 'N'] => signature[0] - '0',
        [>= '0' and <= '3', >= '0' and <= '9', 'C', 'H' or 'N'] => ((signature[0] - '0') * 10) + signature[1] - '0',
        ['T', 'D', 'Z', >= '1' and <= '9'] => signature[3] - '0',
        _ => null,
    };

    /// <summary>
    /// Patterns are stored up to the highest in the list, played or not. But some trackers leave rubbish past the
    /// song's end, which shows when the played patterns alone fill the room that the samples leave.
    /// </summary>
    private static int PatternBytes(byte[] orders, int length, int patternSize, int room)
    {
        int played = (orders[..length].Max() + 1) * patternSize;
        int listed = (orders.Where(order => order < MaxOrders).DefaultIfEmpty().Max() + 1) * patternSize;
        return played == room ? played : Math.Max(played, listed);
    }

    private static SampleHeader[] ReadSampleHeaders(ref ByteReader file, bool isSoundtracker)
    {
        const int NameSize = 22;
        var headers = new SampleHeader[isSoundtracker ? 15 : 31];
        for (int i = 0; i < headers.Length; i++)
        {
            // Lengths are in pairs of bytes, except for Soundtracker's start of a loop.
            file.Skip(NameSize);
            headers[i] = new SampleHeader(
                Size: file.BigUInt16() * 2,
                Finetune: ModSample.FinetuneOf(file.Byte()),
                Volume: file.Byte(),
                LoopStart: file.BigUInt16() * (isSoundtracker ? 1 : 2),
                LoopSize: file.BigUInt16() * 2);
        }

        return headers;
    }

    private static ModSample ReadSample(SampleHeader header, ref ByteReader file)
    {
        // Many modules in circulation lack the end of their last sample, so a hundredth of the file may be missing.
        bool isNearlyWhole = header.Size - file.Remaining <= file.Position / 100;
        int size = isNearlyWhole ? Math.Min(file.Remaining, header.Size) : header.Size;
        sbyte[] data = MemoryMarshal.Cast<byte, sbyte>(file.Take(size)).ToArray();
        int volume = Math.Min(header.Volume, ModSample.MaxVolume);
        bool loops = header.LoopSize > 2 && header.LoopStart < size;
        int loopEnd = loops ? Math.Min(header.LoopStart + header.LoopSize, size) : 0;
        return new ModSample(data, header.Finetune, volume, loops ? header.LoopStart : 0, loopEnd);
    }

    private static byte[] JoinPairs(byte[] patterns)
    {
        const int HalfRowSize = ModSong.AmigaChannels * ModNote.Size;
        byte[] joined = new byte[patterns.Length];
        for (int halfRow = 0; halfRow < patterns.Length / HalfRowSize; halfRow++)
        {
            (int stored, int row) = Math.DivRem(halfRow, ModSong.Rows);
            (int pattern, int side) = Math.DivRem(stored, 2);
            int place = (((pattern * ModSong.Rows) + row) * 2) + side;
            patterns.AsSpan(halfRow * HalfRowSize, HalfRowSize).CopyTo(joined.AsSpan(place * HalfRowSize));
        }

        return joined;
    }

    private readonly record struct SampleHeader(int Size, int Finetune, int Volume, int LoopStart, int LoopSize);
}
