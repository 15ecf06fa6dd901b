using RetroEngine.Lua;

namespace Mirrorkeep.Tests;

/// <summary>The arcade's files as a project of their own, so that none of the keep's C# is there to lean on.</summary>
internal sealed class Cabinet : IDisposable
{
    private readonly StringWriter _log = new();

    public Cabinet(string scene = "arcade")
    {
        var files = new MemorySource();
        string content = Repository.PathOf("Content/Mirrorkeep");
        foreach (string file in Directory.GetFiles(Path.Combine(content, "arcade"), "*", SearchOption.AllDirectories)
            .Append(Path.Combine(content, "music/arcade.mod")))
        {
            files.Write(Path.GetRelativePath(content, file).Replace('\\', '/'), File.ReadAllBytes(file));
        }

        files.Write("project.toml", $"""
            format = 1
            main_scene = "arcade/{scene}.scene.toml"
            [input]
            left = ["key:a"]
            right = ["key:d"]
            jump = ["key:space"]
            use = ["key:e"]
            """);
        App = new App(new AppOptions { Content = files, Threads = 1, Log = _log });
        App.AddPlugin(new LuaPlugin()).Start();
        App.Tree.Root.Connect("arcade_won", _ => Outcomes.Add("won"));
        App.Tree.Root.Connect("arcade_left", _ => Outcomes.Add("left"));
    }

    public App App { get; }

    public string Log => _log.ToString();

    public List<string> Outcomes { get; } = [];

    public Node Wick => App.Tree.Scene["Level/Things/Wick"];

    public CharacterBody2D Body => Wick.Get<CharacterBody2D>();

    public Cabinet Tick(int count = 1)
    {
        for (int i = 0; i < count; i++)
        {
            App.Tick();
        }

        return this;
    }

    public Cabinet Hold(string action, bool isHeld = true)
    {
        App.Input.Send(InputEvent.Action(action, isHeld ? 1 : 0));
        return this;
    }

    public Cabinet Press(string action) => Hold(action).Tick().Hold(action, false).Tick();

    public Cabinet PassTitle() => Tick(5).Press("jump").Tick(5);

    /// <summary>Ticks until something is so, and fails if five seconds are not enough.</summary>
    public Cabinet Until(Func<bool> isSo)
    {
        for (int i = 0; i < 300 && !isSo(); i++)
        {
            Tick();
        }

        Assert.True(isSo());
        return this;
    }

    public Cabinet PutWick(Vector2 position)
    {
        Wick.Get<Transform2D>().Position = position;
        return Tick();
    }

    public void Dispose()
    {
        App.Dispose();
        _log.Dispose();
    }
}
