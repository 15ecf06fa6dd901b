namespace RetroEngine;

/// <summary>A named animation: keyframes for any fields of any nodes.</summary>
public struct AnimationClip()
{
    /// <summary>The name that it is played by.</summary>
    public string Name = "";

    /// <summary>How long it is, in seconds; with 0, until its last key.</summary>
    [Limits(0)]
    public float Seconds;

    /// <summary>What happens at its end.</summary>
    public LoopMode LoopMode;

    /// <summary>One track for each field that it changes.</summary>
    public AnimationTrack[] Tracks = [];

    /// <summary>Signals that the player's node emits on the way.</summary>
    public AnimationEvent[] Events = [];
}
