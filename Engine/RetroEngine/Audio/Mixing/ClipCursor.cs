namespace RetroEngine;

/// <summary>Walks through a clip that is held in memory.</summary>
internal sealed class ClipCursor : IFrameSource
{
    private float[] _samples = [];
    private int _channels;
    private int _next;
    private int _end;
    private int? _loopStart;

    public int SampleRate { get; private set; }

    public bool HasEnded => _next == _end && _loopStart is null;

    /// <summary>Spreads mono over both sides, and keeps the first two channels of anything wider.</summary>
    public static void ToStereo(ReadOnlySpan<float> samples, int channels, Span<Vector2> frames)
    {
        var right = channels > 1 ? 1 : 0;
        for (var i = 0; i < frames.Length; i++)
        {
            frames[i] = new Vector2(samples[i * channels], samples[(i * channels) + right]);
        }
    }

    public ClipCursor Rewind(SoundClip clip, bool loops)
    {
        bool repeats = loops && clip.Frames > 0;
        SampleRate = clip.SampleRate;
        _samples = clip.Samples;
        _channels = clip.Channels;
        _next = 0;
        _end = (int)(repeats ? clip.LoopEnd : clip.Frames);
        _loopStart = repeats ? (int)clip.LoopStart : null;
        return this;
    }

    public int Read(Span<Vector2> frames)
    {
        if (_next == _end && _loopStart is { } start)
        {
            _next = start;
        }

        var count = Math.Min(frames.Length, _end - _next);
        ToStereo(_samples.AsSpan(_next * _channels), _channels, frames[..count]);
        _next += count;
        return count;
    }
}
