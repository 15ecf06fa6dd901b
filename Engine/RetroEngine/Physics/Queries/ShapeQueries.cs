namespace RetroEngine;

/// <summary>The queries of one dimension in the game's units, with 2D lying in the plane z = 0.</summary>
internal sealed class ShapeQueries(SceneTree tree, PhysicsScene scene)
{
    private readonly PhysicsDimension _dimension = scene.Dimension;
    private readonly PhysicsSpace _space = scene.Space;

    public Hull MakeHull(ShapeForm form, Vector3 size, Vector3 offset) =>
        form is ShapeForm.Box or ShapeForm.Sphere or ShapeForm.Capsule or ShapeForm.Cylinder
            ? ShapeBuilder.Primitive(form, size * _dimension.MetresPerUnit, _space.IsFlat) with
            {
                Offset = (Vector3)_dimension.ToMetres(offset),
            }
            : throw new ArgumentException("a query cannot use a mesh or a polygon; give it one of the basic shapes");

    /// <summary>Casts a hull, or without one a ray.</summary>
    public bool Cast(Hull? hull, Vector3 from, Vector3 to, in PhysicsFilter filter, out Hit3D hit)
    {
        var start = _dimension.ToMetres(from);
        var motion = _dimension.ToMetres(to) - start;
        var bodies = filter.ToBodyFilter();
        var pose = new BodyPose(start);
        bool found = hull is { } shape
            ? new HullSweep(_space, [shape.Rounded(HullSweep.Skin)], pose).Cast(motion, bodies, out var first)
            : _space.CastRay(start, motion, bodies, out first);
        hit = found ? Describe(first) : default;
        return found;
    }

    public int Overlap(in Hull hull, Vector3 position, in PhysicsFilter filter, List<Node> found)
    {
        found.Clear();
        var pose = new BodyPose(_dimension.ToMetres(position));
        var bounds = hull.Bounds.ToWorld(pose);
        foreach (var body in _space.FindBodies(bounds))
        {
            if (filter.ToBodyFilter().Accepts(body)
                && SpaceQueries.Overlaps(SpaceQueries.Inset(hull), pose, _space.FindPieces(bounds, default, body)))
            {
                found.Add(tree[body.Entity]);
            }
        }

        return found.Count;
    }

    public int Touching(Node node, List<Node> found)
    {
        found.Clear();
        foreach (var other in scene.BodyOf(node.Entity) is { } body ? body.Touching.Bodies : [])
        {
            if (tree[other.Entity].IsAlive)
            {
                found.Add(tree[other.Entity]);
            }
        }

        return found.Count;
    }

    /// <summary>Lists a character's contacts with the nodes that still exist.</summary>
    public int Contacts<T>(Node character, List<T> found, Func<Hit3D, T> convert)
    {
        found.Clear();
        if (scene.BodyOf(character.Entity) is WalkingBody body)
        {
            foreach (var contact in body.Contacts)
            {
                if (tree[contact.Body.Entity].IsAlive)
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
        if (point is { } at && scene.BodyOf(node.Entity) is DynamicBody body)
        {
            component.AngularVelocity += body.SpinFrom(_dimension.ToMetres(impulse), _dimension.ToMetres(at));
        }

        _dimension.Write(node, component);
    }

    /// <summary>Casts the ray of a ray cast component, and fills in its state.</summary>
    public void Update(Node node, ref RayCast3D ray)
    {
        var matrix = _dimension.GlobalMatrix(node);
        var owner = node;
        while (scene.BodyOf(owner.Entity) is null && owner.Parent is { } parent)
        {
            owner = parent;
        }

        var filter = new PhysicsFilter { CollisionMask = ray.CollisionMask, HitAreas = ray.HitAreas, Exclude = owner };
        Hull? ball = ray.Radius > 0 ? MakeHull(ShapeForm.Sphere, new Vector3(ray.Radius * 2), default) : null;
        var hit = default(Hit3D);
        ray.IsColliding = ray.Enabled
            && Cast(ball, matrix.Translation, Raster.PortableMath.Transform(ray.TargetPosition, matrix), filter, out hit);
        (ray.Point, ray.Normal, ray.Collider) = (hit.Point, hit.Normal, scene.PathOf(scene.BodyOf(hit.Node.Entity)));
    }

    private Hit3D Describe(in SweepHit hit) => new(
        tree[hit.Body.Entity],
        _dimension.ToUnits(hit.Point),
        (Vector3)hit.Normal,
        (float)hit.Travel / _dimension.MetresPerUnit);
}
