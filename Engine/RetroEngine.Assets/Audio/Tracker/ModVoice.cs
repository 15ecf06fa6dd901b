namespace RetroEngine.Assets;

/// <summary>Plays one channel's sample into the mix, at the pitch and volume that its effects arrive at.</summary>
internal sealed class ModVoice(float pan)
{
    private const double AmigaClock = 3_546_895;
    private const double MinPeriod = 14;
    private const float FullScale = ModSample.MaxVolume * 128f;

    /// <summary>The most that the volume moves in a frame, so that fades do not click.</summary>
    private const float RampStep = 0.25f;

    private ModSample? _sample;
    private double _position;
    private float? _rampedVolume;

    /// <summary>The Amiga's clock ticks from one level of the sample to the next.</summary>
    public double Period { get; set; }

    public int Volume { get; set; }

    /// <summary>From 0 for left to 1 for right.</summary>
    public float Pan { get; set; } = pan;

    public void Start(ModSample? sample, int offset)
    {
        _sample = sample;
        _position = offset;
        _rampedVolume = null;
    }

    /// <summary>Adds frames to a stereo mix; with an empty one, only moves on by that many.</summary>
    public void Mix(Span<float> stereo, int frames, int rate, float gain)
    {
        if (_sample is not { } sample)
        {
            return;
        }

        double step = AmigaClock / Math.Max(Period, MinPeriod) / rate;
        float startVolume = _rampedVolume ?? Volume;
        _rampedVolume = Ramp(startVolume, frames);
        gain /= FullScale;
        for (int i = 0; i < stereo.Length / 2; i++)
        {
            double position = _position + (i * step);
            int index = (int)position;
            float before = sample.At(index);
            float level = before + ((sample.At(index + 1) - before) * (float)(position - index));
            level *= gain * Ramp(startVolume, i);
            stereo[2 * i] += level * (1 - Pan);
            stereo[(2 * i) + 1] += level * Pan;
        }

        _position += frames * step;
        if (sample.Loops && _position >= sample.LoopEnd)
        {
            _position = sample.LoopStart + ((_position - sample.LoopStart) % (sample.LoopEnd - sample.LoopStart));
        }
        else if (_position >= sample.Data.Length)
        {
            _sample = null;
        }
    }

    private float Ramp(float from, int frames) =>
        from + Math.Clamp(Volume - from, -RampStep * frames, RampStep * frames);
}
