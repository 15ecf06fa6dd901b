using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Draws a picture at any size without stretching its corners, centred on its node.</summary>
[Component, Requires<Transform2D>]
public struct NinePatch2D()
{
    /// <summary>The picture.</summary>
    public Asset<Texture>? Texture;

    /// <summary>The part of the picture to use; all of it if empty.</summary>
    public Rect Region;

    /// <summary>The left, top, right and bottom pixels that keep their size; a third each if all are 0.</summary>
    public Vector4 Margins;

    /// <summary>The size at which it is drawn.</summary>
    public Vector2 Size = new(32);

    /// <summary>Whether the edges and the middle repeat, and do not stretch.</summary>
    public bool Tile;

    /// <summary>What the picture is multiplied by.</summary>
    public Color Color = Color.White;

    internal static float Reach(in NinePatch2D patch) => Math.Max(patch.Size.X, patch.Size.Y);

    internal static void Draw(Node node, ref NinePatch2D patch, Painter2D painter)
    {
        if (patch.Texture?.Value is { } texture)
        {
            new NineSlice(texture, patch.Region, patch.Margins, patch.Tile)
                .Paint(painter, new Rect(-patch.Size / 2, patch.Size), patch.Color);
        }
    }
}
