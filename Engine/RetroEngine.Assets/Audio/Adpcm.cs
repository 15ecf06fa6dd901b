namespace RetroEngine.Assets;

/// <summary>Decodes the two 4-bit encodings of WAV. Every block counts: writers often state a wrong total.</summary>
internal static class Adpcm
{
    private static ReadOnlySpan<short> ImaSteps =>
    [
        7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97,
        107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796,
        876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871,
        5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623,
        27086, 29794, 32767,
    ];

    private static ReadOnlySpan<short> Adaptation =>
        [230, 230, 230, 230, 307, 409, 512, 614, 768, 614, 512, 409, 307, 230, 230, 230];

    private static ReadOnlySpan<short> StandardCoefficients =>
        [256, 0, 512, -256, 0, 0, 192, 64, 240, 0, 460, -208, 392, -232];

    public static float[] DecodeIma(ReadOnlySpan<byte> data, int channels, int blockSize, string path)
    {
        int group = 4 * channels;
        int FramesIn(int size) => size < group ? 0 : 1 + ((size - group) / group * 8);

        float[] samples = Allocate(data.Length, channels, blockSize, FramesIn, path);
        for (int at = 0, first = 0; first < samples.Length; at += blockSize, first += FramesIn(blockSize) * channels)
        {
            var block = data.Slice(at, Math.Min(blockSize, data.Length - at));
            for (int channel = 0; channel < channels; channel++)
            {
                int value = (short)(block[channel * 4] | (block[(channel * 4) + 1] << 8));
                int index = block[(channel * 4) + 2];
                samples[first + channel] = value / 32768f;
                for (int i = 0; i < FramesIn(block.Length) - 1; i++)
                {
                    int code = (block[((1 + (i / 8)) * group) + (channel * 4) + (i % 8 / 2)] >> (i % 2 * 4)) & 15;
                    index = Math.Clamp(index, 0, ImaSteps.Length - 1);
                    int step = ImaSteps[index];
                    int change =
                        (step >> 3) + ((code & 1) * (step >> 2)) + ((code >> 1 & 1) * (step >> 1))
                            + ((code >> 2 & 1) * step);
                    value = Math.Clamp(value + (code >= 8 ? -change : change), short.MinValue, short.MaxValue);
                    index += (code & 4) == 0 ? -1 : ((code & 3) + 1) * 2;
                    samples[first + ((i + 1) * channels) + channel] = value / 32768f;
                }
            }
        }

        return samples;
    }

    public static float[] DecodeMicrosoft(ReadOnlySpan<byte> data, int channels, int blockSize, ByteReader format)
    {
        int header = 7 * channels;
        int FramesIn(int size) => size < header ? 0 : 2 + ((size - header) * 2 / channels);

        var coefficients = ReadCoefficients(format);
        float[] samples = Allocate(data.Length, channels, blockSize, FramesIn, format.Path);
        for (int at = 0, first = 0; first < samples.Length; at += blockSize, first += FramesIn(blockSize) * channels)
        {
            var block = data.Slice(at, Math.Min(blockSize, data.Length - at));
            var words = System.Runtime.InteropServices.MemoryMarshal.Cast<byte, short>(block[channels..header]);
            for (int channel = 0; channel < channels; channel++)
            {
                int pair = block[channel] * 2;
                if (pair >= coefficients.Length)
                {
                    throw format.Fault("the ADPCM samples are damaged; save the sound again");
                }

                (long step, long last, long older) =
                    (words[channel], words[channels + channel], words[(2 * channels) + channel]);
                (samples[first + channel], samples[first + channels + channel]) = (older / 32768f, last / 32768f);
                for (int i = channel; i < (FramesIn(block.Length) - 2) * channels; i += channels)
                {
                    int code = PackedBits.At(block[header..], i, 4);
                    long predicted = ((last * coefficients[pair]) + (older * coefficients[pair + 1])) / 256;
                    (older, last) =
                        (last, Math.Clamp(predicted
                            + ((code >= 8 ? code - 16 : code) * step), short.MinValue, short.MaxValue));
                    step = Math.Clamp(step * Adaptation[code] / 256, 16, int.MaxValue);
                    samples[first + (2 * channels) + i] = last / 32768f;
                }
            }
        }

        return samples;
    }

    private static ReadOnlySpan<short> ReadCoefficients(ByteReader format)
    {
        format.Seek(16);
        if (format.Remaining < 6 + (StandardCoefficients.Length * 2))
        {
            return StandardCoefficients;
        }

        format.Skip(4);
        return System.Runtime.InteropServices.MemoryMarshal.Cast<byte, short>(format.Take(format.UInt16() * 4));
    }

    private static float[] Allocate(int size, int channels, int blockSize, Func<int, int> framesIn, string path)
    {
        if (framesIn(blockSize) == 0)
        {
            throw new ContentException(path, $"ADPCM blocks of {blockSize} bytes are too small; save the sound again");
        }

        long count = (((long)(size / blockSize) * framesIn(blockSize)) + framesIn(size % blockSize)) * channels;
        ContentLimits.Check(path, "samples to hold in memory", count, ContentLimits.AudioSamples);
        return new float[count];
    }
}
