namespace RetroEngine;

/// <summary>Lays its child controls out in rows and columns.</summary>
[Component, Requires<Control>]
public struct GridContainer() : IWidget
{
    /// <summary>How many there are in a row.</summary>
    [Limits(1, 1024)]
    public int Columns = 2;

    /// <summary>The pixels between them; the theme's if negative.</summary>
    public int Separation = -1;

    readonly Vector2 IWidget.Measure(Box box, float width) =>
        box.Contain(Math.Max(Columns, 1), Separation, Alignment.Begin);

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
    }
}
