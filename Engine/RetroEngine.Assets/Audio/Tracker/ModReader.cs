using System.Runtime.InteropServices;

namespace RetroEngine.Assets;

/// <summary>Reads ProTracker modules of 1 to 32 channels, and the older Soundtracker ones with 15 samples.</summary>
internal static class ModReader
{
    private const int SignatureAt = 1080;

    public static ModSong Read(byte[] bytes, string path)
    {
        string signature = bytes.Length >= SignatureAt + 4
            ? System.Text.Encoding.Latin1.GetString(bytes, SignatureAt, 4)
            : "";
        int? stated = signature switch
        {
            "M.K." or "M!K!" or "M&K!" or "N.T." or "FLT4" => 4,
            "CD81" or "OKTA" or "OCTA" or "FLT8" => 8,
            [>= '1' and <= '9', 'C', 'H', 'N'] => signature[0] - '0',
            [>= '0' and <= '3', >= '0' and <= '9', 'C', 'H' or 'N'] => ((signature[0] - '0') * 10) + signature[1] - '0',
            ['T', 'D', 'Z', >= '1' and <= '9'] => signature[3] - '0',
            _ => null,
        };
        bool old = stated is null;
        int channels = stated ?? 4;
        var file = new ByteReader(bytes, path);
        file.Skip(20);
        var headers = file.Section((old ? 15 : 31) * 30);
        (int length, int restart) = (file.Byte(), file.Byte());
        byte[] orders = file.Take(128).ToArray();
        file.Skip(old ? 0 : 4);
        if (length is 0 or > 128 || channels is 0 or > 32 || (old && (orders.Max() > 63 || HasLoudSample(headers))))
        {
            throw file.Fault("this is not a ProTracker module; XM, S3M and IT songs must be saved as MOD or Ogg");
        }

        orders = signature == "FLT8" ? Array.ConvertAll(orders, order => (byte)(order / 2)) : orders;
        int count = orders.Where((order, index) => order < 128 || index < length).Max() + 1;
        byte[] patterns = file.Take(count * ModSong.Rows * channels * 4).ToArray();
        var samples = new ModSample[old ? 15 : 31];
        for (int i = 0; i < samples.Length; i++)
        {
            samples[i] = ReadSample(headers.Section(30), ref file, old);
        }

        patterns = signature == "FLT8" ? JoinPairs(patterns) : patterns;
        return new ModSong(channels, orders[..length], restart < length && !old ? restart : 0, samples, patterns);
    }

    private static bool HasLoudSample(ByteReader headers)
    {
        while (headers.Remaining > 0)
        {
            if (headers.Take(30)[25] > 64)
            {
                return true;
            }
        }

        return false;
    }

    private static ModSample ReadSample(ByteReader header, ref ByteReader file, bool old)
    {
        // Many modules in circulation lack the end of their last sample, so a hundredth of the file may be missing.
        int forgiven = file.Position / 100;
        header.Skip(22);
        int size = header.BigUInt16() * 2;
        (int finetune, int volume) = ((sbyte)(header.Byte() << 4) >> 4, Math.Min((int)header.Byte(), 64));
        (int start, int repeat) = (header.BigUInt16() * (old ? 1 : 2), header.BigUInt16() * 2);
        size = size - file.Remaining <= forgiven ? Math.Min(file.Remaining, size) : size;
        sbyte[] data = MemoryMarshal.Cast<byte, sbyte>(file.Take(size)).ToArray();
        bool loops = repeat > 2 && start < size;
        return new ModSample(data, finetune, volume, loops ? start : 0, loops ? Math.Min(start + repeat, size) : 0);
    }

    /// <summary>StarTrekker stores a pattern of eight channels as two patterns of four.</summary>
    private static byte[] JoinPairs(byte[] patterns)
    {
        byte[] joined = new byte[patterns.Length];
        for (int half = 0; half < patterns.Length / 16; half++)
        {
            (int pattern, int side, int row) = (half / 128, half / 64 % 2, half % 64);
            patterns.AsSpan(half * 16, 16).CopyTo(joined.AsSpan((pattern * 2048) + (row * 32) + (side * 16)));
        }

        return joined;
    }
}
