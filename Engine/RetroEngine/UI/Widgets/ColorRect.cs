namespace RetroEngine;

/// <summary>A plain colour behind a control.</summary>
[Component, Requires<Control>]
public struct ColorRect() : IWidget
{
    /// <summary>The colour.</summary>
    public Color Color = Color.White;

    readonly Vector2 IWidget.Measure(Box box, float width) => Vector2.Zero;

    readonly void IWidget.Paint(Box box, Painter2D painter) => painter.Fill(box.Rect, Color);
}
