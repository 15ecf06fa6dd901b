namespace RetroEngine;

/// <summary>Finds the way to a target over the grid that it stands on, or else by waypoints, and can walk it.</summary>
[Component]
[Requires<Transform3D>]
[Emits("target_reached", "It has come within its arrive distance of the target.")]
public struct NavigationAgent3D()
{
    /// <summary>The node to go to; without one, it goes to the target position.</summary>
    public NodePath Target;

    /// <summary>The place in the world to go to.</summary>
    public Vector3 TargetPosition;

    /// <summary>
    /// Metres a second. It steers the node's character body, or else moves the node; at 0 it only shows the way.
    /// </summary>
    [Limits(0)]
    public float Speed;

    /// <summary>How near to the target is near enough, in metres.</summary>
    [Limits(0)]
    public float ArriveDistance = 0.25f;

    /// <summary>Whether it is at work.</summary>
    public bool Enabled = true;

    /// <summary>The point of the path to head for now.</summary>
    [State]
    public Vector3 NextPosition;

    /// <summary>Whether there is a path.</summary>
    [State]
    public bool IsReachable;

    /// <summary>Whether it is at the target.</summary>
    [State]
    public bool HasArrived;
}
