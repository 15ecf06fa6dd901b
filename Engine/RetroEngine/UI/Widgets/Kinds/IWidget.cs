namespace RetroEngine;

/// <summary>A component that gives a control its size and its picture. A node may have several.</summary>
internal interface IWidget
{
    /// <summary>Sets up the box, and returns the size that the widget needs inside its padding.</summary>
    /// <param name="box">The control.</param>
    /// <param name="width">0 at first; the width that it was given, if it has said that it wraps.</param>
    Vector2 Measure(Box box, float width);

    void Paint(Box box, Painter2D painter);
}
