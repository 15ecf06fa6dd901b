using RetroEngine.Lua;

namespace Mirrorkeep.Tests;

/// <summary>The real game with its real content, stepped by a test.</summary>
internal sealed class Keep : ISteppedGame, IDisposable
{
    private readonly StringWriter _log = new();

    public Keep(string? level = null, string[]? mods = null, string? userFolder = null, Replay? replay = null)
    {
        var options = new AppOptions
        {
            Content = FileSource.Open(ContentFolder),
            Scene = level is null ? null : FileOf(level),
            UserFolder = userFolder,
            Threads = 1,
            Log = _log,
        };
        App = new App(replay?.Configure(options) ?? options);
        App.AddPlugin(new LuaPlugin()).AddPlugin(new MirrorkeepPlugin());
        App.Mods.Load((mods ?? []).Select(mod => Repository.PathOf($"Content/Mods/{mod}")));
    }

    public static string ContentFolder => Repository.PathOf("Content/Mirrorkeep");

    public static string[] Levels => ["courtyard", "hall", "crypt", "marsh", "tower", "summit"];

    public App App { get; }

    public string Log => _log.ToString();

    public Node Hero => this["Hero"];

    public Vector3 Feet => Hero.GlobalPosition3D;

    public Node this[string path] => this.Start().App.Tree.Scene[path];

    public static string FileOf(string level) => $"levels/{level}.scene.toml";

    /// <summary>Travels to the start of a level, and waits for the fade to end.</summary>
    public Keep Enter(string level)
    {
        App.Adventure.Travel(FileOf(level));
        return this.Tick(70);
    }

    /// <summary>Puts the hero somewhere, facing -z, and lets him land.</summary>
    public Keep StandAt(float x, float y, float z)
    {
        Hero.Get<Transform3D>() = new Transform3D { Position = new Vector3(x, y, z) };
        FollowCamera.CutTo(this["Camera"], Hero);
        return this.Tick(10);
    }

    public void Dispose()
    {
        App.Dispose();
        _log.Dispose();
    }
}
