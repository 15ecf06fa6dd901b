using System.Diagnostics;
using System.Runtime;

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
        GC.Collect();
        WarmUp(player);
        var times = new double[frames];
        for (int i = 0; i < frames; i++)
        {
            long start = Stopwatch.GetTimestamp();
            player.PlayFrame();
            times[i] = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }

        Array.Sort(times);
        return times;
    }

    /// <summary>Plays frames until the runtime has stopped recompiling in the background, which takes a core.</summary>
    private static void WarmUp(TracePlayer player)
    {
        const double QuietSeconds = 0.3, MaxSeconds = 2;
        var clock = Stopwatch.StartNew();
        long compiled = 0;
        double until = QuietSeconds;
        for (int frame = 0; frame < WarmUpFrames || clock.Elapsed.TotalSeconds < until; frame++)
        {
            player.PlayFrame();
            if (JitInfo.GetCompiledMethodCount() != compiled)
            {
                compiled = JitInfo.GetCompiledMethodCount();
                until = Math.Min(MaxSeconds, clock.Elapsed.TotalSeconds + QuietSeconds);
            }
        }
    }
}
