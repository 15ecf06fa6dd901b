namespace RetroEngine;

/// <summary>
/// The copies of a repeating branch that may show, which is taken to lie within a period of its node.
/// </summary>
internal readonly struct Copies
{
    private const int MaxCopies = 16384;
    private const int MaxColumnsOfGrid = 1024;

    private readonly Vector2 _period;
    private readonly Vector2 _first;
    private readonly int _columns;

    /// <param name="period">The distance between copies; 0 along an axis without any.</param>
    /// <param name="seen">What shows, measured from the branch's node.</param>
    public Copies(Vector2 period, Rect seen)
    {
        _period = Vector2.Max(period, Vector2.Zero);
        (_first.X, _columns) = Along(period.X, seen.X, seen.Width, period.Y > 0 ? MaxColumnsOfGrid : MaxCopies);
        (_first.Y, int rows) = Along(period.Y, seen.Y, seen.Height, MaxCopies / Math.Max(_columns, 1));
        Count = _columns * rows;
    }

    public int Count { get; }

    /// <summary>How far a copy is moved, in the world's pixels.</summary>
    public Vector2 this[int index] => (_first + new Vector2(index % _columns, index / _columns)) * _period;

    // Beyond those that fit, there is a part at each end and a whole one that may reach in from each side.
    private static (float First, int Count) Along(float period, float start, float length, int max) => period > 0
        ? (MathF.Floor(start / period) - 1, (int)Math.Min((length / period) + 4, max))
        : (0, 1);
}
