using System.Buffers.Binary;

namespace RetroEngine.Assets;

/// <summary>Reads the chunks of a WAV file (RIFF, RIFX or RF64): its format, its samples and a sampler loop.</summary>
internal static class WavReader
{
    private const int ChunkHeaderSize = 8;

    /// <summary>A program that writes to a pipe cannot go back to fill in the size, and states this or more.</summary>
    private const uint UnknownSize = 0x7FFF0000;

    public static bool Recognizes(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("RIFF"u8) || bytes.StartsWith("RIFX"u8) || bytes.StartsWith("RF64"u8);

    public static AudioData Read(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        bool isBigEndian = file.Take(ChunkHeaderSize).StartsWith("RIFX"u8);
        if (!file.Take(4).SequenceEqual("WAVE"u8))
        {
            throw file.Fault("this RIFF file is not a WAV sound");
        }

        var chunks = FindChunks(file, isBigEndian);
        if (chunks.Format.IsEmpty || !chunks.HasData)
        {
            throw file.Fault("the WAV sound is cut short: it lacks its format or its samples; save it again");
        }

        var sound = WavSamples.Decode(new ByteReader(chunks.Format, path), chunks.Data, isBigEndian);
        return sound with { Loop = ReadLoop(new ByteReader(chunks.Sampler, path), sound.Frames) };
    }

    private static Chunks FindChunks(ByteReader file, bool isBigEndian)
    {
        var chunks = default(Chunks);
        long? longDataSize = null;
        while (file.Remaining >= ChunkHeaderSize)
        {
            var id = file.Take(4);
            long size = isBigEndian ? file.BigUInt32() : file.UInt32();
            if (chunks.HasData && size > file.Remaining)
            {
                // Taggers append things that are not chunks.
                break;
            }

            bool isData = !chunks.HasData && id.SequenceEqual("data"u8);
            if (isData && size >= UnknownSize)
            {
                size = longDataSize ?? file.Remaining;
            }

            var body = file.Take(size);
            if (isData)
            {
                chunks.Data = body;
                chunks.HasData = true;
            }
            else if (id.SequenceEqual("fmt "u8))
            {
                chunks.Format = body;
            }
            else if (id.SequenceEqual("smpl"u8))
            {
                chunks.Sampler = body;
            }
            else if (id.SequenceEqual("ds64"u8) && size >= 2 * sizeof(long))
            {
                longDataSize = BinaryPrimitives.ReadInt64LittleEndian(body[sizeof(long)..]);
            }

            // Chunks are padded to an even length, except by the writers that forget.
            if (size % 2 == 1 && file.Remaining > 0 && !char.IsAsciiLetter((char)file.Rest[0]))
            {
                file.Skip(1);
            }
        }

        return chunks;
    }

    private static AudioLoop? ReadLoop(ByteReader sampler, int frames)
    {
        const int LoopCountAt = 28;
        const int FirstLoopStartAt = 44;
        const int SizeWithOneLoop = 60;
        if (sampler.Remaining < SizeWithOneLoop)
        {
            return null;
        }

        sampler.Seek(LoopCountAt);
        uint loops = sampler.UInt32();
        sampler.Seek(FirstLoopStartAt);
        long first = sampler.UInt32();
        long last = sampler.UInt32();
        return loops > 0 ? AudioLoop.Within(first, last + 1, frames) : null;
    }

    private ref struct Chunks
    {
        public ReadOnlySpan<byte> Format;
        public ReadOnlySpan<byte> Data;
        public ReadOnlySpan<byte> Sampler;
        public bool HasData;
    }
}
