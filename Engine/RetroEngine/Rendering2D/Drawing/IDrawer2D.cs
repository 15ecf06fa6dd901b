namespace RetroEngine;

/// <summary>A <see cref="Drawer2D{T}"/> of any kind of component.</summary>
internal interface IDrawer2D
{
    bool HasNodes { get; }

    void Paint(TreeOrder2D order, Painter2D painter);
}
