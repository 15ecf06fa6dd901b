using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Fits a picture to any size, keeping its corners and stretching or repeating the parts between.</summary>
/// <param name="Texture">The picture.</param>
/// <param name="Region">The part of it to use; all of it if empty.</param>
/// <param name="Margins">The left, top, right and bottom texels that keep their size; a third each if all are
/// 0.</param>
/// <param name="Tiles">Whether the parts between repeat.</param>
internal readonly record struct NineSlice(Texture Texture, Rect Region, Vector4 Margins, bool Tiles)
{
    // A part that would need more is stretched instead.
    private const int MaxTiles = 16384;

    public void Paint(Painter2D painter, Rect area, Color color)
    {
        var source = Region.IsEmpty ? Texture.Area() : Region;
        var third = Pixels.Floor(source.Size / 3);
        var near = Margins == Vector4.Zero
            ? third
            : Vector2.Clamp(new Vector2(Margins.X, Margins.Y), default, source.Size);
        var far = Margins == Vector4.Zero
            ? third
            : Vector2.Clamp(new Vector2(Margins.Z, Margins.W), default, source.Size - near);

        // Corners give way only when the area is smaller than they are.
        var shrink = Vector2.Min(area.Size / Vector2.Max(near + far, Vector2.One), Vector2.One);
        ReadOnlySpan<Vector2> from = [source.Position, source.Position + near, source.End - far, source.End];
        ReadOnlySpan<Vector2> to =
        [
            area.Position, area.Position + (near * shrink), area.End - (far * shrink), area.End,
        ];
        for (int part = 0; part < 9; part++)
        {
            var (texels, pixels) = (Part(from, part), Part(to, part));
            if (!texels.IsEmpty && !pixels.IsEmpty)
            {
                PaintPart(painter, texels, pixels, color);
            }
        }
    }

    private static Rect Part(ReadOnlySpan<Vector2> cuts, int part)
    {
        var (row, column) = Math.DivRem(part, 3);
        return new Rect(
            cuts[column].X, cuts[row].Y, cuts[column + 1].X - cuts[column].X, cuts[row + 1].Y - cuts[row].Y);
    }

    private void PaintPart(Painter2D painter, Rect texels, Rect pixels, Color color)
    {
        var count = -Pixels.Floor(-pixels.Size / texels.Size);
        if (!Tiles || !(count.X * count.Y <= MaxTiles) || !painter.TrySpend((int)(count.X * count.Y)))
        {
            painter.Draw(Texture, texels, pixels, color);
            return;
        }

        for (int tile = 0; tile < count.X * count.Y; tile++)
        {
            var start = new Vector2(tile % (int)count.X, tile / (int)count.X) * texels.Size;
            var size = Vector2.Min(texels.Size, pixels.Size - start);
            painter.Draw(Texture, new Rect(texels.Position, size), new Rect(pixels.Position + start, size), color);
        }
    }
}
