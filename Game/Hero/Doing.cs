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
