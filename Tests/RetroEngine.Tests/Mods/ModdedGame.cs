using System.IO.Compression;

namespace RetroEngine.Tests;

/// <summary>A game on disk, with a user folder, whose scene has a Hero and a Door.</summary>
internal sealed class ModdedGame : IDisposable
{
    private readonly StringWriter _log = new();
    private readonly List<App> _apps = [];

    public ModdedGame()
    {
        Folder.Write("game/project.toml", "name = \"Modded\"\nmain_scene = \"main.scene.toml\"");
        Folder.Write("game/main.scene.toml", """
            [[node]]
            path = "Hero"
            Transform2D = {}

            [[node]]
            path = "Door"
            instance = "door.scene.toml"

            [[node]]
            path = "Door/Knob"
            Transform2D = { rotation = 1 }
            """);
        Folder.Write("game/door.scene.toml", "[[node]]\npath = \"Knob\"\nTransform2D = {}");
        Folder.Write("game/rules.toml", "[bat]\nspeed = 1\nhealth = 2");
    }

    public TempFolder Folder { get; } = new();

    public string Log => _log.ToString();

    public static (string, string) HeroPatch(string fields) =>
        ("main.patch.toml", $"[[node]]\npath = \"Hero\"\nTransform2D = {{ {fields} }}");

    /// <summary>Writes a mod that is named as its folder, and gives the folder.</summary>
    public string Mod(string folder, string manifest = "", params (string Path, string Text)[] files)
    {
        string version = manifest.Contains("version") && !manifest.Contains("requires") ? "" : "version = \"1.2.0\"\n";
        Folder.Write($"{folder}/mod.toml", $"format = 1\nid = \"{Path.GetFileName(folder)}\"\n{version}{manifest}");
        Array.ForEach(files, file => Folder.Write($"{folder}/{file.Path}", file.Text));
        return Folder.PathOf(folder);
    }

    public string Zip(string folder, string file, bool withTopFolder)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Folder.PathOf(file))!);
        ZipFile.CreateFromDirectory(folder, Folder.PathOf(file), CompressionLevel.Fastest, withTopFolder);
        return Folder.PathOf(file);
    }

    public App Create(Replay? replay = null)
    {
        var options = new AppOptions
        {
            Content = new FolderSource(Folder.PathOf("game")),
            UserFolder = Folder.PathOf("user"),
            Log = _log,
            Threads = 1
        };
        _apps.Add(new App(replay?.Configure(options) ?? options));
        return _apps[^1];
    }

    public App Start(params string[] mods) => Start(null, mods);

    public App Start(Replay? replay, params string[] mods)
    {
        var app = Create(replay);
        app.Mods.Load(mods);
        app.Start();
        return app;
    }

    public List<Fault> Check(params string[] mods)
    {
        var app = Create();
        app.Mods.Load(mods, installed: false);
        return app.GetService<ContentCheck>().Run();
    }

    public void Dispose()
    {
        _apps.ForEach(app => app.Dispose());
        _log.Dispose();
        Folder.Dispose();
    }
}
