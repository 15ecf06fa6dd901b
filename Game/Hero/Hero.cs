namespace Mirrorkeep;

/// <summary>What the hero is busy with.</summary>
public enum Doing
{
    /// <summary>The player is in control.</summary>
    Playing,

    /// <summary>He has just been hurt.</summary>
    Reeling,

    /// <summary>He holds up a shard.</summary>
    Cheering,

    /// <summary>He has fallen or lost his last heart, and is about to come back.</summary>
    Down,
}

/// <summary>The character that the player steers. His node's origin is at his feet.</summary>
[Component, Requires<CharacterBody3D>]
public struct Hero()
{
    /// <summary>His health.</summary>
    [State]
    public int Hearts;

    /// <summary>What he is busy with.</summary>
    [State]
    public Doing Doing;

    internal const float ChestHeight = 0.7f;
    internal const float Radius = 0.35f;
    internal const float Height = 1.3f;

    /// <summary>Seconds since he began what he is doing.</summary>
    internal float Clock;

    // These count down, in seconds.
    internal float LedgeGrace;
    internal float JumpBuffer;
    internal float Swing;
    internal float Safety;
    internal float Pushing;

    internal Vector3 Wish;
    internal Vector3 FloorVelocity;
    internal Vector3 Carried;
    internal Node? Floor;
    internal Transform3D Start;
    internal bool CanCutJump;
    internal bool HasSwungInAir;
    internal float FallSpeed;
    internal float Stride;

    internal void Begin(Doing doing) => (Doing, Clock, Swing) = (doing, 0, 0);
}
