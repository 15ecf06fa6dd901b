namespace RetroEngine;

/// <summary>Lays its child controls out from left to right.</summary>
[Component, Requires<Control>]
public struct HBoxContainer() : IWidget
{
    /// <summary>Where they sit when there is room to spare and none of them expands.</summary>
    public Alignment Align;

    /// <summary>The pixels between them; the theme's if negative.</summary>
    public int Separation = -1;

    readonly Vector2 IWidget.Measure(Box box, float width) => box.Contain(Box.OneRow, Separation, Align);

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
    }
}
