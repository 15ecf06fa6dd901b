using NLayer;

namespace RetroEngine.Assets;

/// <summary>Streams MP3, without the encoder's delay and padding, so that a loop has no gap.</summary>
internal sealed class Mp3Decoder : LibraryDecoder
{
    /// <summary>A frame may borrow bits from those before it, so a seek starts this many early.</summary>
    private const int WarmUpFrames = 32;

    private const int MaxSamplesInFrame = 1152 * 2;

    private readonly byte[] _bytes;
    private readonly Mp3Index _index;
    private readonly float[] _decoded = new float[MaxSamplesInFrame];
    private MpegFrameDecoder _decoder = new();
    private int _nextFrame;
    private ArraySegment<float> _waiting = ArraySegment<float>.Empty;

    public Mp3Decoder(byte[] bytes, string path)
        : base(path, "MP3 sound")
    {
        _bytes = bytes;
        _index = new Mp3Index(bytes, path);
        Channels = _index.Format.Channels;
        Rate = _index.Format.Rate;
        Frames = Math.Max(((long)_index.Frames.Count * _index.Format.SampleCount) - _index.Delay - _index.Padding, 0);
        Seek(0);
    }

    public override void Dispose()
    {
    }

    protected override long RestartBefore(long frame)
    {
        _nextFrame = (int)Math.Max(((frame + _index.Delay) / _index.Format.SampleCount) - WarmUpFrames, 0);
        _decoder = new MpegFrameDecoder();
        _waiting = ArraySegment<float>.Empty;
        return ((long)_nextFrame * _index.Format.SampleCount) - _index.Delay;
    }

    protected override int Decode(float[] buffer, int count)
    {
        if (_waiting.Count == 0 && _nextFrame < _index.Frames.Count)
        {
            DecodeFrame(new Mp3Frame(_bytes.AsMemory(_index.Frames[_nextFrame])));
            _nextFrame++;
        }

        count = Math.Min(count, _waiting.Count);
        _waiting[..count].CopyTo(buffer);
        _waiting = _waiting[count..];
        return count;
    }

    /// <summary>A frame that lacks its borrowed bits, or has other channels, plays as silence of its length.</summary>
    private void DecodeFrame(Mp3Frame frame)
    {
        Array.Clear(_decoded);
        if (frame.Header.Channels == Channels)
        {
            _decoder.DecodeFrame(frame, _decoded, 0);
        }

        _waiting = new ArraySegment<float>(_decoded, 0, frame.SampleCount * Channels);
    }
}
