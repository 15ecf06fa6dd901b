namespace RetroEngine;

/// <summary>An area: it blocks nothing, and knows what is inside it.</summary>
internal sealed class SensorBody(Entity entity) : PhysicsBody(entity, BodyKinds.Area)
{
    public BodyKinds Senses { get; set; }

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
        bool crossed = !Touching.Contains(other) && WasCrossed(space, other);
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

    /// <summary>Whether a fast body went in and out again within the tick.</summary>
    private bool WasCrossed(PhysicsSpace space, PhysicsBody other)
    {
        if (!other.HasMoved || other.Kind is not (BodyKinds.Character or BodyKinds.Rigid))
        {
            return false;
        }

        var back = other.PreviousPose.Position - other.Pose.Position;
        foreach (ref readonly var hull in other.Hulls)
        {
            var sweep = new HullSweep(space, [hull.Rounded(HullSweep.Skin)], other.Pose) { LeavesOverlaps = true };
            if (sweep.Cast(back, space.FindPieces(sweep.Bounds, back, this), out var hit)
                && hit.Travel < back.Length - HullSweep.Skin)
            {
                return true;
            }
        }

        return false;
    }
}
