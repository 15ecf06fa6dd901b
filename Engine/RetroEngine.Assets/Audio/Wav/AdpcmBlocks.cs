namespace RetroEngine.Assets;

/// <summary>Decodes ADPCM block by block. Every block counts: writers often state a wrong total.</summary>
internal abstract class AdpcmBlocks(int channels)
{
    protected int Channels => channels;

    public float[] Decode(ReadOnlySpan<byte> data, int blockSize, string path)
    {
        if (FramesIn(blockSize) == 0)
        {
            throw new ContentException(path, $"ADPCM blocks of {blockSize} bytes are too small; save the sound again");
        }

        (int wholeBlocks, int rest) = Math.DivRem(data.Length, blockSize);
        long frames = ((long)wholeBlocks * FramesIn(blockSize)) + FramesIn(rest);
        float[] samples = AudioData.Allocate(frames * channels, path);
        var left = samples.AsSpan();
        while (!left.IsEmpty)
        {
            var block = data[..Math.Min(blockSize, data.Length)];
            int count = FramesIn(block.Length) * channels;
            for (int channel = 0; channel < channels; channel++)
            {
                DecodeChannel(block, channel, left[..count]);
            }

            data = data[block.Length..];
            left = left[count..];
        }

        return samples;
    }

    protected static float ToSample(long level) => level / 32768f;

    /// <summary>The frames in a block of that many bytes; 0 if not even its header fits.</summary>
    protected abstract int FramesIn(int size);

    /// <summary>Fills one channel's places among a block's interleaved samples.</summary>
    protected abstract void DecodeChannel(ReadOnlySpan<byte> block, int channel, Span<float> samples);
}
