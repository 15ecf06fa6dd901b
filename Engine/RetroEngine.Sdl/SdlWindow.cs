using SDL;
using static SDL.SDL3;

namespace RetroEngine.Sdl;

/// <summary>The desktop window: shows the finished screen, scaled, and obeys <see cref="GameWindow"/>.</summary>
internal sealed unsafe class SdlWindow : IDisposable
{
    private const float ShareOfDesktop = 0.85f;

    private readonly SDL_Window* _window;
    private readonly SDL_Renderer* _renderer;
    private SDL_Texture* _texture;
    private (int Width, int Height) _screen;
    private Viewport _viewport;
    private string _title;
    private bool _fullscreen;
    private bool _wantsText;
    private MouseMode _mouseMode;

    public SdlWindow(GameWindow wish, int screenWidth, int screenHeight)
    {
        (_title, _fullscreen, _screen) = (wish.Title, wish.IsFullscreen, (screenWidth, screenHeight));
        var scale = wish.StartScale > 0 ? wish.StartScale : LargestScale(screenWidth, screenHeight);
        var flags = SDL_WindowFlags.SDL_WINDOW_RESIZABLE | SDL_WindowFlags.SDL_WINDOW_HIGH_PIXEL_DENSITY
            | SDL_WindowFlags.SDL_WINDOW_HIDDEN | (_fullscreen ? SDL_WindowFlags.SDL_WINDOW_FULLSCREEN : 0);
        var software = LacksGpu();
        if (software)
        {
            // SDL would otherwise copy each frame through an emulated OpenGL, which is five times slower.
            SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0"u8);
            SDL_SetHint(SDL_HINT_RENDER_DRIVER, "software"u8);
        }

        _window = SDL_CreateWindow(_title, screenWidth * scale, screenHeight * scale, flags);
        _renderer = _window is null ? null : SDL_CreateRenderer(_window, (byte*)null);
        if (_renderer is null)
        {
            var cause = SDL_GetError();
            Dispose();
            throw new PlatformException($"cannot open a window ({cause}); use --headless to run without one");
        }

        // The software driver only imitates vsync, by a wait that spins.
        HasVsync = SDL_GetRendererName(_renderer) != "software" && SDL_SetRenderVSync(_renderer, 1);
        SDL_ShowWindow(_window);
        Measure(wish.Scaling);
    }

    public bool HasVsync { get; }

    public bool IsCaptured => _mouseMode == MouseMode.Captured;

    public bool IsMinimized => (SDL_GetWindowFlags(_window) & SDL_WindowFlags.SDL_WINDOW_MINIMIZED) != 0;

    public double RefreshRate
    {
        get
        {
            var mode = SDL_GetCurrentDisplayMode(SDL_GetDisplayForWindow(_window));
            return mode is not null && mode->refresh_rate >= 24 ? mode->refresh_rate : 60;
        }
    }

    private Vector2 ScreenPixelsPerWindowPixel =>
        new((float)_screen.Width / _viewport.Width, (float)_screen.Height / _viewport.Height);

    /// <summary>
    /// Turns a point of the window, which high-DPI desktops give in coarser units, into screen pixels.
    /// </summary>
    public Vector2 PointToScreen(Vector2 point) =>
        ((point * SDL_GetWindowPixelDensity(_window)) - new Vector2(_viewport.X, _viewport.Y))
        * ScreenPixelsPerWindowPixel;

    public Vector2 MotionToScreen(Vector2 motion) =>
        motion * SDL_GetWindowPixelDensity(_window) * ScreenPixelsPerWindowPixel;

    /// <summary>The event for a change of fullscreen that the game did not ask for, if there has been one.</summary>
    public InputEvent? UnaskedFullscreen() =>
        ((SDL_GetWindowFlags(_window) & SDL_WindowFlags.SDL_WINDOW_FULLSCREEN) != 0) == _fullscreen
            ? null
            : InputEvent.Fullscreen(!_fullscreen);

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
            _mouseMode = input.MouseMode;
            SDL_SetWindowRelativeMouseMode(_window, IsCaptured);
            _ = _mouseMode == MouseMode.Visible ? SDL_ShowCursor() : SDL_HideCursor();
        }

        if (input.Copied is { } copied)
        {
            input.Copied = null;
            SDL_SetClipboardText(copied);
        }

        if (input.WantsText != _wantsText)
        {
            _wantsText = input.WantsText;
            _ = _wantsText ? SDL_StartTextInput(_window) : SDL_StopTextInput(_window);
        }
    }

    /// <summary>Shows RGBA pixels, top row first.</summary>
    public void Present(ReadOnlySpan<byte> pixels, int width, int height, Scaling scaling)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(pixels.Length, checked(width * height * 4));
        if (_texture is null || _screen != (width, height))
        {
            CreateTexture(width, height);
        }

        fixed (byte* first = pixels)
        {
            SDL_UpdateTexture(_texture, null, (nint)first, width * 4);
        }

        Measure(scaling);
        var sharp = scaling == Scaling.Whole && _viewport.Width >= width;
        SDL_SetTextureScaleMode(
            _texture, sharp ? SDL_ScaleMode.SDL_SCALEMODE_NEAREST : SDL_ScaleMode.SDL_SCALEMODE_LINEAR);
        var target = new SDL_FRect { x = _viewport.X, y = _viewport.Y, w = _viewport.Width, h = _viewport.Height };
        SDL_SetRenderDrawColor(_renderer, 0, 0, 0, 255);
        SDL_RenderClear(_renderer);
        SDL_RenderTexture(_renderer, _texture, null, &target);
        SDL_RenderPresent(_renderer);
    }

    public void Dispose()
    {
        if (_renderer is not null)
        {
            SDL_DestroyRenderer(_renderer);
        }

        if (_window is not null)
        {
            SDL_DestroyWindow(_window);
        }
    }

    private static bool LacksGpu() => SDL_GetCurrentVideoDriver() == "x11" && OperatingSystem.IsLinux()
        && !Directory.Exists("/dev/dri") && !File.Exists("/dev/nvidia0") && !File.Exists("/dev/dxg");

    private static int LargestScale(int width, int height)
    {
        SDL_Rect desktop;
        return SDL_GetDisplayUsableBounds(SDL_GetPrimaryDisplay(), &desktop)
            ? Math.Max(1, (int)(Math.Min((float)desktop.w / width, (float)desktop.h / height) * ShareOfDesktop))
            : 1;
    }

    private void CreateTexture(int width, int height)
    {
        SDL_DestroyTexture(_texture);
        _screen = (width, height);
        _texture = SDL_CreateTexture(
            _renderer,
            SDL_PixelFormat.SDL_PIXELFORMAT_XBGR8888,
            SDL_TextureAccess.SDL_TEXTUREACCESS_STREAMING,
            width,
            height);
        if (_texture is null)
        {
            throw new PlatformException($"cannot show a screen of {width}x{height} ({SDL_GetError()})");
        }
    }

    private void Measure(Scaling scaling)
    {
        int width, height;
        SDL_GetWindowSizeInPixels(_window, &width, &height);
        _viewport = Viewport.Fit(_screen.Width, _screen.Height, width, height, scaling);
    }
}
