using NLayer;

namespace RetroEngine.Assets;

/// <summary>One frame's header fields and bits, as NLayer's frame decoder asks for them.</summary>
internal sealed class Mp3Frame(ReadOnlyMemory<byte> bytes, int rate, int frames) : IMpegFrame
{
    private int _bit;

    public int SampleRate => rate;

    public int SampleRateIndex => Field(2, 2, 3);

    public int FrameLength => bytes.Length;

    public int BitRate => (int)Math.Round((bytes.Length - Field(2, 1, 1)) * (double)rate / frames / 1000) * 8000;

    public MpegVersion Version =>
        Field(1, 3, 3) switch { 3 => MpegVersion.Version1, 2 => MpegVersion.Version2, _ => MpegVersion.Version25 };

    public MpegLayer Layer => Field(1, 1, 3) == 1 ? MpegLayer.LayerIII : MpegLayer.LayerII;

    public MpegChannelMode ChannelMode => (MpegChannelMode)Field(3, 6, 3);

    public int ChannelModeExtension => Field(3, 4, 3);

    public int SampleCount => frames;

    public int BitRateIndex => Field(2, 4, 15);

    public bool IsCopyrighted => Field(3, 3, 1) == 1;

    public bool HasCrc => Field(1, 0, 1) == 0;

    public bool IsCorrupted => false;

    public void Reset() => _bit = HasCrc ? 48 : 32;

    public int ReadBits(int bitCount)
    {
        var span = bytes.Span;
        if (_bit + bitCount > span.Length * 8)
        {
            return -1;
        }

        long window = 0;
        int end = _bit + bitCount;
        for (int at = _bit / 8; at < (end + 7) / 8; at++)
        {
            window = (window << 8) | span[at];
        }

        _bit = end;
        return (int)((window >> (-end & 7)) & ((1L << bitCount) - 1));
    }

    private int Field(int index, int shift, int mask) => (bytes.Span[index] >> shift) & mask;
}
