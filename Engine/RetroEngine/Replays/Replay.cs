namespace RetroEngine;

/// <summary>Everything from outside that the ticks of one run read, from which the run can be played again.</summary>
public sealed class Replay
{
    internal Replay()
    {
    }

    /// <summary>How many ticks it lasts.</summary>
    public int Ticks { get; internal set; }

    internal static string ThisEngine { get; } = typeof(Replay).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>The version of the engine that recorded it.</summary>
    internal string Engine { get; set; } = ThisEngine;

    /// <summary>The name of the project that recorded it.</summary>
    internal string Game { get; set; } = "";

    internal long Seed { get; set; }

    internal string? Scene { get; set; }

    internal Vector2I Size { get; set; }

    internal string? Look { get; set; }

    internal ModRecord Mods { get; set; } = new([], []);

    internal UserSnapshot UserData { get; init; } = new();

    /// <summary>The input, in order, with the index of the tick that consumed each event.</summary>
    internal List<(int Tick, InputEvent Event)> Events { get; } = new(1024);

    /// <summary>Sixteen bits of the state's hash after each tick; empty if they were not taken.</summary>
    internal List<ushort> Checksums { get; } = [];

    /// <summary>
    /// Reads a replay; a file that is missing, damaged or too new is a <see cref="ContentException"/>.
    /// </summary>
    public static Replay Load(string path)
    {
        try
        {
            return ReplayFormat.Decode(File.ReadAllBytes(path));
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new ContentException(path, "there is no such replay; make one with --record");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or UserDataException)
        {
            throw new ContentException(path, $"cannot read the replay: {error.Message}");
        }
    }

    /// <summary>
    /// Options for an app that plays this replay, quits at its end and leaves the player's files alone.
    /// </summary>
    public AppOptions Configure(AppOptions options) => options with
    {
        FirstPlugin = new PlaybackPlugin(this),
        Seed = Seed,
        Scene = Scene,
        Size = Size,
        Look = Look,
        WatchFiles = false,
    };

    /// <summary>Writes the replay, whole or not at all.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be written.</exception>
    public void Save(string path) => AtomicFile.Write(path, ReplayFormat.Encode(this));
}
