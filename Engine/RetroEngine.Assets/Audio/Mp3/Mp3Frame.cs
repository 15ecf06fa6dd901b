using NLayer;

namespace RetroEngine.Assets;

/// <summary>One frame's header fields and bits, as NLayer's frame decoder asks for them.</summary>
internal sealed class Mp3Frame(ReadOnlyMemory<byte> bytes) : IMpegFrame
{
    private const int CrcSize = 2;

    private int _bit;

    public Mp3Header Header { get; } = Mp3Header.Of(bytes.Span);

    public int SampleRate => Header.Rate;

    public int SampleRateIndex => Header.RateIndex;

    public int FrameLength => bytes.Length;

    public int BitRate => Header.BitRate;

    public MpegVersion Version => Header.Version;

    public MpegLayer Layer => Header.Layer;

    public MpegChannelMode ChannelMode => Header.ChannelMode;

    public int ChannelModeExtension => Header.ChannelModeExtension;

    public int SampleCount => Header.SampleCount;

    public int BitRateIndex => Header.BitRateIndex;

    public bool IsCopyrighted => Header.IsCopyrighted;

    public bool HasCrc => Header.HasCrc;

    public bool IsCorrupted => false;

    public void Reset() => _bit = (Mp3Header.Size + (HasCrc ? CrcSize : 0)) * 8;

    /// <summary>Reads the highest bit first; gives -1 past the frame's end.</summary>
    public int ReadBits(int bitCount)
    {
        var span = bytes.Span;
        int end = _bit + bitCount;
        if (end > span.Length * 8)
        {
            return -1;
        }

        long window = 0;
        int endByte = (end + 7) / 8;
        for (int at = _bit / 8; at < endByte; at++)
        {
            window = (window << 8) | span[at];
        }

        _bit = end;
        int unread = (endByte * 8) - end;
        return (int)((window >> unread) & ((1L << bitCount) - 1));
    }
}
