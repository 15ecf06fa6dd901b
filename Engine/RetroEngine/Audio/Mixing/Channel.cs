using System.Runtime.InteropServices;
using NAudio.Wave;

namespace RetroEngine;

/// <summary>One sound inside the mixer: resamples it to its pitch, and ramps every change of gain.</summary>
internal sealed class Channel(WaveFormat format) : ISampleProvider
{
    /// <summary>5 ms: long enough not to click, too short to hear as a fade.</summary>
    private const int RampFrames = Mixer.Rate / 200;

    // The curve through four frames reaches one frame back and two ahead.
    private const int Lookahead = 3;

    private readonly Vector2[] _block = new Vector2[256];
    private IFrameSource? _source;
    private int _blockCount;
    private int _blockNext;
    private int _framesPastEnd;
    private Vector2 _previous;
    private Vector2 _current;
    private Vector2 _next;
    private Vector2 _afterNext;
    private double _fraction;
    private double _step;
    private Vector2 _gain;
    private Vector2 _target;
    private int _rampLeft;
    private bool _paused;

    public WaveFormat WaveFormat { get; } = format;

    /// <summary>A source for clips that belongs to this channel, so that starting one allocates nothing.</summary>
    public ClipCursor Cursor { get; } = new();

    /// <summary>The id of the voice that it plays or last played.</summary>
    public long Voice { get; private set; }

    public bool IsFree => _source is null;

    public bool IsStopping { get; private set; }

    public void Start(long voice, IFrameSource source, Vector2 gain, float pitch)
    {
        Release();
        Voice = voice;
        IsStopping = false;
        _source = source;
        _blockCount = _blockNext = _framesPastEnd = 0;
        _current = _next = _afterNext = Vector2.Zero;
        _fraction = Lookahead;

        // No ramp here: an attack must stay as sharp as it was recorded.
        _gain = _target = gain;
        _rampLeft = 0;
        Set(gain, pitch, paused: false);
    }

    public void Set(Vector2 gain, float pitch, bool paused)
    {
        if (_source is not null && !IsStopping)
        {
            _step = (double)pitch * _source.SampleRate / Mixer.Rate;
            _paused = paused;
            RampTo(paused ? Vector2.Zero : gain);
        }
    }

    public void Stop()
    {
        IsStopping = true;
        RampTo(Vector2.Zero);
    }

    public void Release()
    {
        (_source as IDisposable)?.Dispose();
        _source = null;
    }

    /// <summary>Returning less than was asked for takes the channel out of the mix.</summary>
    public int Read(Span<float> buffer)
    {
        var frames = MemoryMarshal.Cast<float, Vector2>(buffer);
        for (var i = 0; i < frames.Length; i++)
        {
            bool isHeld = _paused && _rampLeft == 0;
            bool flowing = _source is not null && !isHeld && CatchUp(_source);
            bool hasStopped = IsStopping && (_rampLeft == 0 || !flowing);
            if (_source is null || _framesPastEnd >= Lookahead || hasStopped)
            {
                Release();
                return i * 2;
            }

            if (!flowing)
            {
                frames[i..].Clear();
                break;
            }

            if (_rampLeft > 0)
            {
                _gain += (_target - _gain) / _rampLeft;
                _rampLeft--;
            }

            frames[i] = Interpolate((float)_fraction) * _gain;
            _fraction += _step;
        }

        return buffer.Length;
    }

    private void RampTo(Vector2 gain)
    {
        if (gain != _target)
        {
            _target = gain;
            _rampLeft = RampFrames;
        }
    }

    /// <summary>Slides the four frames on to the playing position; false if a stream has none ready.</summary>
    private bool CatchUp(IFrameSource source)
    {
        for (; _fraction >= 1; _fraction--)
        {
            if (_blockNext == _blockCount)
            {
                _blockCount = source.Read(_block);
                _blockNext = 0;
            }

            var frame = Vector2.Zero;
            if (_blockCount > 0)
            {
                frame = _block[_blockNext++];
            }
            else if (source.HasEnded)
            {
                _framesPastEnd++;
            }
            else
            {
                return false;
            }

            (_previous, _current, _next, _afterNext) = (_current, _next, _afterNext, frame);
        }

        return true;
    }

    // Catmull-Rom, which passes through the frames themselves: at the mixer's rate a sound is not changed at all.
    private Vector2 Interpolate(float t)
    {
        var slope = (_next - _previous) * 0.5f;
        var bend = _previous - (_current * 2.5f) + (_next * 2) - (_afterNext * 0.5f);
        var twist = ((_afterNext - _previous) * 0.5f) + ((_current - _next) * 1.5f);
        return (((((twist * t) + bend) * t) + slope) * t) + _current;
    }
}
