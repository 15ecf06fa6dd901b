using System.Buffers.Binary;
using NAudio.Codecs;

namespace RetroEngine.Assets;

/// <summary>
/// Reads WAV (RIFF, RIFX and RF64): integer, float, A-law, mu-law and ADPCM samples, and a sampler loop.
/// </summary>
internal static class WavReader
{
    private const int Pcm = 1;
    private const int MicrosoftAdpcm = 2;
    private const int Float = 3;
    private const int ALaw = 6;
    private const int MuLaw = 7;
    private const int ImaAdpcm = 0x11;
    private const int Mp3 = 0x55;
    private const int Extensible = 0xFFFE;

    /// <summary>
    /// Programs that write to a pipe cannot go back to fill in the size, and state one at least this large.
    /// </summary>
    private const uint UnknownSize = 0x7FFF0000;

    public static bool Recognizes(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("RIFF"u8) || bytes.StartsWith("RIFX"u8) || bytes.StartsWith("RF64"u8);

    public static AudioData Read(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        bool big = file.Take(8)[3] == 'X';
        if (!file.Take(4).SequenceEqual("WAVE"u8))
        {
            throw file.Fault("this RIFF file is not a WAV sound");
        }

        ReadOnlySpan<byte> format = default, data = default, sampler = default;
        long? longSize = null;
        bool hasData = false;
        while (file.Remaining >= 8)
        {
            var id = file.Take(4);
            long size = big ? file.BigUInt32() : file.UInt32();
            bool isData = id.SequenceEqual("data"u8) && !hasData;
            if (isData && size >= UnknownSize)
            {
                size = longSize ?? file.Remaining;
            }
            else if (size > file.Remaining && hasData)
            {
                // Taggers append things that are not chunks.
                break;
            }

            var body = file.Take(size);
            format = id.SequenceEqual("fmt "u8) ? body : format;
            sampler = id.SequenceEqual("smpl"u8) ? body : sampler;
            data = isData ? body : data;
            hasData |= isData;
            longSize = id.SequenceEqual("ds64"u8) && size >= 16
                ? BinaryPrimitives.ReadInt64LittleEndian(body[8..])
                : longSize;

            // Chunks are padded to an even length, except by the writers that forget.
            if (size % 2 == 1 && file.Remaining > 0 && !char.IsAsciiLetter((char)bytes[file.Position]))
            {
                file.Skip(1);
            }
        }

        if (format.IsEmpty || !hasData)
        {
            throw file.Fault("the WAV sound is cut short: it lacks its format or its samples; save it again");
        }

        var sound = Decode(new ByteReader(format, path), data, big);
        return sound with { Loop = ReadLoop(new ByteReader(sampler, path), sound.Frames) };
    }

    private static AudioData Decode(ByteReader format, ReadOnlySpan<byte> data, bool big)
    {
        int Word(ref ByteReader reader) => big ? reader.BigUInt16() : reader.UInt16();

        (int encoding, int channels) = (Word(ref format), Word(ref format));
        uint rate = big ? format.BigUInt32() : format.UInt32();
        format.Skip(4);
        (int blockSize, int bits) = (Word(ref format), Word(ref format));
        AudioImporter.CheckFormat(format.Path, channels, rate);
        if (encoding == Extensible)
        {
            format.Seek(24);

            // The encoding opens a GUID, and big-endian writers disagree on which half of its first field holds it.
            encoding = Word(ref format) | Word(ref format);
        }

        int size = Math.Max(blockSize % channels == 0 ? blockSize / channels : 0, (bits + 7) / 8);
        return (encoding, size) switch
        {
            (Mp3, _) => AudioImporter.Decode([0xFF, 0xE0, .. data], format.Path),
            (ImaAdpcm, _) when bits == 4 =>
                new(channels, (int)rate, Adpcm.DecodeIma(data, channels, blockSize, format.Path)),
            (MicrosoftAdpcm, _) => new(channels, (int)rate, Adpcm.DecodeMicrosoft(data, channels, blockSize, format)),
            (Pcm, >= 1 and <= 8) or (Float, 4 or 8) or (ALaw or MuLaw, 1) =>
                new(
                    channels,
                    (int)rate,
                    Convert(data[..^(data.Length % (size * channels))], encoding, size, big, format.Path)),
            _ => throw format.Fault($"WAV encoding {encoding} with {bits} bits cannot be read; save it as 16-bit PCM"),
        };
    }

    private static float[] Convert(ReadOnlySpan<byte> data, int encoding, int size, bool big, string path)
    {
        ContentLimits.Check(path, "samples to hold in memory", data.Length / size, ContentLimits.AudioSamples);
        float[] samples = new float[data.Length / size];
        for (int i = 0; i < samples.Length; i++)
        {
            // With the sample in the top bits, integers of every width share one scale.
            long bits = 0;
            for (int part = 0; part < size; part++)
            {
                bits |= (long)data[(i * size) + (big ? part : size - 1 - part)] << (56 - (part * 8));
            }

            float sample = (encoding, size) switch
            {
                (Float, 4) => BitConverter.Int32BitsToSingle((int)(bits >> 32)),
                (Float, _) => (float)BitConverter.Int64BitsToDouble(bits),
                (ALaw, _) => ALawDecoder.ALawToLinearSample(data[i]) / 32768f,
                (MuLaw, _) => MuLawDecoder.MuLawToLinearSample(data[i]) / 32768f,
                (_, 1) => (data[i] - 128) / 128f,
                _ => (int)(bits >> 32) / 2147483648f,
            };
            samples[i] = float.IsFinite(sample) ? sample : 0;
        }

        return samples;
    }

    private static AudioLoop? ReadLoop(ByteReader sampler, int frames)
    {
        const int SizeWithOneLoop = 60;
        if (sampler.Remaining < SizeWithOneLoop)
        {
            return null;
        }

        sampler.Seek(28);
        uint loops = sampler.UInt32();
        sampler.Seek(44);

        // The file names the last frame that is played, not the one after it.
        return loops > 0 ? AudioLoop.Within(sampler.UInt32(), sampler.UInt32() + 1L, frames) : null;
    }
}
