namespace RetroEngine;

/// <summary>Says what a query can find. By default that is every body, on any layer, and no area.</summary>
public readonly record struct PhysicsFilter
{
    // Stored inverted, so that the default finds every layer.
    private readonly int _skippedLayers;

    /// <summary>The layers that it can find, as bits.</summary>
    public int CollisionMask
    {
        get => ~_skippedLayers;
        init => _skippedLayers = ~value;
    }

    /// <summary>A body to leave out, usually the one that asks.</summary>
    public Node Exclude { get; init; }

    /// <summary>Whether it finds areas as well as bodies.</summary>
    public bool HitAreas { get; init; }

    internal BodyFilter ToBodyFilter() =>
        new(CollisionMask, BodyKinds.Solid | (HitAreas ? BodyKinds.Area : 0), Exclude.Entity);
}
