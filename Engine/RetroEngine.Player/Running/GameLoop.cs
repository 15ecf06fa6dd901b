using RetroEngine.Sdl;

namespace RetroEngine;

/// <summary>The frames of one run: paced by a window, or without one a tick each and as fast as they go.</summary>
internal sealed class GameLoop(App app, PlayerOptions options)
{
    // A dissolve shows the frame before it, so the last picture may depend on one this many frames earlier.
    private const int DissolveFrames = 10 * GameTime.TicksPerSecond;

    public FrameStats? Stats { get; } = options.Stats ? new FrameStats() : null;

    /// <summary>The trace of the last frame, if one was asked for.</summary>
    public byte[] Capture { get; private set; } = [];

    public void Run()
    {
        using var stop = new StopSignal();
        using var host = options.Headless ? null : new SdlHost(app);
        long firstDrawn = FirstFrameThatMatters();
        bool isLast = false;
        for (long frame = 1; !isLast; frame++)
        {
            double elapsed = host?.WaitForFrame(options.FramesPerSecond) ?? 0;
            Stats?.BeginFrame();
            bool isOpen = host?.PumpEvents() ?? true;
            float alpha = host is null || frame == 1 ? TickOnce() : app.Advance(elapsed);
            isLast = !isOpen || app.IsQuitting || stop.IsRaised || frame == options.Frames;
            if (isLast)
            {
                DrawLast();
            }
            else if (frame >= firstDrawn)
            {
                app.Draw(alpha);
            }

            host?.Present();
            Stats?.EndFrame();
        }
    }

    /// <summary>The frames before this one are neither shown, timed nor saved, and need not be drawn.</summary>
    private long FirstFrameThatMatters()
    {
        if (!options.Headless || options.Stats)
        {
            return 1;
        }

        if (options.Screenshot is null && options.Capture is null)
        {
            return long.MaxValue;
        }

        // Where the game alone decides when it ends, any frame may be near the last.
        int?[] ends = [options.Frames, app.Replays.Playing?.Ticks];
        return ends.Min() - DissolveFrames ?? 1;
    }

    /// <summary>Returns where to draw, as <see cref="App.Advance"/> does: at the tick itself.</summary>
    private float TickOnce()
    {
        if (!app.IsQuitting)
        {
            app.Tick();
        }

        return 1;
    }

    // It shows the last tick itself, so that its picture does not depend on the frame rate.
    private void DrawLast()
    {
        if (options.Capture is null)
        {
            app.Draw();
            return;
        }

        using var trace = new MemoryStream();
        app.Screen.BeginCapture();
        app.Draw();
        app.Screen.EndCapture(trace);
        Capture = trace.ToArray();
    }
}
