namespace RetroEngine;

/// <summary>How a character treats the surfaces that it meets.</summary>
public enum MotionMode
{
    /// <summary>They are floors, walls or ceilings, by their slope.</summary>
    Grounded,

    /// <summary>They are all walls: for games seen from above, and for things that swim or fly.</summary>
    Floating,
}
