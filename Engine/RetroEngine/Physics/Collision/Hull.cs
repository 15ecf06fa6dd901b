namespace RetroEngine;

/// <summary>
/// The one convex shape that collision knows: the hull of some points (its core), grown by a radius. A sphere is one
/// point, a capsule two, a triangle three. Hulls of 2D bodies lie in the plane z = 0.
/// </summary>
internal readonly record struct Hull(ArraySegment<Vector3> Points, bool IsFlat)
{
    /// <summary>Multiplies the points, so that hulls of any size can share them.</summary>
    public Vector3 Scale { get; init; } = Vector3.One;

    public Vector3 Offset { get; init; }

    public float Radius { get; init; }

    /// <summary>Whether it only stops what comes from above.</summary>
    public bool IsOneWay { get; init; }

    /// <summary>Whether its points are two matching rings, which tells the debug view where its edges are.</summary>
    public bool IsPrism { get; init; }

    public CollisionBox Bounds
    {
        get
        {
            var bounds = new CollisionBox(this[0], this[0]);
            for (int i = 1; i < Points.Count; i++)
            {
                bounds = bounds.Union(new CollisionBox(this[i], this[i]));
            }

            return bounds.Grow(new Vector3(Radius, Radius, IsFlat ? 0 : Radius));
        }
    }

    /// <summary>Half of the smallest side of the bounds.</summary>
    public float HalfThickness
    {
        get
        {
            var half = Bounds.HalfSize;
            return Math.Min(Math.Min(half.X, half.Y), IsFlat ? half.X : half.Z);
        }
    }

    public Vector3 this[int index] => Points[index] * Scale + Offset;

    /// <summary>The point of the core that lies farthest in a direction.</summary>
    public Double3 Support(Double3 direction)
    {
        var points = Points.AsSpan();
        var scaled = direction * Scale;
        int best = 0;
        double farthest = double.NegativeInfinity;
        for (int i = 0; i < points.Length; i++)
        {
            double along = scaled.Dot(points[i]);
            if (along > farthest)
            {
                best = i;
                farthest = along;
            }
        }

        return (Double3)points[best] * Scale + Offset;
    }

    public Double3 Support(Double3 direction, in BodyPose pose) => pose.ToWorld(Support(pose.Unrotate(direction)));

    /// <summary>How far the surface reaches along a unit vector, from the world's origin.</summary>
    public double Reach(Double3 direction, in BodyPose pose) => Support(direction, pose).Dot(direction) + Radius;

    /// <summary>The same bounds with at least this radius, so that the core stays clear in a shallow overlap.</summary>
    public Hull Rounded(float radius)
    {
        if (Radius >= radius)
        {
            return this;
        }

        var core = (this with { Radius = 0 }).Bounds;
        var half = Vector3.Max(core.HalfSize, new Vector3(1e-9f));
        var factor = Vector3.Max(half - new Vector3(radius - Radius), Vector3.Zero) / half;
        var offset = (Offset - core.Center) * factor + core.Center;
        return this with { Scale = Scale * factor, Offset = offset, Radius = radius };
    }
}
