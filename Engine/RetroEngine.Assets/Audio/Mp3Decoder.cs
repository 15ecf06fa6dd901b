using NLayer;

namespace RetroEngine.Assets;

/// <summary>Streams MP3, without the encoder's delay and padding, so that a loop has no gap.</summary>
internal sealed class Mp3Decoder : LibraryDecoder
{
    /// <summary>A frame may borrow bits from those before it, so a seek starts this many early.</summary>
    private const int WarmUpFrames = 32;

    private readonly byte[] _bytes;
    private readonly Mp3Frames _frames;
    private readonly float[] _decoded = new float[1152 * 2];
    private MpegFrameDecoder _decoder = new();
    private int _next;
    private ArraySegment<float> _waiting = ArraySegment<float>.Empty;

    public Mp3Decoder(byte[] bytes, string path)
        : base(path, "MP3 sound")
    {
        (_bytes, _frames) = (bytes, new Mp3Frames(bytes, path));
        (Channels, Rate) = (_frames.Channels, _frames.Rate);
        Frames = Math.Max(((long)_frames.Ranges.Count * _frames.FramesEach) - _frames.Delay - _frames.Padding, 0);
        Seek(0);
    }

    public override void Dispose()
    {
    }

    protected override long RestartBefore(long frame)
    {
        _next = (int)Math.Max(((frame + _frames.Delay) / _frames.FramesEach) - WarmUpFrames, 0);
        (_decoder, _waiting) = (new MpegFrameDecoder(), ArraySegment<float>.Empty);
        return ((long)_next * _frames.FramesEach) - _frames.Delay;
    }

    protected override int Decode(float[] buffer, int count)
    {
        if (_waiting.Count == 0 && _next < _frames.Ranges.Count)
        {
            DecodeFrame(new Mp3Frame(_bytes.AsMemory(_frames.Ranges[_next++]), Rate, _frames.FramesEach));
        }

        count = Math.Min(count, _waiting.Count);
        _waiting[..count].CopyTo(buffer);
        _waiting = _waiting[count..];
        return count;
    }

    /// <summary>
    /// A frame whose borrowed bits are missing decodes to nothing, and plays as silence of its length.
    /// </summary>
    private void DecodeFrame(Mp3Frame frame)
    {
        Array.Clear(_decoded);
        if ((frame.ChannelMode == MpegChannelMode.Mono) == (Channels == 1))
        {
            _decoder.DecodeFrame(frame, _decoded, 0);
        }

        _waiting = new ArraySegment<float>(_decoded, 0, _frames.FramesEach * Channels);
    }
}
