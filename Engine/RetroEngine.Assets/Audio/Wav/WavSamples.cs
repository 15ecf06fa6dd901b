using NAudio.Codecs;

namespace RetroEngine.Assets;

/// <summary>Decodes the samples of a WAV file: integer, float, A-law, mu-law, ADPCM or MP3.</summary>
internal static class WavSamples
{
    private const int SubformatAt = 24;

    private enum Encoding
    {
        Pcm = 1,
        MicrosoftAdpcm = 2,
        Float = 3,
        ALaw = 6,
        MuLaw = 7,
        ImaAdpcm = 0x11,
        Mp3 = 0x55,
        Extensible = 0xFFFE,
    }

    public static AudioData Decode(ByteReader format, ReadOnlySpan<byte> data, bool isBigEndian)
    {
        int Word(ref ByteReader reader) => isBigEndian ? reader.BigUInt16() : reader.UInt16();

        string path = format.Path;
        var encoding = (Encoding)Word(ref format);
        int channels = Word(ref format);
        uint rate = isBigEndian ? format.BigUInt32() : format.UInt32();
        format.Skip(4); // Bytes a second.
        int blockSize = Word(ref format);
        int bits = Word(ref format);
        var extension = format;
        ContentLimits.CheckAudio(path, channels, rate);
        if (encoding == Encoding.Extensible)
        {
            // The encoding opens a GUID, and big-endian writers disagree on which half of its first field holds it.
            format.Seek(SubformatAt);
            encoding = (Encoding)(Word(ref format) | Word(ref format));
        }

        if (encoding == Encoding.Mp3)
        {
            using var decoder = new Mp3Decoder(data.ToArray(), path);
            return AudioData.ReadAll(decoder, path);
        }

        // A sample may lie in more bytes than its bits need.
        int size = Math.Max(blockSize % channels == 0 ? blockSize / channels : 0, (bits + 7) / 8);
        float[] samples = (encoding, size) switch
        {
            (Encoding.ImaAdpcm, _) when bits == 4 => new ImaAdpcm(channels).Decode(data, blockSize, path),
            (Encoding.MicrosoftAdpcm, _) => new MicrosoftAdpcm(channels, extension).Decode(data, blockSize, path),
            (Encoding.Pcm, >= 1 and <= 8) or (Encoding.Float, 4 or 8) or (Encoding.ALaw or Encoding.MuLaw, 1) =>
                Convert(data[..^(data.Length % (size * channels))], encoding, size, isBigEndian, path),
            _ => throw format.Fault($"WAV encoding {encoding:D} of {bits} bits cannot be read; save it as 16-bit PCM"),
        };
        return new AudioData(channels, (int)rate, samples);
    }

    private static float[] Convert(ReadOnlySpan<byte> data, Encoding encoding, int size, bool isBigEndian, string path)
    {
        float[] samples = AudioData.Allocate(data.Length / size, path);
        for (int i = 0; i < samples.Length; i++)
        {
            // With the sample in the top bits, integers of every width share one scale.
            long bits = 0;
            for (int part = 0; part < size; part++)
            {
                bits |= (long)data[(i * size) + (isBigEndian ? part : size - 1 - part)] << (56 - (part * 8));
            }

            float sample = (encoding, size) switch
            {
                (Encoding.Float, 4) => BitConverter.Int32BitsToSingle((int)(bits >> 32)),
                (Encoding.Float, _) => (float)BitConverter.Int64BitsToDouble(bits),
                (Encoding.ALaw, _) => ALawDecoder.ALawToLinearSample(data[i]) / 32768f,
                (Encoding.MuLaw, _) => MuLawDecoder.MuLawToLinearSample(data[i]) / 32768f,
                (_, 1) => (data[i] - 128) / 128f,
                _ => (int)(bits >> 32) / 2147483648f,
            };
            samples[i] = float.IsFinite(sample) ? sample : 0;
        }

        return samples;
    }
}
