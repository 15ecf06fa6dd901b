namespace RetroEngine;

/// <summary>Casts a ray from its node in each tick, past the body that the node belongs to.</summary>
[Component]
[Requires<Transform2D>]
public struct RayCast2D()
{
    /// <summary>The ray's end, in the node's own space.</summary>
    public Vector2 TargetPosition = new(0, 16);

    /// <summary>Makes it the cast of a circle with this radius, in pixels.</summary>
    [Limits(0)]
    public float Radius;

    /// <summary>Whether it is cast.</summary>
    public bool Enabled = true;

    /// <summary>The layers that it can hit, as bits.</summary>
    public int CollisionMask = 1;

    /// <summary>Whether it can hit areas too.</summary>
    public bool HitAreas;

    /// <summary>Whether it has hit something.</summary>
    [State]
    public bool IsColliding;

    /// <summary>The point hit, in the world.</summary>
    [State]
    public Vector2 Point;

    /// <summary>The way that the surface faces there.</summary>
    [State]
    public Vector2 Normal;

    /// <summary>The body hit, if any.</summary>
    [State]
    public NodePath Collider;
}
