namespace Mirrorkeep;

/// <summary>The bits of the collision layers, as the scene files use them.</summary>
internal static class Layers
{
    /// <summary>Stops the hero and his enemies.</summary>
    public static PhysicsFilter Solid => new() { CollisionMask = 1 };

    /// <summary>Stops the camera. Walls have both bits; thin and unseen things have only the first.</summary>
    public static PhysicsFilter Opaque => new() { CollisionMask = 2 };
}
