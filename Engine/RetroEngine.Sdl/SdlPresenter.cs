using SDL;
using static SDL.SDL3;

namespace RetroEngine.Sdl;

/// <summary>Shows the finished screen in a window, scaled and centred, and knows where it lies there.</summary>
internal sealed unsafe class SdlPresenter : IDisposable
{
    private const int BytesPerPixel = 4;

    private readonly SDL_Window* _window;
    private readonly SDL_Renderer* _renderer;
    private SDL_Texture* _texture;
    private Vector2I _screen;
    private Viewport _viewport;

    /// <summary>Takes over a window's renderer, and destroys it in the end.</summary>
    public SdlPresenter(SDL_Window* window, SDL_Renderer* renderer, Vector2I screen)
    {
        _window = window;
        _renderer = renderer;
        _screen = screen;

        // The software driver only imitates vsync, by a wait that spins.
        HasVsync = SDL_GetRendererName(renderer) != "software" && SDL_SetRenderVSync(renderer, 1);
    }

    public bool HasVsync { get; }

    private Vector2 ScreenPixelsPerWindowPixel =>
        new((float)_screen.X / _viewport.Width, (float)_screen.Y / _viewport.Height);

    /// <summary>Turns a point of the window, in coarser units on a high-DPI desktop, into screen pixels.</summary>
    public Vector2 PointToScreen(Vector2 point) =>
        ((point * SDL_GetWindowPixelDensity(_window)) - new Vector2(_viewport.X, _viewport.Y))
        * ScreenPixelsPerWindowPixel;

    public Vector2 MotionToScreen(Vector2 motion) =>
        motion * SDL_GetWindowPixelDensity(_window) * ScreenPixelsPerWindowPixel;

    /// <summary>Fits the screen into the window at its present size.</summary>
    public void Fit(Scaling scaling)
    {
        int width, height;
        SDL_GetWindowSizeInPixels(_window, &width, &height);
        _viewport = Viewport.Fit(_screen.X, _screen.Y, width, height, scaling);
    }

    /// <summary>Shows RGBA pixels, top row first.</summary>
    public void Present(ReadOnlySpan<byte> pixels, Vector2I size, Scaling scaling)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(pixels.Length, checked(size.X * size.Y * BytesPerPixel));
        if (_texture is null || _screen != size)
        {
            CreateTexture(size);
        }

        fixed (byte* first = pixels)
        {
            SDL_UpdateTexture(_texture, null, (nint)first, size.X * BytesPerPixel);
        }

        Fit(scaling);
        bool isSharp = scaling == Scaling.Whole && _viewport.Width >= size.X;
        var filter = isSharp ? SDL_ScaleMode.SDL_SCALEMODE_NEAREST : SDL_ScaleMode.SDL_SCALEMODE_LINEAR;
        var target = new SDL_FRect { x = _viewport.X, y = _viewport.Y, w = _viewport.Width, h = _viewport.Height };
        SDL_SetTextureScaleMode(_texture, filter);
        SDL_SetRenderDrawColor(_renderer, 0, 0, 0, byte.MaxValue);
        SDL_RenderClear(_renderer);
        SDL_RenderTexture(_renderer, _texture, null, &target);
        SDL_RenderPresent(_renderer);
    }

    public void Dispose() => SDL_DestroyRenderer(_renderer);

    private void CreateTexture(Vector2I size)
    {
        SDL_DestroyTexture(_texture);
        _screen = size;
        _texture = SDL_CreateTexture(
            _renderer,
            SDL_PixelFormat.SDL_PIXELFORMAT_XBGR8888,
            SDL_TextureAccess.SDL_TEXTUREACCESS_STREAMING,
            size.X,
            size.Y);
        if (_texture is null)
        {
            throw new PlatformException($"cannot show a screen of {size.X}x{size.Y} ({SDL_GetError()})");
        }
    }
}
