namespace RetroEngine;

/// <content>Lines, rectangles, ellipses and polygons.</content>
public sealed partial class PixelCanvas
{
    private readonly PolygonFiller _polygons = new();

    /// <summary>
    /// A pixel's width over its height where the canvas is shown, from 0.01 to 100. Circles allow for it.
    /// </summary>
    public float PixelAspect
    {
        get;
        set => field = value is >= 0.01f and <= 100
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "a pixel's aspect runs from 0.01 to 100");
    } = 1;

    /// <summary>Draws a line one pixel wide, with both its ends.</summary>
    public void Line(int x0, int y0, int x1, int y1, Color color) => PixelShapes.Line(Dip(color), x0, y0, x1, y1);

    /// <summary>Draws the outermost pixels of a rectangle.</summary>
    public void Rectangle(int x, int y, int width, int height, Color color)
    {
        if (width > 0 && height > 0)
        {
            var (right, bottom) = (x + (width - 1L), y + (height - 1L));
            PixelShapes.Run(Dip(color), y, x, right + 1);
            PixelShapes.Run(this, bottom, x, right + 1);
            PixelShapes.Line(this, x, y, x, bottom);
            PixelShapes.Line(this, right, y, right, bottom);
        }
    }

    /// <summary>Fills a rectangle.</summary>
    public void FillRectangle(int x, int y, int width, int height, Color color)
    {
        Dip(color);
        for (long row = Math.Max(y, 0); row < Math.Min((long)y + height, Size.Y); row++)
        {
            PixelShapes.Run(this, row, x, (long)x + width);
        }
    }

    /// <summary>Draws a circle around a pixel; its radius counts columns.</summary>
    public void Circle(int x, int y, int radius, Color color) => Ellipse(x, y, radius, Rows(radius), color);

    /// <summary>Fills a circle, with the pixels that <see cref="Circle"/> draws.</summary>
    public void FillCircle(int x, int y, int radius, Color color) => FillEllipse(x, y, radius, Rows(radius), color);

    /// <summary>Draws an upright ellipse around a pixel.</summary>
    public void Ellipse(int x, int y, int radiusX, int radiusY, Color color) =>
        PixelShapes.Ellipse(Dip(color), x, y, radiusX, radiusY, isFilled: false);

    /// <summary>Fills an ellipse, with the pixels that <see cref="Ellipse"/> draws.</summary>
    public void FillEllipse(int x, int y, int radiusX, int radiusY, Color color) =>
        PixelShapes.Ellipse(Dip(color), x, y, radiusX, radiusY, isFilled: true);

    /// <summary>Draws lines through the pixels that hold some points, and back to the first.</summary>
    public void Polygon(ReadOnlySpan<Vector2> points, Color color)
    {
        for (int i = 0; i < points.Length; i++)
        {
            PixelShapes.Line(Dip(color), points[i], points[(i + 1) % points.Length]);
        }
    }

    /// <summary>Fills a polygon of any shape. Polygons that share an edge neither overlap nor leave a gap.</summary>
    public void FillPolygon(ReadOnlySpan<Vector2> points, Color color)
    {
        _polygons.Add(points);
        _polygons.Fill(Dip(color));
    }

    private int Rows(int columns) => (int)Math.Floor((columns * (double)PixelAspect) + 0.5);
}
