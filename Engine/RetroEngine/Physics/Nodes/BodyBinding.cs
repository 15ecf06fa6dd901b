namespace RetroEngine;

/// <summary>Ties a node to its body, and remembers what the two last agreed on.</summary>
internal sealed class BodyBinding(Node node, PhysicsBody body)
{
    private string _path = node.Path;

    public Node Node { get; } = node;

    public PhysicsBody Body { get; } = body;

    /// <summary>The node's pose when it was last read or written. Any other is the game's doing.</summary>
    public BodyPose NodePose { get; set; }

    /// <summary>The node's scale when its shapes were built.</summary>
    public Vector3 Scale { get; set; }

    public List<ShapeRecipe> Recipes { get; } = [];

    /// <summary>A rigid body's velocities when they were last read or written.</summary>
    public (Vector3 Linear, Vector3 Angular) Velocities { get; set; }

    /// <summary>The hulls that the <see cref="ShapeRoom"/> has granted it, if it has asked.</summary>
    public long? Room { get; set; }

    /// <summary>The node's path; kept, so that stepping from one floor to another allocates nothing.</summary>
    public NodePath Path
    {
        get
        {
            if (Node.Find(_path) != Node)
            {
                _path = Node.Path;
            }

            return _path;
        }
    }

    /// <summary>Whether its shapes were built at a scale, but for the rounding that turning a node brings.</summary>
    public bool HasScale(Double3 scale) => (scale - Scale).Length <= scale.Length * 1e-4;
}
