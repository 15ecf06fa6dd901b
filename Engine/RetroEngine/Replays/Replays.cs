namespace RetroEngine;

/// <summary>
/// Records every run, so that a crash can leave its replay, and plays a replay if the app was given one.
/// </summary>
public sealed class Replays
{
    private readonly App _app;
    private readonly Replay? _playing;
    private int _nextEvent;

    internal Replays(App app)
    {
        _app = app;
        app.TryGetService(out _playing);
        Recording = new Replay { UserData = app.GetService<UserFiles>().Snapshot };
    }

    /// <summary>This run so far; it grows with each tick.</summary>
    public Replay Recording { get; }

    /// <summary>
    /// Whether the recording gets a checksum of each tick, by which a drift is found; set it before the first.
    /// </summary>
    public bool RecordsChecksums
    {
        get;
        set => field = Recording.Ticks == 0
            ? value
            : throw new InvalidOperationException("checksums can be turned on or off only before the first tick");
    }

    /// <summary>The first tick, counted from 1, whose state differed from that in the replay being played.</summary>
    public int? DriftTick { get; private set; }

    internal bool IsPlaying => _playing is not null;

    internal void Begin()
    {
        var options = _app.Options;
        (Recording.Game, Recording.Size) = (_app.Project.Name, _app.Project.Size);
        (Recording.Seed, Recording.Scene, Recording.Look) = (options.Seed, options.Scene, options.Look);
        Recording.Mods = _app.Mods.Record();
        if (_playing is { Ticks: 0 })
        {
            _app.Quit();
        }
    }

    internal void BeginTick(List<InputEvent> events)
    {
        var tick = Recording.Ticks++;
        if (_playing is not null && tick < _playing.Ticks)
        {
            events.Clear();
            for (; _nextEvent < _playing.Events.Count && _playing.Events[_nextEvent].Tick <= tick; _nextEvent++)
            {
                events.Add(_playing.Events[_nextEvent].Event);
            }
        }

        foreach (var inputEvent in events)
        {
            Recording.Events.Add((tick, inputEvent));
        }
    }

    internal void EndTick()
    {
        var ticks = Recording.Ticks;
        var expected = DriftTick is null && ticks <= _playing?.Checksums.Count ? _playing.Checksums[ticks - 1] : -1;
        if (RecordsChecksums || expected >= 0)
        {
            var hash = _app.StateHash();
            var checksum = (ushort)(hash ^ (hash >> 16) ^ (hash >> 32) ^ (hash >> 48));
            if (RecordsChecksums)
            {
                Recording.Checksums.Add(checksum);
            }

            if (expected >= 0 && checksum != expected)
            {
                ReportDrift("the game's state differs from the recorded one");
            }
        }

        if (_app.IsQuitting && ticks < _playing?.Ticks && DriftTick is null)
        {
            ReportDrift("the game quit before the replay's end");
        }

        if (ticks == _playing?.Ticks)
        {
            _app.Quit();
        }
    }

    private void ReportDrift(string cause)
    {
        DriftTick = Recording.Ticks;
        var advice = _playing?.Engine == Replay.ThisEngine
            ? "check that the game and its mods are the same"
            : $"it was recorded with RetroEngine {_playing?.Engine}, and this is {Replay.ThisEngine}";
        _app.Log.Write($"the replay drifted at tick {DriftTick}: {cause}; {advice}");
    }
}
