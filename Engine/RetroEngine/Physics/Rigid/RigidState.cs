namespace RetroEngine;

/// <summary>What the solver does with a rigid body.</summary>
internal enum RigidState
{
    /// <summary>It has no shape, so the solver knows nothing of it.</summary>
    Absent,

    Simulated,

    /// <summary>Its node does not process, so it stands still, and other rigid bodies meet it as scenery.</summary>
    Held,

    /// <summary>It is in too dense a pile, so it stands still, and other rigid bodies pass through it.</summary>
    Crowded,
}
