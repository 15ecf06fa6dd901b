namespace RetroEngine;

/// <summary>
/// Bounds what content can make a system do in each tick. It counts steps and not time, so that every machine draws
/// the line in the same place. Steps that are not used are saved up for a burst, and an overdraft is paid back.
/// </summary>
/// <param name="stepsPerTick">The most steps a tick, in the long run.</param>
/// <param name="ticksSaved">How many ticks' steps can be saved up.</param>
internal sealed class WorkBudget(long stepsPerTick, int ticksSaved)
{
    private long _used;

    public bool IsSpent => _used >= stepsPerTick * ticksSaved;

    public void Spend(long steps) => _used += steps;

    /// <summary>Adds one tick's steps.</summary>
    public void Refill() => _used = Math.Max(_used - stepsPerTick, 0);

    /// <summary>Forgives what has been spent, as when a scene is left.</summary>
    public void Reset() => _used = 0;
}
