namespace RetroEngine;

/// <summary>
/// A voice as the game knows it. It is timed in ticks, so that it ends alike with any device or none.
/// </summary>
internal sealed class VoiceState(SoundClip clip, Bus bus)
{
    public const float MinPitch = 1f / 16;
    public const float MaxPitch = 16;
    public const float MaxVolume = 16;

    private const float MaxFadeSeconds = 3600;

    private double _framesPlayed;
    private float _fade;
    private float _fadeStep;

    public long Id { get; private set; }

    public Voice Handle => new(Id);

    public SoundClip Clip { get; private set; } = clip;

    public Bus Bus { get; set; } = bus;

    public bool Loops { get; private set; }

    public float Volume { get; set => field = Bounded(value, 0, MaxVolume, fallback: 0); }

    public float Pitch { get; set => field = Bounded(value, MinPitch, MaxPitch, fallback: 1); }

    public Placement Placement { get; set; }

    public bool IsPaused { get; set; }

    /// <summary>The node whose component plays it, if one does.</summary>
    public Entity Owner { get; set; }

    /// <summary>The last tick in which that component still wanted it.</summary>
    public long ClaimedAt { get; set; }

    /// <summary>Whether the mixer has yet to hear of it.</summary>
    public bool IsNew { get; set; }

    /// <summary>The left and right gain that result from all of the above.</summary>
    public Vector2 Gain { get; private set; }

    public bool IsFadingOut => _fadeStep < 0;

    public bool HasFadedOut => IsFadingOut && _fade <= 0;

    public bool HasPlayedOut => !Loops && _framesPlayed >= Clip.Frames;

    public void Begin(long id, SoundClip sound, Bus output, bool loops)
    {
        Id = id;
        Clip = sound;
        Bus = output;
        Loops = loops;
        Owner = default;
        IsPaused = false;
        IsNew = true;
        _framesPlayed = 0;
        _fade = 1;
        _fadeStep = 0;
    }

    public void FadeIn(float seconds)
    {
        _fade = 0;
        _fadeStep = StepOf(seconds);
    }

    public void FadeOut(float seconds) => _fadeStep = -StepOf(seconds);

    public void Tick(in Ears ears)
    {
        _fade = Math.Clamp(_fade + _fadeStep, 0, 1);
        _framesPlayed += IsPaused ? 0 : (double)Pitch * Clip.SampleRate / GameTime.TicksPerSecond;

        // The root keeps the power constant while one fade crosses another.
        Gain = ears.Hear(Placement) * (Volume * MathF.Sqrt(_fade) * Bus.Gain);
    }

    private static float StepOf(float seconds) => seconds > GameTime.UnscaledDelta
        ? GameTime.UnscaledDelta / Math.Min(seconds, MaxFadeSeconds)
        : 1;

    private static float Bounded(float value, float min, float max, float fallback) =>
        float.IsNaN(value) ? fallback : Math.Clamp(value, min, max);
}
