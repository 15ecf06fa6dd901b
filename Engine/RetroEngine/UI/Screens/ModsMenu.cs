namespace RetroEngine;

/// <summary>
/// A menu that lists the installed mods, and lets the player turn them on and off and put them in order.
/// </summary>
[Component, Requires<Menu>]
[Emits("back", "The player has pressed Back. A Modal on the same node closes by itself.")]
public struct ModsMenu()
{
    /// <summary>The width of its text, in pixels.</summary>
    [Limits(96, 4096)]
    public int Width = 220;

    internal bool IsBuilt;
}
