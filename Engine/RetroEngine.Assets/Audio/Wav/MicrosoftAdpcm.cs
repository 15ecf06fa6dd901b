using System.Runtime.InteropServices;

namespace RetroEngine.Assets;

/// <summary>
/// Microsoft ADPCM. A block starts with every channel's predictor, then their steps, their second samples and their
/// first samples; interleaved codes of four bits follow.
/// </summary>
internal sealed class MicrosoftAdpcm : AdpcmBlocks
{
    private const int FixedPointOne = 256;
    private const int MinStep = 16;
    private const int HeaderFrames = 2;

    private readonly short[] _coefficients;
    private readonly string _path;

    /// <summary>The extension is what follows the common fields of the format chunk.</summary>
    public MicrosoftAdpcm(int channels, ByteReader extension)
        : base(channels)
    {
        _coefficients = ReadCoefficients(extension).ToArray();
        _path = extension.Path;
    }

    private static ReadOnlySpan<short> Adaptation =>
        [230, 230, 230, 230, 307, 409, 512, 614, 768, 614, 512, 409, 307, 230, 230, 230];

    private static ReadOnlySpan<short> StandardCoefficients =>
        [256, 0, 512, -256, 0, 0, 192, 64, 240, 0, 460, -208, 392, -232];

    private int HeaderSize => 7 * Channels;

    protected override int FramesIn(int size) =>
        size < HeaderSize ? 0 : HeaderFrames + ((size - HeaderSize) * 2 / Channels);

    protected override void DecodeChannel(ReadOnlySpan<byte> block, int channel, Span<float> samples)
    {
        int pair = block[channel] * 2;
        if (pair >= _coefficients.Length)
        {
            throw new ContentException(_path, "the ADPCM samples are damaged; save the sound again");
        }

        var header = MemoryMarshal.Cast<byte, short>(block[Channels..HeaderSize]);
        long step = header[channel];
        long last = header[Channels + channel];
        long older = header[(2 * Channels) + channel];
        samples[channel] = ToSample(older);
        samples[Channels + channel] = ToSample(last);

        var codes = block[HeaderSize..];
        var coded = samples[(HeaderFrames * Channels)..];
        for (int i = channel; i < coded.Length; i += Channels)
        {
            int code = PackedBits.At(codes, i, 4);
            int signedCode = code >= 8 ? code - 16 : code;
            long predicted = ((last * _coefficients[pair]) + (older * _coefficients[pair + 1])) / FixedPointOne;
            older = last;
            last = Math.Clamp(predicted + (signedCode * step), short.MinValue, short.MaxValue);
            step = Math.Clamp(step * Adaptation[code] / FixedPointOne, MinStep, int.MaxValue);
            coded[i] = ToSample(last);
        }
    }

    private static ReadOnlySpan<short> ReadCoefficients(ByteReader extension)
    {
        // Three counts come first: of the extension's bytes, of a block's frames, and of the pairs.
        if (extension.Remaining < (3 + StandardCoefficients.Length) * sizeof(short))
        {
            return StandardCoefficients;
        }

        extension.Skip(2 * sizeof(short));
        int pairs = extension.UInt16();
        return MemoryMarshal.Cast<byte, short>(extension.Take(pairs * 2 * sizeof(short)));
    }
}
