using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>A picture behind a control, fitted to it without stretching its corners.</summary>
[Component, Requires<Control>]
public struct NinePatchRect() : IWidget
{
    /// <summary>The picture.</summary>
    public Asset<Texture>? Texture;

    /// <summary>The part of the picture to use; all of it if empty.</summary>
    public Rect Region;

    /// <summary>The left, top, right and bottom pixels that keep their size; a third each if all are 0.</summary>
    public Vector4 Margins;

    /// <summary>Whether the edges and the middle repeat, and do not stretch.</summary>
    public bool Tile;

    readonly Vector2 IWidget.Measure(Box box, float width) => Vector2.Zero;

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        if (Texture?.Value is { } texture)
        {
            new NineSlice(texture, Region, Margins, Tile).Paint(painter, box.Rect, Color.White);
        }
    }
}
