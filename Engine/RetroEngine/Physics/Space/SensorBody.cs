namespace RetroEngine;

/// <summary>An area: it blocks nothing, and knows what is inside it.</summary>
internal sealed class SensorBody(Entity entity) : PhysicsBody(entity, BodyKinds.Area)
{
    public BodyKinds Senses { get; set; }

    public bool Sweeps { get; set; }

    public int BodyCount { get; private set; }

    public void Sense(PhysicsSpace space, List<TouchEvent> events)
    {
        (IsDisturbed, BodyCount) = (false, 0);
        var filter = new BodyFilter(Mask, Senses, Entity);
        foreach (var other in Geometry is null ? [] : space.FindBodies(Bounds))
        {
            if (filter.Accepts(other) && Detects(space, other))
            {
                Touching.Note(other);
                BodyCount += other.Kind == BodyKinds.Area ? 0 : 1;
            }
        }

        Touching.Commit(this, events);
    }

    private bool Detects(PhysicsSpace space, PhysicsBody other)
    {
        if (Holds(space, other))
        {
            return true;
        }

        // What has only passed through must be seen to have left in the next tick, however far away it is by then.
        bool crossed = !Touching.Contains(other) && (HasMoved
            ? Passed(space, this, other)
            : other is { HasMoved: true, Kind: not BodyKinds.Static } && Passed(space, other, this));
        IsDisturbed |= crossed;
        return crossed;
    }

    private bool Holds(PhysicsSpace space, PhysicsBody other)
    {
        foreach (ref readonly var hull in Hulls)
        {
            var pieces = space.FindPieces(hull.Bounds.ToWorld(Pose), default, other);
            if (SpaceQueries.Overlaps(SpaceQueries.Inset(hull), Pose, pieces))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether one body went into another and out again within the tick.</summary>
    private static bool Passed(PhysicsSpace space, PhysicsBody mover, PhysicsBody other)
    {
        var back = mover.PreviousPose.Position - mover.Pose.Position
            - (other.PreviousPose.Position - other.Pose.Position);
        foreach (ref readonly var hull in mover.Hulls)
        {
            var sweep = new HullSweep(space, [hull.Rounded(HullSweep.Skin)], mover.Pose) { LeavesOverlaps = true };
            if (sweep.Cast(back, space.FindPieces(sweep.Bounds, back, other), out var hit)
                && hit.Travel < back.Length - HullSweep.Skin)
            {
                return true;
            }
        }

        return false;
    }
}
