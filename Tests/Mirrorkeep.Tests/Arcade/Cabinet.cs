using RetroEngine.Lua;

namespace Mirrorkeep.Tests;

/// <summary>The arcade's files as a project of their own, so that none of the keep's C# is there to lean on.</summary>
internal sealed class Cabinet : ISteppedGame, IDisposable
{
    private readonly StringWriter _log = new();

    public Cabinet(string scene = "arcade")
    {
        var files = new MemorySource();
        string content = Keep.ContentFolder;
        string[] ownFiles = Directory.GetFiles(Path.Combine(content, "arcade"), "*", SearchOption.AllDirectories);
        foreach (string file in ownFiles.Append(Path.Combine(content, "music/arcade.mod")))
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

    public Cabinet PassTitle() => this.Tick(5).Press("jump").Tick(5);

    public Cabinet PutWick(Vector2 position)
    {
        Wick.Get<Transform2D>().Position = position;
        return this.Tick();
    }

    public void Dispose()
    {
        App.Dispose();
        _log.Dispose();
    }
}
