namespace RetroEngine;

/// <summary>Has the areas of one space look around in each tick in which something near them has changed.</summary>
internal sealed class AreaSystem(PhysicsWorld world)
{
    /// <summary>In a pile each area holds all the others, so memory would grow as their number squared.</summary>
    private const int MaxHeld = 200_000;

    /// <summary>What an area can hold even then, so that a pile does not blind the rest of the game.</summary>
    private const int AlwaysHeld = 8;

    private readonly QueryBudget _budget = new(world.App, world.Space.Meter, "areas");
    private long _untoldChanges;

    // Where the last tick ran out of steps, so that all get their turn.
    private int _firstWaiting;

    public void Tick()
    {
        var areas = world.Bodies.Areas;
        bool disturbsAll = _untoldChanges != world.Space.UntoldChanges;
        _untoldChanges = world.Space.UntoldChanges;
        int held = 0;
        foreach (var area in areas)
        {
            area.IsDisturbed |= disturbsAll;
            held += area.HeldCount;
        }

        _budget.Refill();
        int first = _firstWaiting;
        _firstWaiting = 0;
        for (int turn = 0; turn < areas.Count; turn++)
        {
            int index = (first + turn) % areas.Count;
            var area = areas[index];
            if (!area.IsDisturbed || !world.App.Tree[area.Entity].CanProcess)
            {
                continue;
            }

            if (!_budget.TryBegin())
            {
                _firstWaiting = index;
                return;
            }

            held -= area.HeldCount;
            Sense(area, room: Math.Max(MaxHeld - held, AlwaysHeld));
            held += area.HeldCount;
            _budget.End();
        }
    }

    private void Sense(SensorBody area, int room)
    {
        if (!area.Sense(world.Space, room, world.Signals.Touches))
        {
            world.App.WarnOfLimit(
                "areas hold up to 200,000 bodies and areas in all, and see no further ones; part them with layers");
        }

        world.Dimension.WriteBodyCount(world.App.Tree[area.Entity], area.BodyCount);
    }
}
