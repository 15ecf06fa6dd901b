using System.Diagnostics;

namespace RetroEngine.Raster;

/// <summary>Times the frame of a trace.</summary>
internal static class TraceTimer
{
    private const int WarmUpFrames = 5;

    /// <summary>
    /// Plays the whole trace, warms up, and returns the times of some frames in milliseconds, sorted.
    /// </summary>
    public static double[] Time(TracePlayer player, int frames)
    {
        player.PlayAll();
        Precompiler.Wait();

        // Long enough for the runtime to have recompiled the calls that are not marked as hot.
        long start = Stopwatch.GetTimestamp();
        for (int i = 0; i < WarmUpFrames || Stopwatch.GetElapsedTime(start).TotalSeconds < 0.4; i++)
        {
            player.PlayFrame();
        }

        var times = new double[frames];
        for (int i = 0; i < frames; i++)
        {
            start = Stopwatch.GetTimestamp();
            player.PlayFrame();
            times[i] = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }

        Array.Sort(times);
        return times;
    }
}
