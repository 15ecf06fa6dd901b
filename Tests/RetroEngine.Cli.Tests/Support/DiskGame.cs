using RetroEngine.Lua;
using RetroEngine.Tools;

namespace RetroEngine.Cli.Tests;

/// <summary>A project on disk, started in this process with its Lua, its C# and any mods.</summary>
internal sealed class DiskGame : IDisposable
{
    private readonly StringWriter _log = new();

    public DiskGame(string path, AppOptions? options = null, params string[] mods)
    {
        App = new App((options ?? new AppOptions()) with { Content = FileSource.Open(path), Threads = 1, Log = _log });
        App.AddPlugin(new LuaPlugin());
        if (GameCode.Find(path) is not null)
        {
            GameCode.AddTo(App, GameCode.Load(BuiltProgram(path)));
        }

        App.Mods.Load(mods, installed: false);
        App.Start();
    }

    public App App { get; }

    public string Log => _log.ToString();

    public Node this[string path] => App.Tree.Scene[path];

    /// <summary>What the last <c>retro run</c> built, which must be newer than the project's C#.</summary>
    public static string BuiltProgram(string project)
    {
        string[] Find(string folder, string pattern) =>
            Directory.GetFiles(Path.Join(project, folder), pattern, SearchOption.AllDirectories);

        string program = Assert.Single(Find("bin", "Game.dll"));
        var built = File.GetLastWriteTimeUtc(program);
        Assert.DoesNotContain(Find("code", "*.cs"), file => File.GetLastWriteTimeUtc(file) > built);
        return program;
    }

    public void Hold(string action, float strength) => App.Input.Send(InputEvent.Action(action, strength));

    public void Steer(string negative, string positive, float direction)
    {
        Hold(negative, Math.Clamp(-direction, 0, 1));
        Hold(positive, Math.Clamp(direction, 0, 1));
    }

    public void Tick(int count = 1)
    {
        for (int i = 0; i < count; i++)
        {
            App.Tick();
        }
    }

    /// <summary>Ticks until something holds, and fails if that takes over a minute of game time.</summary>
    public void TickUntil(Func<bool> isDone, string what)
    {
        for (int i = 0; !isDone(); i++)
        {
            Assert.True(i < 3600, $"never {what}\n{Log}");
            App.Tick();
        }
    }

    public void Dispose()
    {
        App.Dispose();
        _log.Dispose();
    }
}
