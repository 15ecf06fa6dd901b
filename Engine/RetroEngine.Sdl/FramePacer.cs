using System.Diagnostics;
using static SDL.SDL3;

namespace RetroEngine.Sdl;

/// <summary>Sleeps between frames. Deadlines follow each other, so that oversleeping does not add up.</summary>
internal sealed class FramePacer
{
    private const double NanosecondsPerSecond = 1e9;

    private readonly long _start = Stopwatch.GetTimestamp();
    private double _deadline;
    private double _previous;

    private double Now => (double)(Stopwatch.GetTimestamp() - _start) / Stopwatch.Frequency;

    /// <summary>Waits until the next frame is due, and returns the seconds since the previous one.</summary>
    public double Wait(double interval)
    {
        var now = Now;
        _deadline = Math.Max(_deadline + interval, now);
        if (_deadline > now)
        {
            SDL_DelayNS((ulong)((_deadline - now) * NanosecondsPerSecond));
        }

        // Counting from deadline to deadline keeps the jitter of sleeping out of the game's motion.
        var elapsed = _deadline - _previous;
        _previous = _deadline;
        return elapsed;
    }
}
