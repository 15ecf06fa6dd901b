namespace RetroEngine;

/// <summary>Orders and tints what a node and its descendants draw in 2D. Without it they draw in tree order.</summary>
[Component(IsModifier = true)]
public struct CanvasItem()
{
    /// <summary>Higher numbers draw over lower ones of the same layer. It adds to its ancestors'.</summary>
    [Limits(-4096, 4096)]
    public int ZIndex;

    /// <summary>Whether its children draw from the top of the world down, each with its descendants.</summary>
    public bool YSort;

    /// <summary>What their colours are multiplied by; controls follow it too.</summary>
    public Color Tint = Color.White;
}
