namespace RetroEngine;

/// <summary>An area: it blocks nothing, and knows what is inside it.</summary>
internal sealed class SensorBody(Entity entity) : TouchingBody(entity, BodyKinds.Area)
{
    public BodyKinds Senses { get; set; }

    public bool Sweeps { get; set; }

    /// <summary>The bodies inside it, without areas.</summary>
    public int BodyCount { get; private set; }

    /// <summary>The bodies and areas inside it.</summary>
    public int HeldCount { get; private set; }

    /// <summary>Looks for what is inside it; returns false if it had to leave some out for lack of room.</summary>
    public bool Sense(PhysicsSpace space, int room, List<TouchEvent> events)
    {
        IsDisturbed = false;
        BodyCount = 0;
        space.Meter.Begin();
        var filter = new BodyFilter(Mask, Senses, Entity);
        int found = 0;
        foreach (var other in Geometry is null || Senses == 0 ? [] : space.FindBodies(Bounds))
        {
            if (!filter.Accepts(other) || !space.Meter.TryStep() || !Detects(space, other))
            {
                continue;
            }

            found++;
            if (found > room)
            {
                break;
            }

            Touching.Note(other);
            BodyCount += other.Kind == BodyKinds.Area ? 0 : 1;
        }

        Touching.Commit(this, events);
        HeldCount = Touching.Bodies.Length;
        return found <= room;
    }

    private bool Detects(PhysicsSpace space, PhysicsBody other)
    {
        if (Holds(space, other))
        {
            return true;
        }

        // What has only passed through must be seen to have left in the next tick, however far away it is by then.
        bool crossed = !Touching.Contains(other) && HasCrossed(space, other);
        IsDisturbed |= crossed;
        return crossed;
    }

    private bool HasCrossed(PhysicsSpace space, PhysicsBody other) => HasMoved
        ? Passed(space, this, other)
        : other is { HasMoved: true, Kind: not BodyKinds.Static } && Passed(space, other, this);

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
