namespace RetroEngine;

/// <summary>
/// Records every run, so that a crash can leave its replay, and plays a replay if the app was given one.
/// </summary>
public sealed class Replays
{
    // Room for this long from the start keeps the list from growing in small steps during play.
    private const int ExpectedTicks = 10 * 60 * GameTime.TicksPerSecond;

    private readonly App _app;
    private readonly ReplayPlayer? _player;

    internal Replays(App app)
    {
        _app = app;
        _player = app.TryGetService(out Replay? replay) ? new ReplayPlayer(app, replay) : null;
        Recording = new Replay { UserData = app.GetService<UserFiles>().Snapshot };
    }

    /// <summary>This run so far; it grows with each tick.</summary>
    public Replay Recording { get; }

    /// <summary>Whether the recording gets a checksum of each tick, by which a drift is found.</summary>
    /// <exception cref="InvalidOperationException">It is set after the first tick.</exception>
    public bool RecordsChecksums
    {
        get;
        set
        {
            if (Recording.Ticks > 0)
            {
                throw new InvalidOperationException("checksums can be turned on or off only before the first tick");
            }

            field = value;
            Recording.Checksums.Capacity = value ? ExpectedTicks : 0;
        }
    }

    /// <summary>The first tick, counted from 1, whose state differed from that in the replay being played.</summary>
    public int? DriftTick => _player?.DriftTick;

    /// <summary>The replay that supplies the input, if one does.</summary>
    internal Replay? Playing => _player?.Replay;

    internal void Begin()
    {
        Recording.Game = _app.Project.Name;
        Recording.Size = _app.Project.Size;
        Recording.Seed = _app.Options.Seed;
        Recording.Scene = _app.Options.Scene;
        Recording.Look = _app.Options.Look;
        Recording.Mods = _app.Mods.Record();
        _player?.QuitIfOver(ticks: 0);
    }

    internal void BeginTick(List<InputEvent> events)
    {
        int tick = Recording.Ticks++;
        _player?.ReplaceEvents(tick, events);
        foreach (var inputEvent in events)
        {
            Recording.Events.Add((tick, inputEvent));
        }
    }

    internal void EndTick()
    {
        int ticks = Recording.Ticks;
        bool isChecked = _player?.HasChecksum(ticks) ?? false;
        ushort checksum = RecordsChecksums || isChecked ? Fold(_app.StateHash()) : default;
        if (RecordsChecksums)
        {
            Recording.Checksums.Add(checksum);
        }

        if (isChecked)
        {
            _player?.Compare(ticks, checksum);
        }

        _player?.QuitIfOver(ticks);
    }

    private static ushort Fold(ulong hash) => (ushort)(hash ^ (hash >> 16) ^ (hash >> 32) ^ (hash >> 48));
}
