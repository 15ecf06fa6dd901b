namespace RetroEngine;

/// <summary>Bresenham's lines and ellipses, worked out only where they show, so that huge ones cost no more.</summary>
internal static class PixelShapes
{
    /// <summary>Fills the part of a run that is inside.</summary>
    public static void Run(IPixelRows rows, long y, long start, long end)
    {
        start = Math.Max(start, 0);
        end = Math.Min(end, rows.Size.X);
        if (y >= 0 && y < rows.Size.Y && start < end)
        {
            rows.Fill((int)y, (int)start, (int)end);
        }
    }

    /// <summary>Draws a line between the pixels that hold two points, unless one of them is not a number.</summary>
    public static void Line(IPixelRows rows, Vector2 from, Vector2 to)
    {
        if (!float.IsNaN(from.X + from.Y + to.X + to.Y))
        {
            var (first, last) = (Pixels.Floor(from), Pixels.Floor(to));
            Line(rows, (int)first.X, (int)first.Y, (int)last.X, (int)last.Y);
        }
    }

    /// <summary>Draws a line with both its ends, on the same pixels in either direction.</summary>
    public static void Line(IPixelRows rows, long x0, long y0, long x1, long y1)
    {
        // From here on, x is the longer axis and rises.
        bool isSteep = Math.Abs(y1 - y0) > Math.Abs(x1 - x0);
        if (isSteep)
        {
            (x0, y0, x1, y1) = (y0, x0, y1, x1);
        }

        if (x0 > x1)
        {
            (x0, y0, x1, y1) = (x1, y1, x0, y0);
        }

        long first = Math.Max(x0, 0);
        long last = Math.Min(x1, (isSteep ? rows.Size.Y : rows.Size.X) - 1);
        long length = Math.Max(x1 - x0, 1);
        long rise = Math.Abs(y1 - y0);
        int step = Math.Sign(y1 - y0);

        // The error term starts as it would stand after the steps that lie outside.
        var (risen, remainder) = Int128.DivRem(((Int128)(first - x0) * rise * 2) + length, length * 2);
        long y = y0 + (step * (long)risen);
        long error = (long)remainder;
        for (long x = first; x <= last; x++)
        {
            var (column, row) = isSteep ? (y, x) : (x, y);
            Run(rows, row, column, column + 1);
            error += rise * 2;
            if (error >= length * 2)
            {
                y += step;
                error -= length * 2;
            }
        }
    }

    public static void Ellipse(IPixelRows rows, long x, long y, long radiusX, long radiusY, bool isFilled)
    {
        if (radiusX < 0 || radiusY < 0)
        {
            return;
        }

        for (long row = Math.Max(y - radiusY, 0); row <= Math.Min(y + radiusY, rows.Size.Y - 1); row++)
        {
            long distance = Math.Abs(row - y);
            long outer = HalfWidth(radiusX, radiusY, distance);
            long inner = isFilled || distance == radiusY
                ? 0
                : Math.Min(HalfWidth(radiusX, radiusY, distance + 1) + 1, outer);
            Run(rows, row, x - outer, x - inner + 1);
            Run(rows, row, x + Math.Max(inner, 1), x + outer + 1);
        }
    }

    // The midpoint rule picks the nearest column where the curve is steep, and the nearest row where it is flat.
    private static long HalfWidth(double radiusX, double radiusY, double distance)
    {
        double Across(double height) => radiusX * Math.Sqrt((radiusY - height) * (radiusY + height)) / radiusY;
        return (long)(distance == 0 ? radiusX : Math.Max(Across(distance) + 0.5, Across(distance - 0.5)));
    }
}
