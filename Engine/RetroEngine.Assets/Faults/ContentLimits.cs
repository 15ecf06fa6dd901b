namespace RetroEngine.Assets;

/// <summary>What content may ask for. Each is checked before the memory is taken; docs/formats.md lists them.</summary>
internal static class ContentLimits
{
    public const int FileBytes = 512 << 20;
    public const int TomlBytes = 64 << 20;
    public const long ArchiveBytes = 4L << 30;
    public const int ArchiveEntries = 200_000;
    public const int ImageSide = 16_384;
    public const int ImagePixels = 8192 * 8192;
    public const int TotalPixels = 4 * ImagePixels;
    public const int Nesting = 64;
    public const int Nodes = 1_000_000;
    public const int ModelNesting = 256;
    public const int ModelVertices = 8_000_000;
    public const int ModelCorners = 3 * ModelVertices;
    public const int ModelNumbers = 128 << 20;
    public const int FaceCorners = 10_000;
    public const int MapCells = 64 << 20;
    public const int MapTiles = 1 << 20;
    public const int AudioSamples = 128 << 20;
    public const int AudioChannels = 8;
    public const int MinAudioRate = 1000;
    public const int MaxAudioRate = 384_000;
    public const int FontPixelSize = 256;

    public static void Check(SourceLocation where, string what, long amount, long limit)
    {
        if (amount < 0 || amount > limit)
        {
            throw new ContentException(where, $"too many {what}: {(ulong)amount}, and the limit is {limit}");
        }
    }

    public static void Check(string file, string what, long amount, long limit) =>
        Check(new SourceLocation(file), what, amount, limit);

    public static void CheckAudio(string file, long channels, long rate)
    {
        if (channels is < 1 or > AudioChannels || rate is < MinAudioRate or > MaxAudioRate)
        {
            string allowed = $"1 to {AudioChannels} channels at {MinAudioRate} to {MaxAudioRate} Hz";
            throw new ContentException(file, $"the sound has {channels} channels at {rate} Hz; use {allowed}");
        }
    }

    public static void CheckImage(string file, long width, long height)
    {
        if (width <= 0 || height <= 0)
        {
            throw new ContentException(file, $"the image is {width}x{height} pixels, so it is empty or damaged");
        }

        if (width > ImageSide || height > ImageSide || width * height > ImagePixels)
        {
            throw new ContentException(
                file,
                $"the image is {width}x{height} pixels; the limit is {ImageSide} a side and {ImagePixels} in all");
        }
    }
}
