namespace RetroEngine.Assets;

/// <summary>Fills an outline by summing the signed area that each edge leaves to its right.</summary>
internal sealed class GlyphRasterizer(int width, int height)
{
    // Each row has two spare cells for what spills past the last pixel.
    private readonly float[] _cells = new float[(width + 2) * height];

    /// <summary>Adds a closed contour, in pixels from the picture's top left.</summary>
    public void AddContour(ReadOnlySpan<OutlinePoint> points)
    {
        for (int i = 0; i < points.Length; i++)
        {
            var before = points[(i + points.Length - 1) % points.Length];
            var point = points[i];
            var after = points[(i + 1) % points.Length];
            switch (point.Kind, after.Kind)
            {
                case (PointKind.OnCurve, PointKind.OnCurve):
                    AddLine(point.Position, after.Position);
                    break;
                case (PointKind.Quadratic, _):
                    AddQuadratic(EndToward(before, point), point.Position, EndToward(after, point));
                    break;
                case (PointKind.Cubic, PointKind.Cubic):
                    AddCubic(before.Position, point.Position, after.Position, points[(i + 2) % points.Length].Position);
                    break;
            }
        }
    }

    /// <summary>A byte for each pixel, row by row.</summary>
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

    private static Vector2 EndToward(OutlinePoint neighbor, OutlinePoint control) =>
        neighbor.Kind == PointKind.OnCurve ? neighbor.Position : (neighbor.Position + control.Position) / 2;

    /// <summary>The lines that keep within a sixteenth of a pixel of a quadratic curve that bends this much.</summary>
    private static int StepsFor(Vector2 bend) => 1 + (int)(2 * MathF.Sqrt(bend.X + bend.Y));

    private static Vector2 Bend(Vector2 from, Vector2 control, Vector2 to) =>
        Vector2.Abs(from - control - control + to);

    private void AddCubic(Vector2 from, Vector2 first, Vector2 second, Vector2 to)
    {
        // A cubic curve bends three times as hard as a quadratic one on the same points.
        int steps = StepsFor(3 * Vector2.Max(Bend(from, first, second), Bend(first, second, to)));
        var previous = from;
        for (int step = 1; step <= steps; step++)
        {
            float t = (float)step / steps;
            float u = 1 - t;
            var next = (from * u * u * u) + (first * 3 * u * u * t) + (second * 3 * u * t * t) + (to * t * t * t);
            AddLine(previous, next);
            previous = next;
        }
    }

    private void AddQuadratic(Vector2 from, Vector2 control, Vector2 to)
    {
        int steps = StepsFor(Bend(from, control, to));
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
            float enters = Math.Max(row, top.Y);
            float leaves = Math.Min(row + 1, bottom.Y);
            float left = Math.Min(XAt(enters), XAt(leaves));
            float right = Math.Max(XAt(enters), XAt(leaves));
            for (int column = (int)left; column <= (int)right; column++)
            {
                float start = Math.Max(column, left);
                float end = Math.Min(column + 1, right);
                float share = direction * (leaves - enters) * (right > left ? (end - start) / (right - left) : 1);
                float middle = ((start + end) / 2) - column;
                _cells[(row * (width + 2)) + column] += share * (1 - middle);
                _cells[(row * (width + 2)) + column + 1] += share * middle;
            }
        }
    }
}
