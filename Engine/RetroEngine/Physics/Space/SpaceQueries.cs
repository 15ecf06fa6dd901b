namespace RetroEngine;

/// <summary>Rays and overlap tests in a space.</summary>
internal static class SpaceQueries
{
    private const double SamePlace = 1e-6;

    /// <summary>A ray is stopped by any side of a one-way shape that faces up at all.</summary>
    private const double OneWayCosine = 0.01;

    /// <summary>Finds the first surface on a ray. Pieces in which the ray starts are passed through.</summary>
    public static bool CastRay(
        this PhysicsSpace space, Double3 from, Double3 motion, in BodyFilter filter, out SweepHit hit)
    {
        hit = default;
        var point = Hulls.Point(space.IsFlat);
        var pose = new BodyPose(from);
        var direction = motion.Normalized;
        double length = motion.Length;
        foreach (ref readonly var piece in space.FindPieces(point.Bounds.ToWorld(pose), motion, filter))
        {
            var pair = new HullPair(point, pose, piece.Hull, piece.Body.Pose);
            double limit = hit.Body is null ? length : hit.Travel + SamePlace;
            if (!pair.TryMeasureApart(default, out var gap) || gap.Distance < 0
                || !pair.Advance(direction, limit, 0, ref gap, out double travel)
                || (piece.Hull.IsOneWay && gap.Normal.Dot(piece.Body.Pose.Rotate(space.Up)) < OneWayCosine))
            {
                continue;
            }

            // On a seam two pieces tie, and the one met on its edge faces the ray more than the true surface does.
            if (hit.Body is null || travel < hit.Travel - SamePlace
                || gap.Normal.Dot(direction) > hit.Normal.Dot(direction))
            {
                hit = new SweepHit(piece.Body, travel, gap.Normal, from + direction * travel, piece.Hull.IsOneWay);
            }
        }

        return hit.Body is not null;
    }

    /// <summary>Whether a hull overlaps any of some pieces.</summary>
    public static bool Overlaps(in Hull hull, in BodyPose pose, ReadOnlySpan<BodyPiece> pieces)
    {
        foreach (ref readonly var piece in pieces)
        {
            if (new HullPair(hull, pose, piece.Hull, piece.Body.Pose).Overlaps())
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The hull a hair smaller, so that shapes which only touch do not count as overlapping.</summary>
    public static Hull Inset(in Hull hull)
    {
        var rounded = hull.Rounded(HullSweep.Skin);
        return rounded with { Radius = rounded.Radius - HullSweep.Skin / 4 };
    }
}
