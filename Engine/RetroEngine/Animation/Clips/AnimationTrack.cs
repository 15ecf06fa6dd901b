namespace RetroEngine;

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
