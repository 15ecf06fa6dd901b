using System.Buffers.Binary;

namespace RetroEngine.Assets;

/// <summary>Finds an MP3's frames of sound among its tags, and the silence that the encoder added to them.</summary>
internal sealed class Mp3Index
{
    /// <summary>What every decoder adds to the encoder's own delay.</summary>
    private const int DecoderDelay = 529;

    /// <summary>Encoders disagree on whether their count includes the first and the last frame.</summary>
    private const int CountTolerance = 2;

    private long? _statedCount;

    public Mp3Index(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        SkipId3Tags(ref file);
        FindFrames(file);
        if (Frames.Count == 0 || Frames.Count < _statedCount - CountTolerance)
        {
            throw file.Fault("the MP3 sound is cut short or holds no sound; save it again");
        }
    }

    /// <summary>Where each frame of sound lies in the file.</summary>
    public List<Range> Frames { get; } = [];

    /// <summary>The first frame's header. All frames share its rate and its count of samples.</summary>
    public Mp3Header Format { get; private set; }

    /// <summary>The samples of each channel to leave out at the start.</summary>
    public int Delay { get; private set; }

    /// <summary>The samples of each channel to leave out at the end.</summary>
    public int Padding { get; private set; }

    public static bool Recognizes(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("ID3"u8) || bytes is [0xFF, >= 0xE0, ..];

    private static void SkipId3Tags(ref ByteReader file)
    {
        while (file.Rest.StartsWith("ID3"u8))
        {
            // The header ends with the tag's size, seven bits a byte.
            var header = file.Take(10);
            file.Skip((header[6] << 21) | (header[7] << 14) | (header[8] << 7) | header[9]);
        }
    }

    /// <summary>A header alone can be chance, so after other bytes it counts only when another follows.</summary>
    private static bool IsConfirmed(Mp3Header header, ReadOnlySpan<byte> following)
    {
        var next = Mp3Header.Of(following);
        return following.IsEmpty || (next.IsValid && next.Rate == header.Rate);
    }

    private void FindFrames(ByteReader file)
    {
        bool followsFrame = false;
        while (file.Remaining > 0)
        {
            var header = Mp3Header.Of(file.Rest);
            bool fits = Fits(header);
            bool isWhole = fits && header.FrameLength <= file.Remaining;
            if (fits && followsFrame && !isWhole && _statedCount is null)
            {
                throw file.Fault("the MP3 sound is cut short; save it again");
            }

            followsFrame = isWhole && (followsFrame || IsConfirmed(header, file.Rest[header.FrameLength..]));
            if (followsFrame)
            {
                TakeFrame(ref file, header);
            }
            else
            {
                file.Skip(1);
            }
        }
    }

    private bool Fits(Mp3Header header) => header.IsValid
        && (!Format.IsValid || (header.Rate == Format.Rate && header.SampleCount == Format.SampleCount));

    private void TakeFrame(ref ByteReader file, Mp3Header header)
    {
        int start = file.Position;
        var frame = file.Take(header.FrameLength);
        if (!Format.IsValid)
        {
            Format = header;
            if (TryReadFacts(frame))
            {
                return;
            }
        }

        Frames.Add(start..file.Position);
    }

    /// <summary>An encoder may fill the first frame with facts about the rest, in place of sound.</summary>
    private bool TryReadFacts(ReadOnlySpan<byte> frame)
    {
        const int TagNameEnd = 44;
        const int TagHeaderSize = 8;
        const int HasFrameCount = 1;
        const int HasSeekTable = 4;
        const int FourByteFields = 1 | 2 | 8;
        const int SeekTableSize = 100;

        var start = frame[..Math.Min(frame.Length, TagNameEnd)];
        int at = Math.Max(start.IndexOf("Xing"u8), start.IndexOf("Info"u8));
        if (at < 0 || frame.Length < at + TagHeaderSize + sizeof(uint))
        {
            return start.IndexOf("VBRI"u8) >= 0;
        }

        uint flags = frame[at + TagHeaderSize - 1];
        var fields = frame[(at + TagHeaderSize)..];
        if ((flags & HasFrameCount) != 0)
        {
            _statedCount = BinaryPrimitives.ReadUInt32BigEndian(fields);
        }

        int size = BitOperations.PopCount(flags & FourByteFields) * sizeof(uint);
        size += (flags & HasSeekTable) != 0 ? SeekTableSize : 0;
        ReadLameTag(fields[Math.Min(size, fields.Length)..]);
        return true;
    }

    private void ReadLameTag(ReadOnlySpan<byte> tag)
    {
        const int GapsAt = 21;
        if (tag.Length >= GapsAt + 3 && (tag.StartsWith("LAME"u8) || tag.StartsWith("Lav"u8)))
        {
            // Two numbers of twelve bits.
            var gaps = tag[GapsAt..];
            Delay = ((gaps[0] << 4) | (gaps[1] >> 4)) + DecoderDelay;
            Padding = Math.Max((((gaps[1] & 15) << 8) | gaps[2]) - DecoderDelay, 0);
        }
    }
}
