namespace RetroEngine;

/// <summary>The bar beside something that is taller than its room.</summary>
/// <param name="Track">Where it runs.</param>
/// <param name="Shown">How much of the content shows.</param>
/// <param name="Overflow">How much does not, in the same unit.</param>
internal readonly record struct ScrollBar(Rect Track, float Shown, float Overflow)
{
    public const float Width = 3;
    public const float Margin = 2;

    /// <summary>The width that it needs, with the space on both sides.</summary>
    public const float Gutter = Width + (2 * Margin);

    private const float MinThumbHeight = 6;

    private float Thumb =>
        Math.Min(Math.Max(MathF.Floor(Track.Height * Shown / (Shown + Overflow)), MinThumbHeight), Track.Height);

    public bool IsUnder(Vector2 point) => Overflow > 0 && Track.Grow(Margin).Contains(point);

    /// <summary>The scroll that puts the middle of the thumb at a point.</summary>
    public float ScrollAt(Vector2 point) =>
        Math.Clamp((point.Y - Track.Y - (Thumb / 2)) / Math.Max(Track.Height - Thumb, 1), 0, 1) * Overflow;

    public void Paint(Painter2D painter, Style style, float scroll)
    {
        if (Overflow > 0)
        {
            painter.Fill(Track, style.Well);
            painter.Fill(
                Track with { Y = Track.Y + MathF.Floor((Track.Height - Thumb) * scroll / Overflow), Height = Thumb },
                style.Color);
        }
    }
}
