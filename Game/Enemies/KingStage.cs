namespace Mirrorkeep;

/// <summary>The steps of the last fight.</summary>
public enum KingStage
{
    /// <summary>The hero has not come near.</summary>
    Waiting,

    /// <summary>He gathers himself in the middle, and pounds the floor.</summary>
    Pounding,

    /// <summary>He and his doubles circle and throw bolts.</summary>
    Circling,

    /// <summary>He has been hit.</summary>
    Reeling,
}
