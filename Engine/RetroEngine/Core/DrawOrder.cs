namespace RetroEngine;

/// <summary>
/// The orders of the engine's <see cref="Phase.Draw"/> systems, for placing a game's own between them.
/// </summary>
public static class DrawOrder
{
    /// <summary>The screen is cleared.</summary>
    public const int Clear = -400;

    /// <summary>2D layers that lie behind the 3D world.</summary>
    public const int Backdrop = -300;

    /// <summary>The 3D world.</summary>
    public const int World3D = -200;

    /// <summary>The 2D world. A system of the default order draws over it and under the UI.</summary>
    public const int World2D = -100;

    /// <summary>The user interface.</summary>
    public const int UI = 100;

    /// <summary>The transition between scenes.</summary>
    public const int Transition = 200;

    /// <summary>The look, which works on the finished picture.</summary>
    public const int Look = 300;

    /// <summary>Faults and statistics, over everything.</summary>
    public const int Overlay = 400;
}
