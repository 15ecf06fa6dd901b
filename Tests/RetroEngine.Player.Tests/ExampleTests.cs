using RetroEngine.Lua;

namespace RetroEngine.Player.Tests;

/// <summary>Plays each project in Content/Examples, and compares its last frame with its screenshot.png.</summary>
public class ExampleTests
{
    /// <summary>The one example that has a picture for each look.</summary>
    public const string LooksExample = "looks";

    private const string Picture = "screenshot.png";
    private const int Frames = 30;

    private static readonly string Examples = Repository.PathOf("Content/Examples");

    public static TheoryData<string> Pictured => [.. Directory.GetDirectories(Examples)
        .Select(folder => Path.GetFileName(folder))
        .Where(name => name != LooksExample)
        .Where(name => File.Exists(Path.Combine(Examples, name, Picture)) || Screenshots.IsUpdating(name))
        .Order(StringComparer.Ordinal)];

    public static TheoryData<string> Looks => ["clean", "ps1", "n64", "dos", "gameboy", "dusk"];

    [Theory]
    [MemberData(nameof(Pictured))]
    public void An_example_draws_its_screenshot(string name) => Compare(name, Picture);

    [Theory]
    [MemberData(nameof(Looks))]
    public void A_look_draws_its_screenshot(string look) => Compare(LooksExample, $"screenshots/{look}.png", look);

    private static void Compare(string name, string picture, string? look = null)
    {
        using var log = new StringWriter();
        var content = new FolderSource(Path.Combine(Examples, name));
        using var app = new App(new AppOptions { Content = content, Look = look, Threads = 2, Log = log });
        app.AddPlugin(new LuaPlugin());
        for (int frame = 0; frame < Frames; frame++)
        {
            app.Tick();
            app.Draw();
        }

        Assert.Equal("", log.ToString());
        if (Screenshots.Difference(
            app.Screen.Screenshot(), Path.Combine(Examples, name, picture), name) is { } difference)
        {
            Assert.Fail(difference);
        }
    }
}
