using System.Text.Json;

namespace RetroEngine.Player.Tests;

/// <summary>A project on disk for the probe game, with a user's folder of its own.</summary>
internal sealed class ProbeProject : IDisposable
{
    public const string Scene = """
        [[node]]
        path = "Camera"
        Environment = { background = "#ff00ff", ambient = "#ffffff" }
        Transform3D = { position = [0, 0, 5] }
        Camera3D = {}

        [[node]]
        path = "Hero"
        Transform3D = {}
        Mesh3D = { shape = "box" }

        """;

    public ProbeProject()
    {
        Folder.Write("game/main.scene.toml", Scene);
        Folder.Write("game/project.toml", """
            name = "Probe"
            main_scene = "main.scene.toml"
            display = { size = [320, 240], window_scale = 1 }
            input = { type = "key:f2", smooth = "key:f3" }
            """);
    }

    public TempFolder Folder { get; } = new();

    public static (string State, string Frame) Hashes(string output)
    {
        using var stats = JsonDocument.Parse(output.Trim().Split('\n')[^1]);
        var root = stats.RootElement;
        return (root.GetProperty("state_hash").ToString(), root.GetProperty("frame_hash").ToString());
    }

    /// <summary>What to give <c>dotnet</c> to play it in another process.</summary>
    public string[] Command(params string[] flags) =>
    [
        Path.Combine(AppContext.BaseDirectory, "RetroEngine.ProbeGame.dll"),
        Folder.PathOf("game"), "--user-dir", Folder.PathOf("user"), .. flags,
    ];

    /// <summary>Plays it headless in this process.</summary>
    public (int ExitCode, string Output, string Errors) Play(PlayerOptions options, Action<App>? configure = null)
    {
        using StringWriter output = new(), errors = new();
        var run = new GameRun(options with { Headless = true, UserFolder = Folder.PathOf("user") }, output, errors);
        return (run.Play(Folder.PathOf("game"), configure), output.ToString(), errors.ToString());
    }

    public void Dispose() => Folder.Dispose();
}
