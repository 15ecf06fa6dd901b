namespace Mirrorkeep;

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
    internal float LedgeGraceLeft;
    internal float JumpBufferLeft;
    internal float SwingLeft;
    internal float SafetyLeft;
    internal float PushLeft;

    /// <summary>Where the player wants to go, in the world; at most 1 long.</summary>
    internal Vector3 Wish;

    /// <summary>What he stands on.</summary>
    internal Node? Floor;

    /// <summary>The velocity of what he last stood on.</summary>
    internal Vector3 FloorVelocity;

    /// <summary>The part of his velocity in the air that he owes to that floor.</summary>
    internal Vector3 CarriedVelocity;

    /// <summary>Where he comes back until he reaches a checkpoint.</summary>
    internal Transform3D Start;

    /// <summary>Whether letting go of the button ends his rise.</summary>
    internal bool CanCutJump;

    internal bool HasSwungInAir;
    internal float LastFallSpeed;
    internal float DistanceSinceStep;

    internal readonly bool IsSwinging => SwingLeft > 0;

    internal static Vector3 ChestOf(Node hero) => hero.GlobalPosition3D + (Vector3.UnitY * ChestHeight);

    internal void Begin(Doing doing)
    {
        Doing = doing;
        Clock = 0;
        SwingLeft = 0;
    }

    internal void PassTime(float seconds)
    {
        Clock += seconds;
        LedgeGraceLeft -= seconds;
        JumpBufferLeft -= seconds;
        SwingLeft -= seconds;
        SafetyLeft -= seconds;
        PushLeft -= seconds;
    }
}
