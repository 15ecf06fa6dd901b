using SDL;
using static SDL.SDL3;

namespace RetroEngine.Sdl;

/// <summary>The desktop window, which obeys <see cref="GameWindow"/> and <see cref="Input"/>.</summary>
internal sealed unsafe class SdlWindow : IDisposable
{
    private const float ShareOfDesktop = 0.85f;
    private const double MinBelievableRate = 24;
    private const double UsualRate = 60;

    private readonly SDL_Window* _window;
    private string _title;
    private bool _fullscreen;
    private bool _wantsText;
    private MouseMode _mouseMode;

    /// <exception cref="PlatformException">No window can be opened.</exception>
    public SdlWindow(GameWindow wish, Vector2I screen)
    {
        _title = wish.Title;
        _fullscreen = wish.IsFullscreen;
        if (LacksGpu())
        {
            // SDL would otherwise copy each frame through an emulated OpenGL, which is five times slower.
            SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0"u8);
            SDL_SetHint(SDL_HINT_RENDER_DRIVER, "software"u8);
        }

        int scale = wish.StartScale > 0 ? wish.StartScale : ScaleForDesktop(screen);
        var flags = SDL_WindowFlags.SDL_WINDOW_RESIZABLE
            | SDL_WindowFlags.SDL_WINDOW_HIGH_PIXEL_DENSITY
            | SDL_WindowFlags.SDL_WINDOW_HIDDEN
            | (_fullscreen ? SDL_WindowFlags.SDL_WINDOW_FULLSCREEN : 0);
        _window = SDL_CreateWindow(_title, screen.X * scale, screen.Y * scale, flags);
        var renderer = _window is null ? null : SDL_CreateRenderer(_window, (byte*)null);
        if (renderer is null)
        {
            string? cause = SDL_GetError();
            SDL_DestroyWindow(_window);
            throw new PlatformException($"cannot open a window ({cause}); use --headless to run without one");
        }

        Presenter = new SdlPresenter(_window, renderer, screen);
        SDL_ShowWindow(_window);
        Presenter.Fit(wish.Scaling);
    }

    public SdlPresenter Presenter { get; }

    public bool IsCaptured => _mouseMode == MouseMode.Captured;

    public bool IsMinimized => Is(SDL_WindowFlags.SDL_WINDOW_MINIMIZED);

    public double RefreshRate
    {
        get
        {
            var mode = SDL_GetCurrentDisplayMode(SDL_GetDisplayForWindow(_window));
            return mode is not null && mode->refresh_rate >= MinBelievableRate ? mode->refresh_rate : UsualRate;
        }
    }

    /// <summary>The event for a change of fullscreen that the game did not ask for, if there has been one.</summary>
    public InputEvent? UnaskedFullscreen() =>
        Is(SDL_WindowFlags.SDL_WINDOW_FULLSCREEN) == _fullscreen ? null : InputEvent.Fullscreen(!_fullscreen);

    public void Obey(GameWindow wish)
    {
        if (wish.Title != _title)
        {
            _title = wish.Title;
            SDL_SetWindowTitle(_window, _title);
        }

        if (wish.IsFullscreen != _fullscreen)
        {
            _fullscreen = wish.IsFullscreen;
            SDL_SetWindowFullscreen(_window, _fullscreen);

            // A change that arrived late would be taken for the desktop's own.
            SDL_SyncWindow(_window);
        }
    }

    public void Obey(Input input)
    {
        if (input.MouseMode != _mouseMode)
        {
            SetMouseMode(input.MouseMode);
        }

        if (input.WantsText != _wantsText)
        {
            SetTextInput(input.WantsText);
        }

        if (input.Copied is { } copied)
        {
            input.Copied = null;
            SDL_SetClipboardText(copied);
        }
    }

    public void Dispose()
    {
        Presenter.Dispose();
        SDL_DestroyWindow(_window);
    }

    private static bool LacksGpu() => OperatingSystem.IsLinux()
        && SDL_GetCurrentVideoDriver() == "x11"
        && !Directory.Exists("/dev/dri")
        && !File.Exists("/dev/nvidia0")
        && !File.Exists("/dev/dxg");

    private static int ScaleForDesktop(Vector2I screen)
    {
        SDL_Rect desktop;
        if (!SDL_GetDisplayUsableBounds(SDL_GetPrimaryDisplay(), &desktop))
        {
            return 1;
        }

        float fitting = Math.Min((float)desktop.w / screen.X, (float)desktop.h / screen.Y);
        return Math.Max(1, (int)(fitting * ShareOfDesktop));
    }

    private bool Is(SDL_WindowFlags flag) => (SDL_GetWindowFlags(_window) & flag) != 0;

    private void SetMouseMode(MouseMode mode)
    {
        _mouseMode = mode;
        SDL_SetWindowRelativeMouseMode(_window, IsCaptured);
        if (mode == MouseMode.Visible)
        {
            SDL_ShowCursor();
        }
        else
        {
            SDL_HideCursor();
        }
    }

    private void SetTextInput(bool isWanted)
    {
        _wantsText = isWanted;
        if (isWanted)
        {
            SDL_StartTextInput(_window);
        }
        else
        {
            SDL_StopTextInput(_window);
        }
    }
}
