namespace RetroEngine;

/// <summary>Gives nodes their canvases, out of the pixels that one game may hold.</summary>
internal sealed class NodeCanvases(App app)
{
    public const int MaxPixels = 4096 * 4096;

    // What the smallest canvas counts as, so that their number is bounded too.
    private const int MinPixelsCounted = 64 * 64;

    private long _countedAt = -1;
    private long _pixels;

    /// <summary>What is drawn on in place of a canvas that there is no room for.</summary>
    private PixelCanvas Scrap => field ??= new PixelCanvas(1, 1);

    public PixelCanvas Open(Node node)
    {
        ref var component = ref node.Get<Canvas2D>();
        var size = component.ClampedSize;
        if (component.Canvas is { } canvas && canvas.Size == size)
        {
            return canvas;
        }

        if (_countedAt != app.Time.Ticks)
        {
            _countedAt = app.Time.Ticks;
            _pixels = CountPixels();
        }

        long wanted = _pixels + PixelsOf(size) - PixelsOf(component);
        if (wanted > MaxPixels)
        {
            app.WarnOfLimit("canvases hold 4096x4096 pixels in all, and further ones stay blank; make them smaller");
            return Scrap;
        }

        _pixels = wanted;
        component.Canvas = new PixelCanvas(size.X, size.Y);
        return component.Canvas;
    }

    private static int PixelsOf(Vector2I size) => Math.Max(size.X * size.Y, MinPixelsCounted);

    private static int PixelsOf(in Canvas2D component) => component.Canvas is { } canvas ? PixelsOf(canvas.Size) : 0;

    private long CountPixels()
    {
        long pixels = 0;
        foreach (var node in app.Tree.With<Canvas2D>())
        {
            pixels += PixelsOf(node.Get<Canvas2D>());
        }

        return pixels;
    }
}
