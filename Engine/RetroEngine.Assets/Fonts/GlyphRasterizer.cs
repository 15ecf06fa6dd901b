namespace RetroEngine.Assets;

/// <summary>Fills an outline by summing the signed area that each edge leaves to its right.</summary>
internal sealed class GlyphRasterizer(int width, int height)
{
    // Each row has two spare cells for what spills past the last pixel.
    private readonly float[] _cells = new float[(width + 2) * height];

    /// <summary>Adds a closed contour in pixels, whose off-curve points are the controls of quadratic curves.</summary>
    public void AddContour(ReadOnlySpan<OutlinePoint> points)
    {
        for (int i = 0; i < points.Length; i++)
        {
            var (before, point, after) =
                (points[(i + points.Length - 1) % points.Length], points[i], points[(i + 1) % points.Length]);
            if (!point.OnCurve)
            {
                var from = before.OnCurve ? before.Position : (before.Position + point.Position) / 2;
                var to = after.OnCurve ? after.Position : (after.Position + point.Position) / 2;
                AddCurve(from, point.Position, to);
            }
            else if (after.OnCurve)
            {
                AddLine(point.Position, after.Position);
            }
        }
    }

    public byte[] Coverage()
    {
        byte[] coverage = new byte[width * height];
        for (int y = 0; y < height; y++)
        {
            float sum = 0;
            for (int x = 0; x < width; x++)
            {
                sum += _cells[(y * (width + 2)) + x];
                coverage[(y * width) + x] = (byte)((Math.Min(Math.Abs(sum), 1) * 255) + 0.5f);
            }
        }

        return coverage;
    }

    private void AddCurve(Vector2 from, Vector2 control, Vector2 to)
    {
        var bend = Vector2.Abs(from - control - control + to);
        int steps = 1 + (int)(2 * MathF.Sqrt(bend.X + bend.Y));
        var previous = from;
        for (int step = 1; step <= steps; step++)
        {
            float t = (float)step / steps;
            var next = (from * ((1 - t) * (1 - t))) + (control * (2 * t * (1 - t))) + (to * (t * t));
            AddLine(previous, next);
            previous = next;
        }
    }

    private void AddLine(Vector2 from, Vector2 to)
    {
        float direction = from.Y < to.Y ? 1 : -1;
        var (top, bottom) = from.Y < to.Y ? (from, to) : (to, from);
        float XAt(float y) => Math.Clamp(top.X + ((bottom.X - top.X) * ((y - top.Y) / (bottom.Y - top.Y))), 0, width);

        for (int row = Math.Max((int)top.Y, 0); row < height && row < bottom.Y && top.Y < bottom.Y; row++)
        {
            (float enters, float leaves) = (Math.Max(row, top.Y), Math.Min(row + 1, bottom.Y));
            (float left, float right) = (Math.Min(XAt(enters), XAt(leaves)), Math.Max(XAt(enters), XAt(leaves)));
            for (int column = (int)left; column <= (int)right; column++)
            {
                (float start, float end) = (Math.Max(column, left), Math.Min(column + 1, right));
                float share = direction * (leaves - enters) * (right > left ? (end - start) / (right - left) : 1);
                float middle = ((start + end) / 2) - column;
                _cells[(row * (width + 2)) + column] += share * (1 - middle);
                _cells[(row * (width + 2)) + column + 1] += share * middle;
            }
        }
    }
}
