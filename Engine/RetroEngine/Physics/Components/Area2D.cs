namespace RetroEngine;

/// <summary>A region that blocks nothing, and tells when bodies enter and leave it.</summary>
[Component]
[Requires<Transform2D>]
[Emits("body_entered", "A body has come in: the node.")]
[Emits("body_exited", "A body has left, or is about to be freed: the node.")]
[Emits("area_entered", "Another area has come in: the node.")]
[Emits("area_exited", "Another area has left, or is about to be freed: the node.")]
public struct Area2D()
{
    /// <summary>Whether it watches for bodies and areas.</summary>
    public bool Monitoring = true;

    /// <summary>Whether static bodies count too; usually the floor should not set off a trigger.</summary>
    public bool DetectStatic;

    /// <summary>Whether it also sees what it passes when it is moved, as a fast shot must.</summary>
    public bool Sweeps;

    /// <summary>The layers that it is on, as bits.</summary>
    public int CollisionLayer = 1;

    /// <summary>The layers that it watches, as bits.</summary>
    public int CollisionMask = 1;

    /// <summary>The number of bodies inside it; areas do not count.</summary>
    [State]
    public int BodyCount;
}
