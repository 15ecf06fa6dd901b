using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Turns lines and points in window coordinates into the quadrilaterals that cover their pixels.</summary>
internal sealed unsafe class Strokes(ShapeBinner binner)
{
    /// <summary>The greatest width of a line or a point.</summary>
    private const float MaxWidth = 255;

    /// <summary>A little more than the farthest that a point can be from the nearest pixel's centre.</summary>
    private const float HalfDiagonal = 0.71f;

    /// <summary>The pixels of the line so far.</summary>
    private int _stippleCount;

    public void RestartStipple() => _stippleCount = 0;

    [MethodImpl(Compile.Stage)]
    public void AddPoint(in ScreenVertex point, DrawCall* draw)
    {
        var state = draw->State;
        var center = new Vector2(point.Position.X, point.Position.Y);
        if (!Vector2.LessThanOrEqualAll(
            Vector2.Abs(center - state->WindowOffset.AsVector2()), state->WindowScale.AsVector2()))
        {
            return;
        }

        bool smooth = state->Points.Smooth;
        float radius = PointSize(state->Points) / 2;
        float solid = 0;
        if (smooth)
        {
            // The edge fades over a pixel, but the nearest pixel is always solid, so that small points do not twinkle.
            solid = MathF.Max(radius - 0.5f, HalfDiagonal) / (radius + 0.5f);
            radius += 0.5f;
        }
        else
        {
            center = new Vector2(MathF.Floor(center.X - radius + 0.5f), MathF.Floor(center.Y - radius + 0.5f))
                + new Vector2(radius);
        }

        var corners = binner.Memory.Allocate<ScreenVertex>(4);
        for (int i = 0; i < 4; i++)
        {
            var side = new Vector2(i is 1 or 2 ? 1 : -1, i < 2 ? -1 : 1);
            corners[i] = point;
            corners[i].Position = new Vector4(center + side * radius, point.Position.Z, 1);
            corners[i].Coverage = new Vector4(side, 1 / (1 - solid * solid), 0);
        }

        binner.AddOwnPolygon(corners, 4, draw->PixelStates.Points);
    }

    [MethodImpl(Compile.Stage)]
    public void AddLine(in ScreenVertex from, in ScreenVertex to, DrawCall* draw)
    {
        ref var style = ref draw->State->Lines;
        var start = from.Position.AsVector2();
        var end = to.Position.AsVector2();
        bool steep = MathF.Abs(end.Y - start.Y) > MathF.Abs(end.X - start.X);
        if (steep)
        {
            (start, end) = (new Vector2(start.Y, start.X), new Vector2(end.Y, end.X));
        }

        float length = end.X - start.X;
        if (length == 0)
        {
            return;
        }

        // Steps run along the longer axis, from the pixel edge before the first pixel to the one after the last.
        float direction = length > 0 ? 1 : -1;
        float first = style.Smooth ? start.X : EdgeBefore(start, direction);
        float steps = ((style.Smooth ? end.X : EdgeBefore(end, direction)) - first) * direction;
        int repeat = Math.Clamp(style.Repeat, 1, 256);
        for (float step = 0; step < steps;)
        {
            float dashStart = step;
            bool on = !style.Stippled || IsOn(style.Pattern, repeat);
            step = style.Stippled ? step : steps;
            for (; step < steps && IsOn(style.Pattern, repeat) == on; step++)
            {
                _stippleCount = (_stippleCount + 1) % (16 * repeat);
            }

            if (on)
            {
                var span = new Vector2(first + dashStart * direction, first + MathF.Min(step, steps) * direction);
                AddDash(from, to, (span - new Vector2(start.X)) / length, span, steep, draw);
            }
        }
    }

    private static float Limit(float width) => width > 1 ? MathF.Min(width, MaxWidth) : 1;

