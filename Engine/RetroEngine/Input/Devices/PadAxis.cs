namespace RetroEngine;

/// <summary>An analogue control of a gamepad.</summary>
public enum PadAxis
{
    /// <summary>The left stick, from -1 (left) to 1 (right).</summary>
    LeftX = 0,

    /// <summary>The left stick, from -1 (up) to 1 (down).</summary>
    LeftY = 1,

    /// <summary>The right stick, from -1 (left) to 1 (right).</summary>
    RightX = 2,

    /// <summary>The right stick, from -1 (up) to 1 (down).</summary>
    RightY = 3,

    /// <summary>The left trigger, from 0 to 1.</summary>
    LeftTrigger = 4,

    /// <summary>The right trigger, from 0 to 1.</summary>
    RightTrigger = 5,
}
