using System.Buffers.Binary;

namespace RetroEngine.Assets;

/// <summary>
/// IMA ADPCM. The channels take turns with words of four bytes: first a header each, then eight codes a word.
/// </summary>
internal sealed class ImaAdpcm(int channels) : AdpcmBlocks(channels)
{
    private const int WordSize = 4;
    private const int CodesInWord = 8;

    private static ReadOnlySpan<short> Steps =>
    [
        7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97,
        107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796,
        876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871,
        5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623,
        27086, 29794, 32767,
    ];

    private static ReadOnlySpan<sbyte> StepMoves => [-1, -1, -1, -1, 2, 4, 6, 8];

    private int RoundSize => WordSize * Channels;

    protected override int FramesIn(int size) => size < RoundSize ? 0 : 1 + (((size / RoundSize) - 1) * CodesInWord);

    protected override void DecodeChannel(ReadOnlySpan<byte> block, int channel, Span<float> samples)
    {
        var words = block[(channel * WordSize)..];
        int level = BinaryPrimitives.ReadInt16LittleEndian(words);
        int stepIndex = words[2];
        samples[channel] = ToSample(level);
        int codes = (samples.Length / Channels) - 1;
        for (int i = 0; i < codes; i++)
        {
            (int word, int place) = Math.DivRem(i, CodesInWord);
            int code = (BinaryPrimitives.ReadInt32LittleEndian(words[((word + 1) * RoundSize)..]) >> (place * 4)) & 15;
            stepIndex = Math.Clamp(stepIndex, 0, Steps.Length - 1);
            level = Math.Clamp(level + ChangeOf(code, Steps[stepIndex]), short.MinValue, short.MaxValue);
            stepIndex += StepMoves[code & 7];
            samples[((i + 1) * Channels) + channel] = ToSample(level);
        }
    }

    /// <summary>A code is a sign, and then bits for a whole, a half and a quarter of the step.</summary>
    private static int ChangeOf(int code, int step)
    {
        int change = step >> 3;
        change += (code & 4) != 0 ? step : 0;
        change += (code & 2) != 0 ? step >> 1 : 0;
        change += (code & 1) != 0 ? step >> 2 : 0;
        return (code & 8) != 0 ? -change : change;
    }
}