    // OpenGL leaves halves open; as in Mesa, those of lines round up and those of points down.
    private static float LineWidth(in LineStyle style) =>
        Limit(style.Smooth ? style.Width : MathF.Floor(style.Width + 0.5f));

    private static float PointSize(PointStyle style) =>
        Limit(style.Smooth ? style.Size : MathF.Ceiling(style.Size - 0.5f));

    /// <summary>The edge before the first pixel whose diamond a line from this point leaves.</summary>
    [MethodImpl(Compile.Inline)]
    private static float EdgeBefore(Vector2 point, float direction)
    {
        float center = MathF.Floor(point.X) + 0.5f;
        float along = point.X - center;
        float across = point.Y - MathF.Floor(point.Y) - 0.5f;
        bool leavesOwnPixel = MathF.Abs(along) + MathF.Abs(across) < 0.5f || (along < 0) == (direction > 0);
        return center + (leavesOwnPixel ? -0.5f : 0.5f) * direction;
    }

    /// <summary>The vertex at a share of the way across the screen, which may be a little past either end.</summary>
    [MethodImpl(Compile.Inline)]
    private static void Along(in ScreenVertex from, in ScreenVertex to, float amount, int stride, ScreenVertex* result)
    {
        var position = from.Position + (to.Position - from.Position) * amount;
        float inside = position.W > 0 ? amount : Math.Clamp(amount, 0, 1);
        position.W = from.Position.W + (to.Position.W - from.Position.W) * inside;
        result->Position = position;
        result->Blend(from, to, inside * to.Position.W / position.W, stride);
    }

    /// <summary>Grows a dash by half a pixel all round, and notes how far each corner is from its middle.</summary>
    private static void SpreadSmoothly(ScreenVertex* corners, float width)
    {
        var along = (corners[1].Position - corners[0].Position).AsVector2();
        float length = PortableMath.Length(along);
        along /= length;
        var reach = new Vector2(width / 2 + 0.5f, length < 1 ? length : length / 2 + 0.5f);
        for (int i = 0; i < 4; i++)
        {
            var side = new Vector2(i < 2 ? -1 : 1, i is 1 or 2 ? 1 : -1);
            var shift = new Vector2(-along.Y, along.X) * (side.X * reach.X) + along * (side.Y / 2);
            corners[i].Position += new Vector4(shift, 0, 0);
            corners[i].Coverage = new Vector4(side * reach, reach.X, reach.Y);
        }
    }

    private bool IsOn(ushort pattern, int repeat) => ((pattern >> ((_stippleCount / repeat) & 15)) & 1) != 0;

    [MethodImpl(Compile.Stage)]
    private void AddDash(
        in ScreenVertex from, in ScreenVertex to, Vector2 amounts, Vector2 span, bool steep, DrawCall* draw)
    {
        ref var style = ref draw->State->Lines;
        float width = LineWidth(style);
        var corners = binner.Memory.Allocate<ScreenVertex>(4);
        Along(from, to, amounts.X, draw->State->Stride, corners);
        Along(from, to, amounts.Y, draw->State->Stride, corners + 1);
        (steep ? ref corners[0].Position.Y : ref corners[0].Position.X) = span.X;
        (steep ? ref corners[1].Position.Y : ref corners[1].Position.X) = span.Y;
        corners[2] = corners[1];
        corners[3] = corners[0];
        if (style.Smooth)
        {
            SpreadSmoothly(corners, width);

            // The fade is blended in perspective, so the diagonal shows in it; this is the one that Mesa takes.
            (corners[0], corners[1], corners[2], corners[3]) = (corners[1], corners[2], corners[3], corners[0]);
        }
        else
        {
            var across = (steep ? Vector4.UnitX : Vector4.UnitY) * (width / 2);
            corners[0].Position -= across;
            corners[1].Position -= across;
            corners[2].Position += across;
            corners[3].Position += across;
        }

        binner.AddOwnPolygon(corners, 4, draw->PixelStates.Lines);
    }
}
