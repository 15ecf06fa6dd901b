using System.Globalization;
using NVorbis;

namespace RetroEngine.Assets;

/// <summary>
/// Streams Ogg Vorbis, with the loop that LOOPSTART and LOOPLENGTH or LOOPEND comments give in frames.
/// </summary>
internal sealed class OggDecoder : LibraryDecoder
{
    private const string Format = "Ogg sound";

    private readonly byte[] _bytes;
    private readonly int _length;
    private VorbisReader _reader;

    public OggDecoder(byte[] bytes, string path)
        : base(path, Format)
    {
        (_bytes, _length) = (bytes, OggPages.Check(bytes, path));
        _reader = LibraryGuard.Run(path, Format, OpenReader);
        (Channels, Rate, Frames) =
            LibraryGuard.Run(path, Format, () => (_reader.Channels, _reader.SampleRate, _reader.TotalSamples));
        AudioImporter.CheckFormat(path, Channels, Rate);
        if (Channels > 2)
        {
            // NVorbis decodes surround sound to the wrong samples.
            throw new ContentException(path, $"the Ogg sound has {Channels} channels; save it as mono or stereo");
        }

        // Even silence takes a byte for each block of sound.
        ContentLimits.Check(path, "frames for a file of this size", Frames, _length * 8192L);
        if (Tag("LOOPSTART") is { } start)
        {
            Loop = AudioLoop.Within(start, (start + Tag("LOOPLENGTH")) ?? Tag("LOOPEND") ?? Frames, Frames);
        }
    }

    public override void Dispose() => _reader.Dispose();

    // NVorbis's own seek lands on the wrong frame in some files, which a loop would make audible.
    protected override long RestartBefore(long frame)
    {
        _reader.Dispose();
        _reader = OpenReader();
        return 0;
    }

    protected override int Decode(float[] buffer, int count) => _reader.ReadSamples(buffer, 0, count);

    private VorbisReader OpenReader() => new(new MemoryStream(_bytes, 0, _length, writable: false), true);

    private long? Tag(string name) =>
        long.TryParse(
            _reader.Tags.GetTagSingle(name), NumberStyles.Integer, CultureInfo.InvariantCulture, out long value)
            ? value
            : null;
}
