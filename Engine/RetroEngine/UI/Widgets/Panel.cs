namespace RetroEngine;

/// <summary>The theme's frame behind a control, with padding for what is inside.</summary>
[Component, Requires<Control>]
public struct Panel() : IWidget
{
    readonly Vector2 IWidget.Measure(Box box, float width)
    {
        box.BlocksMouse = true;
        box.Pad(box.BaseStyle(StyleKind.Panel).Padding);
        return Vector2.Zero;
    }

    readonly void IWidget.Paint(Box box, Painter2D painter) =>
        box.CurrentStyle(StyleKind.Panel).PaintFrame(painter, box.Rect);
}
