using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Draws a picture, or one frame of a sheet, centred on its node.</summary>
[Component, Requires<Transform2D>]
public struct Sprite2D()
{
    /// <summary>The picture.</summary>
    public Asset<Texture>? Texture;

    /// <summary>The part of the picture to use; all of it if empty. Past its edges the picture repeats.</summary>
    public Rect Region;

    /// <summary>The columns of frames that the picture or region is cut into.</summary>
    [Limits(1, 4096)]
    public int Hframes = 1;

    /// <summary>The rows of frames that the picture or region is cut into.</summary>
    [Limits(1, 4096)]
    public int Vframes = 1;

    /// <summary>The frame to show, counted row by row from 0; after the last they begin again.</summary>
    [Limits(0)]
    public int Frame;

    /// <summary>Pixels by which the picture is moved from the node.</summary>
    public Vector2 Offset;

    /// <summary>What the picture is multiplied by.</summary>
    public Color Color = Color.White;

    /// <summary>How it mixes with what lies under it.</summary>
    public BlendMode Blend;

    /// <summary>Whether the node is at its middle, and not at its top left.</summary>
    public bool Centered = true;

    /// <summary>Whether left and right are swapped.</summary>
    public bool FlipH;

    /// <summary>Whether top and bottom are swapped.</summary>
    public bool FlipV;

    /// <summary>Whether its pixels are blended when it is scaled or turned.</summary>
    public bool Smooth;

    internal static float Reach(in Sprite2D sprite)
    {
        if (sprite.Texture?.Value is not { } texture)
        {
            return 0;
        }

        float side = sprite.Region.IsEmpty
            ? Math.Max(texture.Width, texture.Height)
            : sprite.Region.Width + sprite.Region.Height;
        return side + Math.Abs(sprite.Offset.X) + Math.Abs(sprite.Offset.Y);
    }

    internal static void Draw(Node node, ref Sprite2D sprite, Painter2D painter)
    {
        if (sprite.Texture?.Value is not { } texture)
        {
            return;
        }

        var source = sprite.Region.IsEmpty ? texture.Area() : sprite.Region;
        if (sprite.Hframes > 1 || sprite.Vframes > 1)
        {
            source = source.Cell(sprite.Hframes, sprite.Vframes, sprite.Frame);
        }

        var corner = sprite.Centered ? sprite.Offset - (source.Size * 0.5f) : sprite.Offset;
        painter.Blend = sprite.Blend;
        painter.Smooth = sprite.Smooth;
        painter.Repeats = !sprite.Region.IsEmpty;
        var area = new Rect(corner.X, corner.Y, source.Width, source.Height);
        painter.Draw(texture, source.Flip(sprite.FlipH, sprite.FlipV), area, sprite.Color);
    }
}
