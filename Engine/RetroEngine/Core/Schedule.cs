namespace RetroEngine;

/// <summary>The systems of each phase, in order.</summary>
internal sealed class Schedule
{
    private readonly Entry[][] _phases = [.. Enum.GetValues<Phase>().Select(_ => Array.Empty<Entry>())];

    public ReadOnlySpan<Entry> this[Phase phase] => _phases[(int)phase];

    // A new array each time lets a running system add another.
    public void Add(Phase phase, Action<App> run, int order, bool whilePaused) =>
        _phases[(int)phase] =
            [.. _phases[(int)phase].Append(new Entry(run, order, whilePaused)).OrderBy(entry => entry.Order)];

    internal readonly record struct Entry(Action<App> Run, int Order, bool WhilePaused);
}
