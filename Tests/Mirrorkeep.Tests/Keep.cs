using RetroEngine.Lua;

namespace Mirrorkeep.Tests;

/// <summary>The real game with its real content, stepped by a test.</summary>
internal sealed class Keep : IDisposable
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

    public Node this[string path] => Tick(0).App.Tree.Scene[path];

    public static string FileOf(string level) => $"levels/{level}.scene.toml";

    public Keep Tick(int count = 1)
    {
        if (!App.IsStarted)
        {
            App.Start();
        }

        for (int i = 0; i < count; i++)
        {
            App.Tick();
        }

        return this;
    }

    /// <summary>Puts the hero somewhere, facing -z, and lets him land.</summary>
    public Keep StandAt(float x, float y, float z)
    {
        Hero.Get<Transform3D>() = new Transform3D { Position = new Vector3(x, y, z) };
        FollowCamera.CutTo(this["Camera"], Hero);
        return Tick(10);
    }

    public Keep Hold(string action, bool isHeld = true)
    {
        Tick(0).App.Input.Send(InputEvent.Action(action, isHeld ? 1 : 0));
        return this;
    }

    public Keep Press(string action, int ticks = 1) => Hold(action).Tick(ticks).Hold(action, false).Tick();

    /// <summary>Ticks until something is so, and fails if ten seconds are not enough.</summary>
    public Keep Until(Func<bool> isSo)
    {
        for (int i = 0; i < 600 && !isSo(); i++)
        {
            Tick();
        }

        Assert.True(isSo());
        return this;
    }

    public void Dispose()
    {
        App.Dispose();
        _log.Dispose();
    }
}
