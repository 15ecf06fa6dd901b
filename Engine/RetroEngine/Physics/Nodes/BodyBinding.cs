namespace RetroEngine;

/// <summary>Ties a node to its body, and remembers what the two last agreed on.</summary>
internal sealed class BodyBinding(Node node, PhysicsBody body)
{
    private string? _path;

    public Node Node { get; } = node;

    public PhysicsBody Body { get; } = body;

    /// <summary>The node's pose when it was last read or written. Any other is the game's doing.</summary>
    public BodyPose NodePose { get; set; }

    /// <summary>The node's scale when its shapes were built.</summary>
    public Vector3 Scale { get; set; }

    public List<ShapeRecipe> Recipes { get; } = [];

    /// <summary>A rigid body's velocities when they were last read or written.</summary>
    public (Vector3 Linear, Vector3 Angular) Velocities { get; set; }

    /// <summary>The node's path; kept, so that stepping from one floor to another allocates nothing.</summary>
    public NodePath Path => _path is not null && Node.Find(_path) == Node ? _path : _path = Node.Path;
}

/// <summary>Marks a node that has a body, so that its mesh is watched.</summary>
internal struct HasBody;

/// <summary>
/// Marks a node whose collision shape belongs to its parent, so that its place in the parent is watched.
/// </summary>
internal struct ChildShape<TDimension>;
