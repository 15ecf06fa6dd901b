namespace RetroEngine;

/// <summary>How the window treats the mouse pointer.</summary>
public enum MouseMode
{
    /// <summary>The pointer shows and moves freely.</summary>
    Visible = 0,

    /// <summary>The pointer moves freely but does not show over the window.</summary>
    Hidden = 1,

    /// <summary>The pointer is hidden and held, and only its motion is reported.</summary>
    Captured = 2,
}
