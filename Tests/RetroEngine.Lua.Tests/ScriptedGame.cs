namespace RetroEngine.Lua.Tests;

/// <summary>A game in memory with scripts, whose printed lines are kept.</summary>
internal sealed class ScriptedGame : IDisposable
{
    private readonly StringWriter _output = new();
    private readonly List<string> _modFolders = [];
    private TempFolder? _folder;

    public ScriptedGame(string scene, AppOptions? options = null)
    {
        Game = new TestGame(scene, options);
        App.AddPlugin(new LuaPlugin { Output = _output });
    }

    public TestGame Game { get; }

    public App App => Game.App;

    public string Log => Game.Log;

    public string[] Printed => _output.ToString().Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);

    public Node this[string path] => Tick(0).Game[path];

    /// <summary>A game with one node, Hero, that runs main.lua and has some other components.</summary>
    public static ScriptedGame Of(string script, string components = "", AppOptions? options = null) =>
        new ScriptedGame(NodeWith("Hero", "main.lua") + components, options).With("main.lua", script);

    public static string NodeWith(string path, string script) =>
        $"[[node]]\npath = \"{path}\"\nScript = {{ file = \"{script}\" }}\n";

    /// <summary>Runs the body of a ready function, in which nothing may fail, and gives what it printed.</summary>
    public static string[] Run(string body, string components = "", int ticks = 1)
    {
        using var game = Of($"function ready(self) {body}\nend", components).Tick(ticks);
        Assert.Equal("", game.Log);
        return game.Printed;
    }

    public ScriptedGame With(string path, string text)
    {
        Game.With(path, text);
        return this;
    }

    /// <summary>Adds a mod that gives the main scene a node, named as the mod, which runs a script.</summary>
    public ScriptedGame WithMod(string id, string script, params (string Path, string Text)[] files)
    {
        _folder ??= new TempFolder();
        _folder.Write($"{id}/mod.toml", $"id = \"{id}\"\nversion = \"1.0.0\"\n");
        _folder.Write($"{id}/main.patch.toml", NodeWith(id, $"{id}.lua"));
        _folder.Write($"{id}/{id}.lua", script);
        Array.ForEach(files, file => _folder.Write($"{id}/{file.Path}", file.Text));
        _modFolders.Add(_folder.PathOf(id));
        return this;
    }

    /// <summary>Lowers the limits, so that a test of them is quick.</summary>
    public ScriptedGame WithSmallLimits()
    {
        App.ScriptLimits.InstructionsPerTick = 1_000_000;
        App.ScriptLimits.MemoryBytes = 4 << 20;
        App.ScriptLimits.Nodes = 500;
        return this;
    }

    /// <summary>Changes a file of the running game.</summary>
    public ScriptedGame Edit(string path, string text)
    {
        Game.With(path, text);
        App.GetService<HotReload>().Reload(new HashSet<string> { path });
        return this;
    }

    /// <summary>Changes a file of one of the running game's mods.</summary>
    public ScriptedGame EditMod(string id, string path, string text)
    {
        _folder!.Write($"{id}/{path}", text);
        App.GetService<HotReload>().Reload(new HashSet<string> { path });
        return this;
    }

    public ScriptedGame Tick(int count = 1)
    {
        if (!App.IsStarted)
        {
            App.Mods.Load(_modFolders);
        }

        Game.Start().Tick(count);
        return this;
    }

    public void Dispose()
    {
        Game.Dispose();
        _output.Dispose();
        _folder?.Dispose();
    }
}
