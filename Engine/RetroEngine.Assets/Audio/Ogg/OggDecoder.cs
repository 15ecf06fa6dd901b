using System.Globalization;
using NVorbis;

namespace RetroEngine.Assets;

/// <summary>
/// Streams Ogg Vorbis, with the loop that LOOPSTART and LOOPLENGTH or LOOPEND comments give in frames.
/// </summary>
internal sealed class OggDecoder : LibraryDecoder
{
    private const string Format = "Ogg sound";

    /// <summary>Even silence takes a byte for each block of sound, and no block is longer than this.</summary>
    private const long MaxFramesPerByte = 8192;

    private readonly byte[] _bytes;
    private readonly int _length;
    private VorbisReader _reader;

    public OggDecoder(byte[] bytes, string path)
        : base(path, Format)
    {
        _bytes = bytes;
        _length = OggChecker.Check(bytes, path);
        _reader = LibraryGuard.Run(path, Format, OpenReader);
        Channels = _reader.Channels;
        Rate = _reader.SampleRate;
        Frames = LibraryGuard.Run(path, Format, () => _reader.TotalSamples);
        ContentLimits.CheckAudio(path, Channels, Rate);
        if (Channels > 2)
        {
            // NVorbis decodes surround sound to the wrong samples: it ignores which channels a submap covers.
            throw new ContentException(path, $"the Ogg sound has {Channels} channels; save it as mono or stereo");
        }

        ContentLimits.Check(path, "frames for a file of this size", Frames, _length * MaxFramesPerByte);
        if (Tag("LOOPSTART") is { } start)
        {
            long end = Tag("LOOPLENGTH") is { } length ? start + length : Tag("LOOPEND") ?? Frames;
            Loop = AudioLoop.Within(start, end, Frames);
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

    private VorbisReader OpenReader() =>
        new(new MemoryStream(_bytes, 0, _length, writable: false), closeOnDispose: true);

    private long? Tag(string name) =>
        long.TryParse(_reader.Tags.GetTagSingle(name), CultureInfo.InvariantCulture, out long value) ? value : null;
}
