namespace RetroEngine;

/// <summary>The game's clock, which counts ticks and never reads a real one.</summary>
public sealed class GameTime
{
    /// <summary>How many ticks make a second of real time.</summary>
    public const int TicksPerSecond = 60;

    /// <summary>The real seconds in a tick.</summary>
    public const float UnscaledDelta = 1f / TicksPerSecond;

    private const float MaxScale = 100;

    internal GameTime()
    {
    }

    /// <summary>How many ticks have begun, paused ones too.</summary>
    public long Ticks { get; private set; }

    /// <summary>The game seconds in this tick: a sixtieth, times <see cref="Scale"/>.</summary>
    public float Delta { get; private set; } = UnscaledDelta;

    /// <summary>The game seconds that have passed, without pauses.</summary>
    public double Seconds { get; private set; }

    /// <summary>The speed of game time from the next tick on, from 0 to 100; 0.5 is slow motion.</summary>
    public float Scale
    {
        get;
        set => field = value is >= 0 and <= MaxScale
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "the time scale runs from 0 to 100");
    } = 1;

    /// <summary>While drawing, where the frame lies from the tick before the last (0) to the last (1).</summary>
    public float Alpha { get; internal set; } = 1;

    internal void BeginTick(bool isPaused)
    {
        Ticks++;
        Delta = UnscaledDelta * Scale;
        Seconds += isPaused ? 0 : (double)Scale / TicksPerSecond;
    }
}
