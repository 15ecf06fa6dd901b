using NLayer;

namespace RetroEngine.Assets;

/// <summary>The 32 bits that open a frame of MPEG sound.</summary>
internal readonly record struct Mp3Header(uint Bits)
{
    public const int Size = 4;

    /// <summary>Layer I, and the free format that states no bit rate, are not read.</summary>
    public bool IsValid => Field(21, 11) == 0x7FF
        && Version != MpegVersion.Unknown
        && Layer != MpegLayer.Unknown
        && BitRateIndex is not (0 or 15)
        && RateIndex != 3;

    public MpegVersion Version => Field(19, 2) switch
    {
        3 => MpegVersion.Version1,
        2 => MpegVersion.Version2,
        0 => MpegVersion.Version25,
        _ => MpegVersion.Unknown,
    };

    public MpegLayer Layer => Field(17, 2) switch
    {
        1 => MpegLayer.LayerIII,
        2 => MpegLayer.LayerII,
        _ => MpegLayer.Unknown,
    };

    public bool HasCrc => Field(16, 1) == 0;

    public int BitRateIndex => Field(12, 4);

    public int RateIndex => Field(10, 2);

    public MpegChannelMode ChannelMode => (MpegChannelMode)Field(6, 2);

    public int ChannelModeExtension => Field(4, 2);

    public bool IsCopyrighted => Field(3, 1) == 1;

    public int Channels => ChannelMode == MpegChannelMode.Mono ? 1 : 2;

    public int Rate => Version switch
    {
        MpegVersion.Version1 => FullRates[RateIndex],
        MpegVersion.Version2 => FullRates[RateIndex] / 2,
        _ => FullRates[RateIndex] / 4,
    };

    /// <summary>Bits a second.</summary>
    public int BitRate
    {
        get
        {
            ReadOnlySpan<short> kilobits = (Version, Layer) switch
            {
                (MpegVersion.Version1, MpegLayer.LayerIII) =>
                    [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
                (MpegVersion.Version1, _) => [32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
                _ => [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
            };
            return kilobits[BitRateIndex - 1] * 1000;
        }
    }

    /// <summary>The samples that the frame holds for each channel.</summary>
    public int SampleCount => Version != MpegVersion.Version1 && Layer == MpegLayer.LayerIII ? 576 : 1152;

    /// <summary>The frame's bytes, with this header and any byte of padding.</summary>
    public int FrameLength => (SampleCount / 8 * BitRate / Rate) + Field(9, 1);

    private static ReadOnlySpan<int> FullRates => [44100, 48000, 32000];

    /// <summary>Reads the first bytes as a header; it is not valid when there are too few.</summary>
    public static Mp3Header Of(ReadOnlySpan<byte> bytes) =>
        System.Buffers.Binary.BinaryPrimitives.TryReadUInt32BigEndian(bytes, out uint bits) ? new(bits) : default;

    private int Field(int lowestBit, int width) => (int)(Bits >> lowestBit) & ((1 << width) - 1);
}
