namespace RetroEngine;

/// <summary>A bar that fills from the left, as for health.</summary>
[Component, Requires<Control>]
public struct ProgressBar() : IWidget
{
    private const int UsualWidth = 60;
    private const int UsualHeight = 5;

    /// <summary>How full it is.</summary>
    public float Value;

    /// <summary>The value at which it is full.</summary>
    public float Max = 1;

    /// <summary>The colour that fills it; the theme's accent if transparent.</summary>
    public Color Color;

    /// <summary>How far a value lies along a range, from 0 to 1; 0 where that is not a number.</summary>
    internal static float Share(float value, float min, float max)
    {
        float share = (value - min) / (max - min);
        return share > 0 ? Math.Min(share, 1) : 0;
    }

    readonly Vector2 IWidget.Measure(Box box, float width)
    {
        var usual = new Vector2(box.Control.Size.X > 0 ? 0 : UsualWidth, box.Control.Size.Y > 0 ? 0 : UsualHeight);
        return usual + (box.BaseStyle(StyleKind.ProgressBar).Padding * 2);
    }

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        var style = box.CurrentStyle(StyleKind.ProgressBar);
        style.PaintFrame(painter, box.Content);
        var inside = style.Inside(box.Content);

        // Anything above nothing shows, so that the last of a life is seen.
        inside = inside with { Width = MathF.Ceiling(inside.Width * Share(Value, 0, Max)) };
        painter.Fill(inside, Color.A > 0 ? Color : style.Accent);
    }
}
