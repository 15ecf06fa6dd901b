using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The picture that an app draws. Its memory and threads are made when it is first drawn on.</summary>
public sealed class Screen : IDisposable
{
    private const uint Opaque = 0xFF000000;

    private readonly App _app;
    private Vector2I? _size;
    private WorkerPool? _workers;
    private Framebuffer? _framebuffer;
    private Renderer? _renderer;
    private byte[] _pixels = [];
    private bool _arePixelsStale = true;

    internal Screen(App app) => _app = app;

    /// <summary>The size in pixels: the project's, until it is set. A new size applies from the next frame.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A side is not from 1 to 8192.</exception>
    public Vector2I Size
    {
        get => _size ?? _app.Project.Size;
        set => _size = value is { X: > 0 and <= Framebuffer.MaxSize, Y: > 0 and <= Framebuffer.MaxSize }
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, $"sides run from 1 to {Framebuffer.MaxSize}");
    }

    /// <summary>What the frame is drawn on.</summary>
    public Framebuffer Framebuffer => _framebuffer ??= new Framebuffer(Size.X, Size.Y);

    /// <summary>The renderer, for <see cref="Phase.Draw"/> systems. Leave its state as you found it.</summary>
    public Renderer Renderer => _renderer ??= new Renderer(Framebuffer, Workers);

    /// <summary>The last frame as opaque RGBA bytes, top row first. The memory is used again by later frames.</summary>
    public ReadOnlySpan<byte> Pixels
    {
        get
        {
            if (_arePixelsStale)
            {
                ReadPixels();
            }

            return _pixels;
        }
    }

    /// <summary>The work that the last frame took.</summary>
    public RenderStatistics Statistics { get; private set; }

    /// <summary>Whether the statistics are written over the picture.</summary>
    public bool ShowStatistics { get; set; }

    /// <summary>The colour that a frame starts as.</summary>
    internal Color Background { get; set; } = Color.Black;

    /// <summary>Whether any frame has been drawn.</summary>
    internal bool HasFrame { get; private set; }

    internal WorkerPool Workers => _workers ??= new WorkerPool(_app.Options.Threads);

    /// <summary>A copy of the last frame.</summary>
    public Image Screenshot() => new(Framebuffer.Width, Framebuffer.Height, Pixels.ToArray());

    /// <summary>Ends the drawing threads. The app does so when it is disposed of.</summary>
    void IDisposable.Dispose()
    {
        _renderer?.Dispose();
        _workers?.Dispose();
    }

    /// <summary>Starts recording; call it before <see cref="App.Draw"/>.</summary>
    internal void BeginCapture()
    {
        ApplySize();
        Renderer.BeginCapture();
    }

    /// <summary>Writes what has been drawn since <see cref="BeginCapture"/> as a .gltrace.</summary>
    internal void EndCapture(Stream output) => Renderer.EndCapture(output);

    internal void BeginFrame()
    {
        ApplySize();
        Renderer.ResetStatistics();
        Renderer.ResetState();
    }

    internal void Clear(Color background)
    {
        Renderer.ResetState();
        Renderer.Clear((background with { A = 1 }).ToVector4(), depth: 1, stencil: 0);
    }

    internal void EndFrame()
    {
        Renderer.Finish();
        Statistics = Renderer.Statistics;
        HasFrame = true;
        _arePixelsStale = true;
    }

    private void ApplySize()
    {
        if (new Vector2I(Framebuffer.Width, Framebuffer.Height) != Size)
        {
            _framebuffer = null;
            _arePixelsStale = true;
        }

        Renderer.Target = Framebuffer;
    }

    [MethodImpl(Compile.Hot)]
    private void ReadPixels()
    {
        var (width, height) = (Framebuffer.Width, Framebuffer.Height);
        if (_pixels.Length != width * height * 4)
        {
            _pixels = new byte[width * height * 4];
        }

        // Blending leaves alpha below one, which means nothing on a screen.
        var output = MemoryMarshal.Cast<byte, uint>(_pixels.AsSpan());
        for (int y = 0; y < height; y++)
        {
            var from = Framebuffer.Row(y);
            var to = output.Slice(y * width, width);
            int x = 0;
            for (; x + Vector<uint>.Count <= width; x += Vector<uint>.Count)
            {
                (new Vector<uint>(from[x..]) | new Vector<uint>(Opaque)).CopyTo(to[x..]);
            }

            for (; x < width; x++)
            {
                to[x] = from[x] | Opaque;
            }
        }

        _arePixelsStale = false;
    }
}
