namespace RetroEngine;

/// <summary>Feeds a replay's input to an app, and reports the first tick at which the app goes another way.</summary>
internal sealed class ReplayPlayer(App app, Replay replay)
{
    private int _nextEvent;

    public Replay Replay => replay;

    public int? DriftTick { get; private set; }

    /// <summary>Puts the recorded events of a tick, counted from 0, in place of the live ones.</summary>
    public void ReplaceEvents(int tick, List<InputEvent> events)
    {
        if (tick >= replay.Ticks)
        {
            return;
        }

        events.Clear();
        while (_nextEvent < replay.Events.Count && replay.Events[_nextEvent].Tick <= tick)
        {
            events.Add(replay.Events[_nextEvent].Event);
            _nextEvent++;
        }
    }

    /// <summary>Whether the state after some ticks is to be compared with the recorded one.</summary>
    public bool HasChecksum(int ticks) => DriftTick is null && ticks <= replay.Checksums.Count;

    public void Compare(int ticks, ushort checksum)
    {
        if (checksum != replay.Checksums[ticks - 1])
        {
            ReportDrift(ticks, "the game's state differs from the recorded one");
        }
    }

    public void QuitIfOver(int ticks)
    {
        if (ticks == replay.Ticks)
        {
            app.Quit();
        }
        else if (app.IsQuitting && ticks < replay.Ticks && DriftTick is null)
        {
            ReportDrift(ticks, "the game quit before the replay's end");
        }
    }

    private void ReportDrift(int ticks, string cause)
    {
        DriftTick = ticks;
        app.Log.Write($"the replay drifted at tick {ticks}: {cause}; {Advice()}");
    }

    private string Advice()
    {
        if (replay.Game != app.Project.Name)
        {
            return $"it was recorded with the game '{replay.Game}', and this is '{app.Project.Name}'";
        }

        return replay.Engine == Replay.ThisEngine
            ? "check that the game and its mods are the same"
            : $"it was recorded with RetroEngine {replay.Engine}, and this is {Replay.ThisEngine}";
    }
}
