using RetroEngine.Sdl;

namespace RetroEngine;

/// <summary>The frames of one run: paced by a window, or without one a tick each and as fast as they go.</summary>
internal sealed class GameLoop(App app, PlayerOptions options)
{
    public FrameStats? Stats { get; } = options.Stats ? new FrameStats() : null;

    /// <summary>The trace of the last frame, if one was asked for.</summary>
    public byte[] Capture { get; private set; } = [];

    public void Run()
    {
        using var stop = new StopSignal();
        using var host = options.Headless ? null : new SdlHost(app);
        var isLast = false;
        for (long frame = 1; !isLast; frame++)
        {
            var elapsed = host?.WaitForFrame(options.FramesPerSecond) ?? 0;
            Stats?.BeginFrame();
            var isOpen = host?.PumpEvents() ?? true;
            var alpha = 1f;
            if (host is not null && frame > 1)
            {
                alpha = app.Advance(elapsed);
            }
            else if (!app.IsQuitting)
            {
                app.Tick();
            }

            // The last frame shows the last tick itself, so that its picture does not depend on the frame rate.
            isLast = !isOpen || app.IsQuitting || stop.IsRaised || frame == options.Frames;
            if (isLast && options.Capture is not null)
            {
                DrawCaptured();
            }
            else
            {
                app.Draw(isLast ? 1 : alpha);
            }

            host?.Present();
            Stats?.EndFrame();
        }
    }

    private void DrawCaptured()
    {
        using var trace = new MemoryStream();
        app.Screen.BeginCapture();
        app.Draw();
        app.Screen.EndCapture(trace);
        Capture = trace.ToArray();
    }
}
