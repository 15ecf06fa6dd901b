using RetroEngine.Lua;

namespace RetroEngine.Player.Tests;

/// <summary>Plays each project in Content/Examples, and compares its last frame with its screenshot.png.</summary>
public class ExampleTests
{
    private const string Picture = "screenshot.png";
    private const int Frames = 30;

    private static readonly string Examples = Repository.PathOf("Content/Examples");

    public static TheoryData<string> Pictured => [.. Directory.GetDirectories(Examples)
        .Select(folder => Path.GetFileName(folder))
        .Where(name => File.Exists(Path.Combine(Examples, name, Picture)) || Screenshots.IsUpdating(name))
        .Order(StringComparer.Ordinal)];

    [Theory]
    [MemberData(nameof(Pictured))]
    public void An_example_draws_its_screenshot(string name)
    {
        using var log = new StringWriter();
        using var app = new App(
            new AppOptions { Content = new FolderSource(Path.Combine(Examples, name)), Threads = 2, Log = log });
        app.AddPlugin(new LuaPlugin());
        for (int frame = 0; frame < Frames; frame++)
        {
            app.Tick();
            app.Draw();
        }

        Assert.Equal("", log.ToString());
        if (Screenshots.Difference(
            app.Screen.Screenshot(), Path.Combine(Examples, name, Picture), name) is { } difference)
        {
            Assert.Fail(difference);
        }
    }
}
