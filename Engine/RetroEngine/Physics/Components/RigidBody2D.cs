namespace RetroEngine;

/// <summary>A body that falls, tumbles and bounces by itself.</summary>
[Component]
[Requires<Transform2D>]
[Emits("body_entered", "It has touched a body: the node.")]
[Emits("body_exited", "It no longer touches a body: the node.")]
public struct RigidBody2D()
{
    /// <summary>Pixels a second; change it to throw the body.</summary>
    public Vector2 Velocity;

    /// <summary>Degrees a second, clockwise.</summary>
    public float AngularVelocity;

    /// <summary>How heavy it is.</summary>
    [Limits(0.001, 1000000)]
    public float Mass = 1;

    /// <summary>How well it grips, where 0 is ice. Between two rigid bodies the greater counts.</summary>
    [Limits(0, 100)]
    public float Friction = 0.6f;

    /// <summary>The share of its speed with which it rebounds.</summary>
    [Limits(0, 1)]
    public float Bounce;

    /// <summary>Multiplies the world's gravity.</summary>
    public float GravityScale = 1;

    /// <summary>Roughly the share of its speed that it loses in a second.</summary>
    [Limits(0)]
    public float LinearDamping = 0.1f;

    /// <summary>Roughly the share of its spin that it loses in a second.</summary>
    [Limits(0)]
    public float AngularDamping = 1;

    /// <summary>Whether collisions leave its rotation alone.</summary>
    public bool LockRotation;

    /// <summary>The layers that it is on, as bits.</summary>
    public int CollisionLayer = 1;

    /// <summary>The layers that stop it, as bits.</summary>
    public int CollisionMask = 1;

    /// <summary>Whether it has come to rest, where it costs nothing until it is disturbed.</summary>
    [State]
    public bool IsSleeping;
}
