namespace RetroEngine;

/// <summary>A gamepad button by its position.</summary>
public enum PadButton
{
    /// <summary>The bottom face button: A on an Xbox pad, cross on a PlayStation pad.</summary>
    South = 0,

    /// <summary>The right face button.</summary>
    East = 1,

    /// <summary>The left face button.</summary>
    West = 2,

    /// <summary>The top face button.</summary>
    North = 3,

    /// <summary>Back, Select or Share.</summary>
    Back = 4,

    /// <summary>The maker's logo.</summary>
    Guide = 5,

    /// <summary>Start or Options.</summary>
    Start = 6,

    /// <summary>A click of the left stick.</summary>
    LeftStick = 7,

    /// <summary>A click of the right stick.</summary>
    RightStick = 8,

    /// <summary>The left bumper.</summary>
    LeftShoulder = 9,

    /// <summary>The right bumper.</summary>
    RightShoulder = 10,

    /// <summary>Up on the direction pad.</summary>
    DpadUp = 11,

    /// <summary>Down on the direction pad.</summary>
    DpadDown = 12,

    /// <summary>Left on the direction pad.</summary>
    DpadLeft = 13,

    /// <summary>Right on the direction pad.</summary>
    DpadRight = 14,
}
