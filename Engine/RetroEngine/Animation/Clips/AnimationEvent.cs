namespace RetroEngine;

/// <summary>A signal at a moment, such as a footstep.</summary>
public struct AnimationEvent()
{
    /// <summary>Seconds from the clip's start.</summary>
    [Limits(0)]
    public float Time;

    /// <summary>The signal's name.</summary>
    public string Signal = "";
}
