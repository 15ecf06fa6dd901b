using System.Buffers.Binary;

namespace RetroEngine.Assets;

/// <summary>
/// Finds an MP3's frames of sound among its tags, and the silence that the encoder added at each end.
/// </summary>
internal sealed class Mp3Frames
{
    /// <summary>What every decoder adds to the encoder's own delay.</summary>
    private const int DecoderDelay = 529;

    private long? _statedFrames;

    public Mp3Frames(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        while (bytes.AsSpan(file.Position).StartsWith("ID3"u8))
        {
            var tag = file.Take(10);
            file.Skip((tag[6] << 21) | (tag[7] << 14) | (tag[8] << 7) | tag[9]);
        }

        bool inStep = false;
        for (int at = file.Position; at < bytes.Length;)
        {
            var header = Header.Parse(bytes.AsSpan(at));
            int next = at + header.Size;
            bool fits = header.Size > 0 && (Rate == 0 || (header.Rate, header.Frames) == (Rate, FramesEach));
            if (fits && inStep && next > bytes.Length && _statedFrames is null)
            {
                throw file.Fault("the MP3 sound is cut short; save it again");
            }

            // A header alone can be chance, so after other bytes it counts only when another follows.
            inStep = fits && next <= bytes.Length
                && (inStep || next == bytes.Length || Header.Parse(bytes.AsSpan(next)).Rate == header.Rate);
            if (inStep && (Rate != 0 || !ReadFirst(header, bytes.AsSpan(at..next))))
            {
                Ranges.Add(at..next);
            }

            at = inStep ? next : at + 1;
        }

        if (Ranges.Count == 0 || Ranges.Count < _statedFrames - 2)
        {
            throw file.Fault("the MP3 sound is cut short or holds no sound; save it again");
        }
    }

    public List<Range> Ranges { get; } = [];

    public int Channels { get; private set; }

    public int Rate { get; private set; }

    public int FramesEach { get; private set; }

    public int Delay { get; private set; }

    public int Padding { get; private set; }

    /// <summary>
    /// Takes the format from the first frame, and tells whether that frame holds facts in place of sound.
    /// </summary>
    private bool ReadFirst(Header header, ReadOnlySpan<byte> frame)
    {
        (Channels, Rate, FramesEach) = (header.Channels, header.Rate, header.Frames);
        var start = frame[..Math.Min(frame.Length, 44)];
        int at = Math.Max(start.IndexOf("Xing"u8), start.IndexOf("Info"u8));
        if (at < 0 || frame.Length < at + 12)
        {
            return start.IndexOf("VBRI"u8) >= 0;
        }

        int flags = frame[at + 7];
        _statedFrames = (flags & 1) != 0 ? BinaryPrimitives.ReadUInt32BigEndian(frame[(at + 8)..]) : null;
        at += 8 + (BitOperations.PopCount((uint)flags & 11) * 4) + ((flags & 4) != 0 ? 100 : 0);
        if (frame.Length >= at + 24 && (frame[at..].StartsWith("LAME"u8) || frame[at..].StartsWith("Lav"u8)))
        {
            Delay = ((frame[at + 21] << 4) | (frame[at + 22] >> 4)) + DecoderDelay;
            Padding = Math.Max((((frame[at + 22] & 15) << 8) | frame[at + 23]) - DecoderDelay, 0);
        }

        return true;
    }

    private readonly record struct Header(int Size, int Rate, int Channels, int Frames)
    {
        public static Header Parse(ReadOnlySpan<byte> bytes)
        {
            if (bytes is not [0xFF, >= 0xE0, _, _, ..])
            {
                return default;
            }

            (int version, int layer) = ((bytes[1] >> 3) & 3, 4 - ((bytes[1] >> 1) & 3));
            (int bitrateIndex, int rateIndex, int padding) = (bytes[2] >> 4, (bytes[2] >> 2) & 3, (bytes[2] >> 1) & 1);
            if (version == 1 || layer is 1 or 4 || bitrateIndex is 0 or 15 || rateIndex == 3)
            {
                return default;
            }

            ReadOnlySpan<short> kilobits = (version, layer) switch
            {
                (3, 3) => [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
                (3, _) => [32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
                _ => [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
            };
            int rate = rateIndex switch { 0 => 44100, 1 => 48000, _ => 32000 } / version switch
            {
                3 => 1,
                2 => 2,
                _ => 4,
            };
            int frames = version != 3 && layer == 3 ? 576 : 1152;
            return new Header(
                (frames * 125 * kilobits[bitrateIndex - 1] / rate) + padding, rate, bytes[3] >= 0xC0 ? 1 : 2, frames);
        }
    }
}
