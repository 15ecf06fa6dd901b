namespace RetroEngine;

/// <summary>What happens when a clip or a path comes to its end.</summary>
public enum LoopMode
{
    /// <summary>It stops there.</summary>
    Once,

    /// <summary>It starts again.</summary>
    Repeat,

    /// <summary>It runs back to the start, and so on.</summary>
    PingPong,
}

/// <summary>A named animation: keyframes for any fields of any nodes.</summary>
public struct AnimationClip()
{
    /// <summary>The name that it is played by.</summary>
    public string Name = "";

    /// <summary>How long it is; with 0, until its last key.</summary>
    [Limits(0)]
    public float Seconds;

    /// <summary>What happens at its end.</summary>
    public LoopMode LoopMode;

    /// <summary>One track for each field that it changes.</summary>
    public AnimationTrack[] Tracks = [];

    /// <summary>Signals that the player's node emits on the way.</summary>
    public AnimationEvent[] Events = [];
}

/// <summary>The keyframes of one field of one node.</summary>
public struct AnimationTrack()
{
    /// <summary>The node, as seen from the player's.</summary>
    public NodePath Node = ".";

    /// <summary>The field, such as Transform3D.position, or one part of it, such as Transform3D.position.y.</summary>
    public string Field = "";

    /// <summary>How it goes from key to key. Text, files, choices and flags always step.</summary>
    public Ease Ease;

    /// <summary>The values and their times.</summary>
    public AnimationKey[] Keys = [];
}

/// <summary>A field's value at a moment.</summary>
public struct AnimationKey()
{
    /// <summary>Seconds from the clip's start.</summary>
    [Limits(0)]
    public float Time;

    /// <summary>The value, written as the field is in a scene file.</summary>
    public DataValue? Value;
}

/// <summary>A signal at a moment, such as a footstep.</summary>
public struct AnimationEvent()
{
    /// <summary>Seconds from the clip's start.</summary>
    [Limits(0)]
    public float Time;

    /// <summary>The signal's name.</summary>
    public string Signal = "";
}
