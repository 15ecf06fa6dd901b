namespace RetroEngine;

/// <summary>Shows a pixel canvas of its own, on which code draws, with its top left at the node.</summary>
[Component, Requires<Transform2D>]
public struct Canvas2D()
{
    private const int MaxSide = 1024;

    /// <summary>Its size in pixels, at most 1024 a side. A new size clears it.</summary>
    public Vector2I Size = new(128, 128);

    internal PixelCanvas? Canvas;

    internal readonly Vector2I ClampedSize => new(Math.Clamp(Size.X, 1, MaxSide), Math.Clamp(Size.Y, 1, MaxSide));

    internal static void Draw(Node node, ref Canvas2D component, Painter2D painter)
    {
        if (component.Canvas is { IsBlank: false } canvas && canvas.Size == component.ClampedSize)
        {
            var texture = canvas.UpdateTexture();
            painter.Draw(texture, texture.Area(), texture.Area(), Color.White);
        }
    }
}
