using SDL;
using static SDL.SDL3;

namespace RetroEngine.Sdl;

/// <summary>A started app's window, input devices and sound, for as long as it is played.</summary>
internal sealed class SdlHost : IDisposable
{
    private const double MinimizedRate = 30;

    // Vsync does the pacing where it works; the sleep only steps in where it is ignored.
    private const double VsyncHeadroom = 1.25;

    private readonly App _app;
    private readonly SdlWindow _window;
    private readonly SdlEvents _events;
    private readonly SdlAudioDevice _audio;
    private readonly FramePacer _pacer = new();

    /// <exception cref="PlatformException">There is no display, or no window can be opened on it.</exception>
    public SdlHost(App app)
    {
        _app = app;
        StartVideo(app.Project);
        try
        {
            _window = new SdlWindow(app.Window, app.Screen.Size);
        }
        catch (PlatformException)
        {
            SDL_Quit();
            throw;
        }

        _events = new SdlEvents(_window, app.Input);
        if (!SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_GAMEPAD))
        {
            app.Log.Write($"gamepads are not available ({SDL_GetError()}); playing without them");
        }

        _audio = new SdlAudioDevice(app.Audio);
        if (_audio.Failure is { } cause)
        {
            app.Log.Write($"there is no sound device ({cause}); playing without sound");
        }
    }

    /// <summary>Sleeps until the next frame is due, and returns the seconds since the last.</summary>
    public double WaitForFrame(int? maxFramesPerSecond)
    {
        double displayRate = _window.RefreshRate * (_window.Presenter.HasVsync ? VsyncHeadroom : 1);
        double rate = maxFramesPerSecond ?? displayRate;
        return _pacer.Wait(1 / (_window.IsMinimized ? Math.Min(rate, MinimizedRate) : rate));
    }

    /// <summary>Hands the devices' events to the game; false when the player closed the window.</summary>
    public bool PumpEvents() => _events.Pump();

    /// <summary>Does what the game has asked of its window, and shows the last frame in it.</summary>
    public void Present()
    {
        _window.Obey(_app.Window);

        // A replay must not capture the mouse of whoever watches it.
        if (_app.Replays.Playing is null)
        {
            _window.Obey(_app.Input);
        }

        var screen = _app.Screen;
        var size = new Vector2I(screen.Framebuffer.Width, screen.Framebuffer.Height);
        _window.Presenter.Present(screen.Pixels, size, _app.Window.Scaling);
    }

    public void Dispose()
    {
        _audio.Dispose();
        _window.Dispose();
        SDL_Quit();
    }

    private static void StartVideo(Project project)
    {
        try
        {
            SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1"u8);
        }
        catch (Exception error) when (error is DllNotFoundException or TypeInitializationException)
        {
            throw new PlatformException("the SDL3 library cannot be loaded; use --headless to run without a window");
        }

        SDL_SetAppMetadata(project.Name, project.Version, default(Utf8String));

        // Left to itself, SDL settles for a driver that shows nothing.
        var wasChosen = !string.IsNullOrEmpty(SDL_GetHint(SDL_HINT_VIDEO_DRIVER));
        if (!SDL_Init(SDL_InitFlags.SDL_INIT_VIDEO)
            || (!wasChosen && SDL_GetCurrentVideoDriver() is "offscreen" or "dummy" or "evdev"))
        {
            SDL_Quit();
            throw new PlatformException("there is no display to open a window on; use --headless to run without one");
        }
    }
}
