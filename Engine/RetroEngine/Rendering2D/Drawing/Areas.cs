using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Rectangles as parts of pictures.</summary>
internal static class Areas
{
    public static Rect Area(this Texture texture) => new(0, 0, texture.Width, texture.Height);

    /// <summary>One cell of a grid, counted row by row and around again.</summary>
    public static Rect Cell(this Rect area, int columns, int rows, int index)
    {
        columns = Math.Max(columns, 1);
        rows = Math.Max(rows, 1);
        float width = MathF.Floor(area.Width / columns);
        float height = MathF.Floor(area.Height / rows);
        var (row, column) = Math.DivRem(Math.Max(index, 0), columns);
        return new Rect(area.X + (width * column), area.Y + (height * (row < rows ? row : row % rows)), width, height);
    }

    /// <summary>The same texels, read backwards along the chosen axes.</summary>
    public static Rect Flip(this Rect source, bool across, bool down) => new(
        across ? source.X + source.Width : source.X,
        down ? source.Y + source.Height : source.Y,
        across ? -source.Width : source.Width,
        down ? -source.Height : source.Height);

    /// <summary>The upright rectangle around a transformed one.</summary>
    public static Rect Through(this Rect area, in Matrix3x2 matrix)
    {
        var half = (Vector2.Abs(matrix.X * area.Width) + Vector2.Abs(matrix.Y * area.Height)) / 2;
        return new Rect(matrix.Apply(area.Center) - half, half * 2);
    }

    public static Rect Union(this Rect first, Rect second)
    {
        var start = Vector2.Min(first.Position, second.Position);
        return new Rect(start, Vector2.Max(first.End, second.End) - start);
    }
}
