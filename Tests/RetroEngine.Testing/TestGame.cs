using System.Reflection;

namespace RetroEngine.Testing;

/// <summary>An app over files in memory, for tests that step a real scene tree.</summary>
public sealed class TestGame : IDisposable
{
    public const string MainScene = "main.scene.toml";

    private readonly StringWriter _log = new();

    /// <param name="scene">
    /// The text of the main scene; other files are added with <see cref="With(string, string)"/>.
    /// </param>
    /// <param name="options">Options other than the content and the log.</param>
    public TestGame(string scene = "", AppOptions? options = null)
    {
        With(MainScene, scene).With("project.toml", $"format = 1\nmain_scene = \"{MainScene}\"\n");
        App = new App(
            (options ?? new AppOptions { Threads = 1 }) with { Content = Files, Log = _log, WatchFiles = true });
        if (Assembly.GetEntryAssembly() is { } tests)
        {
            App.AddComponents(tests);
        }
    }

    public MemorySource Files { get; } = new();

    public App App { get; }

    /// <summary>Everything that the app has logged.</summary>
    public string Log => _log.ToString();

    /// <summary>The node at a path from the scene's root. It starts the app if need be.</summary>
    public Node this[string path] => Start().App.Tree.Scene[path];

    public TestGame With(string path, string text)
    {
        Files.Write(path, text);
        return this;
    }

    public TestGame With(string path, byte[] bytes)
    {
        Files.Write(path, bytes);
        return this;
    }

    public TestGame Start()
    {
        if (!App.IsStarted)
        {
            App.Start();
        }

        return this;
    }

    public TestGame Tick(int count = 1)
    {
        for (int i = 0; i < count; i++)
        {
            App.Tick();
        }

        return this;
    }

    public void Dispose()
    {
        App.Dispose();
        _log.Dispose();
    }
}
