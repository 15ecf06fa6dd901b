namespace RetroEngine;

/// <summary>A mouse button, or a direction of the wheel.</summary>
public enum MouseButton
{
    /// <summary>The primary button.</summary>
    Left = 0,

    /// <summary>The middle button.</summary>
    Middle = 1,

    /// <summary>The secondary button.</summary>
    Right = 2,

    /// <summary>The rear side button.</summary>
    Back = 3,

    /// <summary>The front side button.</summary>
    Forward = 4,

    /// <summary>A turn away from the user, pressed for one tick.</summary>
    WheelUp = 5,

    /// <summary>A turn towards the user, pressed for one tick.</summary>
    WheelDown = 6,
}
