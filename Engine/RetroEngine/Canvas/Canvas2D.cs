namespace RetroEngine;

/// <summary>Shows a pixel canvas of its own, on which code draws, with its top left at the node.</summary>
[Component, Requires<Transform2D>]
public struct Canvas2D()
{
    private const int LargestSide = 1024;

    /// <summary>Its size in pixels, at most 1024 a side. A new size clears it.</summary>
    public Vector2I Size = new(128, 128);

    private PixelCanvas? _canvas;

    internal PixelCanvas Open()
    {
        var size = new Vector2I(Math.Clamp(Size.X, 1, LargestSide), Math.Clamp(Size.Y, 1, LargestSide));
        return _canvas = _canvas?.Size == size ? _canvas : new PixelCanvas(size.X, size.Y);
    }

    internal static void Draw(Node node, ref Canvas2D canvas, Painter2D painter)
    {
        if (canvas._canvas is { IsBlank: false } && canvas.Open().UpdateTexture() is var texture)
        {
            painter.Draw(texture, texture.Area(), texture.Area(), Color.White);
        }
    }
}
