namespace RetroEngine;

/// <summary>
/// Stops a fast rigid body just inside the first thing on its path, with its velocity kept, so that the next step finds
/// an ordinary contact. Jitter's own continuous collision slows a body before it touches, which loses its bounce.
/// </summary>
internal static class TunnelGuard
{
    /// <summary>Deeper than Jitter lets a resting body sink, so that sliding over a seam is not a hit.</summary>
    private const float Depth = 0.025f;

    /// <summary>The fraction of a step's motion that a body may keep.</summary>
    public static double FreeFraction(PhysicsSpace space, DynamicBody body, in BodyPose target)
    {
        var center = body.Solver!.Center;
        var motion = target.ToWorld(center) - body.Pose.ToWorld(center);
        var filter = new BodyFilter(Mask: -1, Except: body.Entity);
        double fraction = 1;
        space.Meter.Begin();
        foreach (ref readonly var hull in body.Hulls)
        {
            float thickness = hull.HalfThickness;
            if (motion.Length < Math.Min(thickness / 2, Depth * 4))
            {
                continue;
            }

            var start = target.Moved(-motion);
            var rounded = hull.Rounded(Math.Max(HullSweep.Skin, Math.Min(Depth * 1.25f, thickness)));
            foreach (ref readonly var piece in space.FindPieces(hull.Bounds.ToWorld(start), motion, filter))
            {
                if (ContactFilter.Collides(body, piece.Body))
                {
                    fraction = Math.Min(fraction, FreeFraction(space, rounded, start, motion, piece));
                }
            }
        }

        return fraction;
    }

    private static double FreeFraction(
        PhysicsSpace space, in Hull hull, in BodyPose start, Double3 motion, in BodyPiece piece)
    {
        var pose = piece.Body.Pose;
        if (piece.Body is DynamicBody { Solver: { } solver } other)
        {
            // Rigid bodies take their new poses together afterwards, so this one's motion is still to come.
            motion -= solver.Pose.Position - other.Pose.Position;
        }

        double depth = Math.Min(Depth, hull.Radius * 0.8);
        var pair = new HullPair(hull, start, piece.Hull, pose);
        if (!pair.TryMeasureApart(default, out var gap) || gap.Distance < -depth * 0.9)
        {
            if (piece.Hull.IsOneWay)
            {
                return 1;
            }

            // The solver is at work on this contact already; only the middle must not get through.
            var middle = Hulls.Point(hull.IsFlat) with { Offset = hull.Bounds.Center, Radius = hull.HalfThickness / 4 };
            pair = new HullPair(middle, start, piece.Hull, pose);
            depth = 0;
            if (!pair.TryMeasureApart(default, out gap))
            {
                return 1;
            }
        }

        if (motion.IsZero || !pair.Advance(motion.Normalized, motion.Length, depth, ref gap, out double travel))
        {
            return 1;
        }

        bool blocks = !piece.Hull.IsOneWay || gap.Normal.Dot(pose.Rotate(space.Up)) >= HullSweep.DefaultOneWayCosine;
        return blocks ? travel / motion.Length : 1;
    }
}
