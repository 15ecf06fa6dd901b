namespace RetroEngine;

/// <summary>Asks about the 3D bodies, in metres of the world, as they stood when the physics last ran.</summary>
public sealed class Physics3D
{
    private readonly ShapeQueries _queries;

    internal Physics3D(PhysicsScene scene)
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
    public bool CastRay(Vector3 from, Vector3 to, out Hit3D hit, PhysicsFilter filter = default) =>
        _queries.Cast(null, from, to, filter, out hit);

    /// <summary>Finds the first surface that a basic shape meets on its way between two points.</summary>
    /// <exception cref="ArgumentException">The shape is a mesh or convex one.</exception>
    public bool CastShape(
        in CollisionShape3D shape, Vector3 from, Vector3 to, out Hit3D hit, PhysicsFilter filter = default) =>
        _queries.Cast(HullOf(shape), from, to, filter, out hit);

    /// <summary>Fills a list with the bodies that a basic shape overlaps, and returns their number.</summary>
    /// <exception cref="ArgumentException">The shape is a mesh or convex one.</exception>
    public int Overlap(in CollisionShape3D shape, Vector3 position, List<Node> found, PhysicsFilter filter = default) =>
        _queries.Overlap(HullOf(shape), position, filter, found);

    /// <summary>
    /// Fills a list with what is inside an area or touches a character or rigid body, and returns the number.
    /// </summary>
    public int Touching(Node node, List<Node> found) => _queries.Touching(node, found);

    /// <summary>
    /// Fills a list with the surfaces that a character met in its last move, and returns their number.
    /// </summary>
    public int Contacts(Node character, List<Hit3D> found) =>
        _queries.Contacts(character, found, static hit => hit);

    /// <summary>Gives a rigid body a knock.</summary>
    /// <param name="body">Its node.</param>
    /// <param name="impulse">Mass times metres a second.</param>
    /// <param name="point">Where in the world it is struck, which also spins it; by default, its centre.</param>
    /// <exception cref="InvalidOperationException">The node has no <see cref="RigidBody3D"/>.</exception>
    public void ApplyImpulse(Node body, Vector3 impulse, Vector3? point = null) =>
        _queries.ApplyImpulse(body, impulse, point);

    internal void Update(Node node, ref RayCast3D ray) => _queries.TryUpdate(node, ref ray);

    private Hull HullOf(in CollisionShape3D shape) =>
        _queries.MakeHull(Dimension3D.FormOf(shape.Shape), shape.Size, shape.Offset);
}
