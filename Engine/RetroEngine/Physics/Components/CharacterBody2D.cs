namespace RetroEngine;

/// <summary>A body that is moved by its velocity in each tick, and slides along whatever it meets.</summary>
[Component]
[Requires<Transform2D>]
[Emits("body_entered", "It has touched a body: the node, and the normal of its surface.")]
[Emits("body_exited", "It no longer touches a body: the node.")]
[Emits("squeezed", "It has been caught between solid bodies.")]
public struct CharacterBody2D()
{
    /// <summary>Pixels a second. The part that runs into a surface is removed.</summary>
    public Vector2 Velocity;

    /// <summary>Its fall, in pixels a second squared; at 0 the game applies its own.</summary>
    public float Gravity;

    /// <summary>Whether it walks on floors, or floats as in a game seen from above.</summary>
    public MotionMode MotionMode = MotionMode.Grounded;

    /// <summary>The way that floors face.</summary>
    public Vector2 UpDirection = new(0, -1);

    /// <summary>The steepest slope that is a floor, in degrees.</summary>
    [Limits(0, 85)]
    public float FloorMaxAngle = 45;

    /// <summary>The highest step that it walks up, in pixels.</summary>
    [Limits(0)]
    public float StepHeight = 4;

    /// <summary>The deepest step that it walks down without leaving the floor; at 0 it also flies off slopes.</summary>
    [Limits(0)]
    public float FloorSnap = 4;

    /// <summary>The most force with which it pushes rigid bodies, in mass times pixels a second squared.</summary>
    [Limits(0)]
    public float PushForce = 20000;

    /// <summary>Set it to fall through the one-way shape underfoot; it clears itself.</summary>
    public bool DropThrough;

    /// <summary>The layers that it is on, as bits.</summary>
    public int CollisionLayer = 1;

    /// <summary>The layers that stop it, as bits.</summary>
    public int CollisionMask = 1;

    /// <summary>Whether its last move ended on a floor.</summary>
    [State]
    public bool IsOnFloor;

    /// <summary>Whether its last move met a wall.</summary>
    [State]
    public bool IsOnWall;

    /// <summary>Whether its last move met a ceiling.</summary>
    [State]
    public bool IsOnCeiling;

    /// <summary>Whether it is caught between solid bodies, with no way out.</summary>
    [State]
    public bool IsSqueezed;

    /// <summary>The way that the floor faces, or zero.</summary>
    [State]
    public Vector2 FloorNormal;

    /// <summary>The way that the wall faces, or zero.</summary>
    [State]
    public Vector2 WallNormal;

    /// <summary>The velocity with which the floor has carried it.</summary>
    [State]
    public Vector2 PlatformVelocity;

    /// <summary>The body on which it stands, if any.</summary>
    [State]
    public NodePath Floor;

    /// <summary>The body that it has met as a wall, if any.</summary>
    [State]
    public NodePath Wall;
}
