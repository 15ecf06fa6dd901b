namespace RetroEngine;

/// <summary>
/// Finds the first piece in the way of moving hulls. A piece is only in the way if the motion would sink into it by
/// more than <see cref="Slop"/>, so a shape glides over the seams of a floor on which it rests exactly.
/// </summary>
internal readonly ref struct HullSweep(PhysicsSpace space, ReadOnlySpan<Hull> hulls, BodyPose pose)
{
    /// <summary>The radius to which the corners of swept hulls are rounded: 4 mm, or an eighth of a pixel.</summary>
    public const float Skin = 1f / 256;

    /// <summary>How deep a shape may lie in another and still count as only touching it.</summary>
    public const double Slop = Skin / 2;

    /// <summary>The cosine of a little over 45 degrees.</summary>
    public const double DefaultOneWayCosine = 0.7;

    /// <summary>A <see cref="OneWayCosine"/> that no surface reaches.</summary>
    public const double NeverBlocks = 2;

    // Looking a little past the end lets even the slowest motion find the surface that it presses against.
    private const double LookAhead = Skin * 4;

    private readonly ReadOnlySpan<Hull> _hulls = hulls;

    /// <summary>One-way pieces block where their surface faces up at least this much.</summary>
    public double OneWayCosine { get; init; } = DefaultOneWayCosine;

    /// <summary>Whether to pass through the pieces in which the hulls start.</summary>
    public bool LeavesOverlaps { get; init; }

    public CollisionBox Bounds
    {
        get
        {
            var bounds = _hulls[0].Bounds;
            foreach (ref readonly var hull in _hulls[1..])
            {
                bounds = bounds.Union(hull.Bounds);
            }

            return bounds.ToWorld(pose);
        }
    }

    public bool Cast(Double3 motion, in BodyFilter filter, out SweepHit hit) =>
        Cast(motion, space.FindPieces(Bounds, motion, filter), out hit);

    public bool Cast(Double3 motion, ReadOnlySpan<BodyPiece> pieces, out SweepHit hit)
    {
        hit = default;
        double length = motion.Length;
        var direction = motion.Normalized;
        double nearest = length + LookAhead;
        foreach (ref readonly var piece in pieces)
        {
            if (!space.Meter.TryStep())
            {
                break;
            }

            foreach (ref readonly var hull in _hulls)
            {
                var pair = new HullPair(hull, pose, piece.Hull, piece.Body.Pose);
                if (!TryStart(pair, piece, out var start))
                {
                    continue;
                }

                // The normal is taken at depth, where the edge of a flush neighbour looks like the floor itself.
                var deep = start;
                if (!pair.Advance(direction, nearest, Slop, ref deep, out double sunk) || !Blocks(piece, deep.Normal))
                {
                    continue;
                }

                var touch = start;
                bool isNearer = hit.Body is null || sunk < nearest - 1e-9;
                if (isNearer && pair.Advance(direction, length, 0, ref touch, out double travel))
                {
                    nearest = sunk;
                    travel = Math.Min(travel, length);
                    hit = new SweepHit(piece.Body, travel, deep.Normal, deep.Point, piece.Hull.IsOneWay)
                    {
                        Depth = Math.Max(0, -start.Distance),
                    };
                }
            }
        }

        return hit.Body is not null;
    }

    private bool TryStart(in HullPair pair, in BodyPiece piece, out HullGap start)
    {
        if (piece.Hull.IsOneWay)
        {
            return pair.TryMeasureApart(default, out start) && start.Distance > -Slop * 1.5;
        }

        if (LeavesOverlaps)
        {
            return pair.TryMeasureApart(default, out start) && start.Distance >= -Slop / 2;
        }

        start = pair.Measure(space.Meter);
        return true;
    }

    private bool Blocks(in BodyPiece piece, Double3 normal) =>
        !piece.Hull.IsOneWay || normal.Dot(piece.Body.Pose.Rotate(space.Up)) >= OneWayCosine;
}
