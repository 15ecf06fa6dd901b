namespace RetroEngine;

/// <summary>
/// A ring of frames that one thread decodes into and the mixer reads from, with no lock between them.
/// </summary>
internal sealed class StreamFeed(SoundClip clip, bool loops, bool fillsItself, Action<Fault> report)
    : IFrameSource, IDisposable
{
    // Nearly three seconds, which covers the slow seek back to a loop's start.
    private const int RingFrames = 1 << 17;
    private const int BlockFrames = 2048;

    private Vector2[] _ring = [];
    private float[] _block = [];
    private IAudioDecoder? _decoder;
    private long _position;
    private long _written;
    private long _read;
    private volatile bool _isClosed;
    private volatile bool _isAbandoned;

    public int SampleRate => clip.SampleRate;

    /// <summary>Whether nothing more will be decoded.</summary>
    public bool IsClosed => _isClosed;

    public bool HasEnded => _isClosed && _read == Volatile.Read(ref _written);

    public int Read(Span<Vector2> frames)
    {
        while (fillsItself && _read == _written && !_isClosed)
        {
            DecodeBlock();
        }

        var start = (int)(_read % RingFrames);
        var count = (int)Math.Min(Math.Min(frames.Length, RingFrames - start), Volatile.Read(ref _written) - _read);
        if (count > 0)
        {
            _ring.AsSpan(start, count).CopyTo(frames);
            Volatile.Write(ref _read, _read + count);
        }

        return count;
    }

    /// <summary>Decodes a little if there is room, and tells whether it did.</summary>
    public bool DecodeBlock()
    {
        if (_isAbandoned)
        {
            Close();
        }

        if (_isClosed || _written - Volatile.Read(ref _read) > RingFrames - BlockFrames)
        {
            return false;
        }

        try
        {
            _decoder ??= Open();
            Decode(_decoder);
        }
        catch (ContentException damage)
        {
            report(damage.Faults[0]);
            Close();
        }

        return true;
    }

    /// <summary>Ends decoding; only for the thread that decodes.</summary>
    public void Close()
    {
        _isClosed = true;
        _decoder?.Dispose();
        _decoder = null;
    }

    /// <summary>Tells the decoding thread that nobody listens any more.</summary>
    public void Dispose() => _isAbandoned = true;

    private IAudioDecoder Open()
    {
        _ring = new Vector2[RingFrames];
        _block = new float[BlockFrames * clip.Channels];
        return clip.OpenDecoder();
    }

    private void Decode(IAudioDecoder decoder)
    {
        var start = (int)(_written % RingFrames);
        var left = (loops ? clip.LoopEnd : clip.Frames) - _position;
        var wanted = (int)Math.Min(Math.Min(BlockFrames, RingFrames - start), left);
        var count = decoder.Read(_block.AsSpan(0, wanted * clip.Channels)) / clip.Channels;
        if (count > 0)
        {
            ClipCursor.ToStereo(_block, clip.Channels, _ring.AsSpan(start, count));
            _position += count;
            Volatile.Write(ref _written, _written + count);
        }
        else if (loops && _position > clip.LoopStart)
        {
            _position = clip.LoopStart;
            decoder.Seek(_position);
        }
        else
        {
            Close();
        }
    }
}
