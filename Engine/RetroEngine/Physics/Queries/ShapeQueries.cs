using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The queries of one dimension in the game's units, with 2D lying in the plane z = 0.</summary>
internal sealed class ShapeQueries(PhysicsWorld world)
{
    private readonly PhysicsDimension _dimension = world.Dimension;
    private readonly PhysicsSpace _space = world.Space;
    private readonly SceneTree _tree = world.App.Tree;
    private readonly QueryBudget _rayCasts = new(world.App, world.Space.Meter, "ray casts");

    public void BeginTick() => _rayCasts.Refill();

    public Hull MakeHull(ShapeForm form, Vector3 size, Vector3 offset)
    {
        if (form is not (ShapeForm.Box or ShapeForm.Sphere or ShapeForm.Capsule or ShapeForm.Cylinder))
        {
            throw new ArgumentException("a query cannot use a mesh or a polygon; give it one of the basic shapes");
        }

        var hull = ShapeBuilder.Primitive(form, size * _dimension.MetresPerUnit, _space.IsFlat);
        return hull with { Offset = (Vector3)_dimension.ToMetres(offset) };
    }

    /// <summary>Casts a hull, or without one a ray.</summary>
    public bool Cast(Hull? hull, Vector3 from, Vector3 to, in PhysicsFilter filter, out Hit3D hit)
    {
        var start = _dimension.ToMetres(from);
        var motion = _dimension.ToMetres(to) - start;
        var bodies = filter.ToBodyFilter();
        var pose = new BodyPose(start);
        _space.Meter.Begin();
        bool found = hull is { } shape
            ? new HullSweep(_space, [shape.Rounded(HullSweep.Skin)], pose).Cast(motion, bodies, out var first)
            : _space.CastRay(start, motion, bodies, out first);
        hit = found ? Describe(first) : default;
        return found;
    }

    public int Overlap(in Hull hull, Vector3 position, in PhysicsFilter filter, List<Node> found)
    {
        ArgumentNullException.ThrowIfNull(found);
        found.Clear();
        var pose = new BodyPose(_dimension.ToMetres(position));
        var bounds = hull.Bounds.ToWorld(pose);
        var inset = SpaceQueries.Inset(hull);
        var bodies = filter.ToBodyFilter();
        _space.Meter.Begin();
        foreach (var body in _space.FindBodies(bounds))
        {
            if (bodies.Accepts(body) && SpaceQueries.Overlaps(inset, pose, _space.FindPieces(bounds, default, body)))
            {
                found.Add(_tree[body.Entity]);
            }
        }

        return found.Count;
    }

    public int Touching(Node node, List<Node> found)
    {
        ArgumentNullException.ThrowIfNull(found);
        found.Clear();
        foreach (var other in BodyOf(node) is TouchingBody body ? body.Touching.Bodies : [])
        {
            if (_tree[other.Entity].IsAlive)
            {
                found.Add(_tree[other.Entity]);
            }
        }

        return found.Count;
    }

    /// <summary>Lists a character's contacts with the nodes that still exist.</summary>
    public int Contacts<T>(Node character, List<T> found, Func<Hit3D, T> convert)
    {
        ArgumentNullException.ThrowIfNull(found);
        found.Clear();
        if (BodyOf(character) is WalkingBody body)
        {
            foreach (var contact in body.Contacts)
            {
                if (_tree[contact.Body.Entity].IsAlive)
                {
                    found.Add(convert(Describe(contact with { Travel = 0 })));
                }
            }
        }

        return found.Count;
    }

    /// <summary>Changes the component's velocities, so that the game sees the result at once.</summary>
    public void ApplyImpulse(Node node, Vector3 impulse, Vector3? point)
    {
        var component = _dimension.ReadRigid(node);
        component.Velocity += impulse / Math.Max(component.Mass, 0.001f);
        if (point is { } at && BodyOf(node) is DynamicBody body)
        {
            component.AngularVelocity += body.SpinFrom(_dimension.ToMetres(impulse), _dimension.ToMetres(at));
        }

        _dimension.Write(node, component);
    }

    /// <summary>Casts the ray of a ray cast component and fills in its state, unless it has to wait.</summary>
    public bool TryUpdate(Node node, ref RayCast3D ray)
    {
        if (!_rayCasts.TryBegin())
        {
            return false;
        }

        var hit = default(Hit3D);
        ray.IsColliding = ray.Enabled && Cast(node, ray, out hit);
        ray.Point = hit.Point;
        ray.Normal = hit.Normal;
        ray.Collider = world.Bodies.PathOf(BodyOf(hit.Node));
        _rayCasts.End();
        return true;
    }

    private bool Cast(Node node, in RayCast3D ray, out Hit3D hit)
    {
        var owner = node;
        while (BodyOf(owner) is null && owner.Parent is { } parent)
        {
            owner = parent;
        }

        var matrix = _dimension.GlobalMatrix(node);
        var filter = new PhysicsFilter { CollisionMask = ray.CollisionMask, HitAreas = ray.HitAreas, Exclude = owner };
        Hull? ball = ray.Radius > 0 ? MakeHull(ShapeForm.Sphere, new Vector3(ray.Radius * 2), default) : null;
        return Cast(ball, matrix.Translation, PortableMath.Transform(ray.TargetPosition, matrix), filter, out hit);
    }

    private PhysicsBody? BodyOf(Node node) => world.Bodies.Find(node.Entity)?.Body;

    private Hit3D Describe(in SweepHit hit) => new(
        _tree[hit.Body.Entity],
        _dimension.ToUnits(hit.Point),
        (Vector3)hit.Normal,
        (float)hit.Travel / _dimension.MetresPerUnit);
}
