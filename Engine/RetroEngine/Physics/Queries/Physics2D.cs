namespace RetroEngine;

/// <summary>Asks about the 2D bodies, in pixels of the world, as they stood when the physics last ran.</summary>
public sealed class Physics2D
{
    private readonly ShapeQueries _queries;

    internal Physics2D(PhysicsScene scene)
    {
        World = scene.World;
        _queries = scene.Queries;
    }

    internal PhysicsWorld World { get; }

    /// <summary>What all queries have cost so far, in steps of some tens of nanoseconds.</summary>
    internal long Steps => World.Space.Meter.Steps;

    /// <summary>
    /// Finds the first surface between two points, passing through any shape in which the ray starts.
    /// </summary>
    public bool CastRay(Vector2 from, Vector2 to, out Hit2D hit, PhysicsFilter filter = default)
    {
        bool found = _queries.Cast(null, new Vector3(from, 0), new Vector3(to, 0), filter, out var first);
        hit = Flatten(first);
        return found;
    }

    /// <summary>Finds the first surface that a basic shape meets on its way between two points.</summary>
    /// <exception cref="ArgumentException">The shape is a polygon.</exception>
    public bool CastShape(
        in CollisionShape2D shape, Vector2 from, Vector2 to, out Hit2D hit, PhysicsFilter filter = default)
    {
        bool found = _queries.Cast(HullOf(shape), new Vector3(from, 0), new Vector3(to, 0), filter, out var first);
        hit = Flatten(first);
        return found;
    }

    /// <summary>Fills a list with the bodies that a basic shape overlaps, and returns their number.</summary>
    /// <exception cref="ArgumentException">The shape is a polygon.</exception>
    public int Overlap(in CollisionShape2D shape, Vector2 position, List<Node> found, PhysicsFilter filter = default) =>
        _queries.Overlap(HullOf(shape), new Vector3(position, 0), filter, found);

    /// <summary>
    /// Fills a list with what is inside an area or touches a character or rigid body, and returns the number.
    /// </summary>
    public int Touching(Node node, List<Node> found) => _queries.Touching(node, found);

    /// <summary>
    /// Fills a list with the surfaces that a character met in its last move, and returns their number.
    /// </summary>
    public int Contacts(Node character, List<Hit2D> found) => _queries.Contacts(character, found, Flatten);

    /// <summary>Gives a rigid body a knock.</summary>
    /// <param name="body">Its node.</param>
    /// <param name="impulse">Mass times pixels a second.</param>
    /// <param name="point">Where in the world it is struck, which also spins it; by default, its centre.</param>
    /// <exception cref="InvalidOperationException">The node has no <see cref="RigidBody2D"/>.</exception>
    public void ApplyImpulse(Node body, Vector2 impulse, Vector2? point = null) =>
        _queries.ApplyImpulse(body, new Vector3(impulse, 0), point is { } at ? new Vector3(at, 0) : null);

    internal void Update(Node node, ref RayCast2D ray)
    {
        var cast = new RayCast3D
        {
            TargetPosition = new Vector3(ray.TargetPosition, 0),
            Radius = ray.Radius,
            Enabled = ray.Enabled,
            CollisionMask = ray.CollisionMask,
            HitAreas = ray.HitAreas,
        };
        if (_queries.TryUpdate(node, ref cast))
        {
            ray.IsColliding = cast.IsColliding;
            ray.Collider = cast.Collider;
            ray.Point = cast.Point.AsVector2();
            ray.Normal = cast.Normal.AsVector2();
        }
    }

    private static Hit2D Flatten(Hit3D hit) =>
        new(hit.Node, hit.Point.AsVector2(), hit.Normal.AsVector2(), hit.Distance);

    private Hull HullOf(in CollisionShape2D shape) =>
        _queries.MakeHull(Dimension2D.FormOf(shape.Shape), new Vector3(shape.Size, 0), new Vector3(shape.Offset, 0));
}
