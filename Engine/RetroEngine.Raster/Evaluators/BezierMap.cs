namespace RetroEngine.Raster;

/// <summary>
/// A Bezier curve or patch of any four-part values: positions, colours, normals or texture coordinates.
/// </summary>
public sealed class BezierMap
{
    /// <summary>The most control points along u or v.</summary>
    public const int MaxOrder = 30;

    private readonly Vector4[] _points;
    private readonly int _columns;
    private readonly int _rows;

    /// <summary>Makes a map from rows of control points. Each row runs along u; one row makes a curve.</summary>
    /// <exception cref="ArgumentException">The rows are uneven, or a side is not from 1 to 30 points.</exception>
    public BezierMap(ReadOnlySpan<Vector4> points, int rows = 1)
    {
        if (rows < 1 || points.Length % rows != 0)
        {
            throw new ArgumentException($"{points.Length} control points do not make {rows} rows of one length");
        }

        _rows = rows;
        _columns = points.Length / rows;
        Arguments.RequireSize(_columns, _rows, MaxOrder, "a grid of control points");
        _points = points.ToArray();
    }

    /// <summary>The u and v of the first control point.</summary>
    public Vector2 From { get; init; }

    /// <summary>The u and v of the last control point.</summary>
    public Vector2 To { get; init; } = Vector2.One;

    /// <summary>The value at u and v.</summary>
    public Vector4 Evaluate(float u, float v = 0) => Evaluate(u, v, out _, out _);

    /// <summary>The value at u and v, and how fast it changes along each.</summary>
    public Vector4 Evaluate(float u, float v, out Vector4 alongU, out Vector4 alongV)
    {
        var size = To - From;
        var at = (new Vector2(u, v) - From) / size;
        Span<Vector4> values = stackalloc Vector4[_rows];
        Span<Vector4> slopes = stackalloc Vector4[_rows];
        Span<Vector4> row = stackalloc Vector4[_columns];
        for (int i = 0; i < _rows; i++)
        {
            _points.AsSpan(i * _columns, _columns).CopyTo(row);
            values[i] = Reduce(row, at.X, out slopes[i]);
        }

        alongU = Reduce(slopes, at.Y, out _) / size.X;
        var value = Reduce(values, at.Y, out alongV);
        alongV /= size.Y;
        return value;
    }

    /// <summary>De Casteljau's repeated blending, whose last two points also give the slope.</summary>
    private static Vector4 Reduce(Span<Vector4> points, float t, out Vector4 slope)
    {
        slope = Vector4.Zero;
        for (int count = points.Length - 1; count > 0; count--)
        {
            slope = (points[1] - points[0]) * (points.Length - 1);
            for (int i = 0; i < count; i++)
            {
                points[i] = PortableMath.Lerp(points[i], points[i + 1], t);
            }
        }

        return points[0];
    }
}
