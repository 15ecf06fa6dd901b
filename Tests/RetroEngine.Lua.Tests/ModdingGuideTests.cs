using System.IO.Compression;
using System.Text.RegularExpressions;

namespace RetroEngine.Lua.Tests;

public sealed partial class ModdingGuideTests
{
    [Fact]
    public void The_mod_that_the_guide_builds_is_sound_and_plays_from_a_zip()
    {
        using var folder = new TempFolder();
        using var log = new StringWriter();
        string guide = File.ReadAllText(Repository.PathOf("docs/modding.md"));
        foreach (var groups in NamedListing().Matches(guide[..guide.IndexOf("## Installing", StringComparison.Ordinal)])
            .Select(match => match.Groups))
        {
            folder.Write($"multiball/{groups["file"].Value}", groups["text"].Value);
        }

        Directory.CreateDirectory(folder.PathOf("user/mods"));
        ZipFile.CreateFromDirectory(
            folder.PathOf("multiball"),
            folder.PathOf("user/mods/multiball.zip"),
            CompressionLevel.Fastest,
            includeBaseDirectory: true);
        using var app = new App(new AppOptions
        {
            Content = new FolderSource(Repository.PathOf("Content/Examples/brickfall")),
            UserFolder = folder.PathOf("user"),
            Scene = "game.scene.toml",
            Threads = 1,
            Log = log,
        });
        app.AddPlugin(new LuaPlugin()).Mods.Load([]);
        app.Start();

        app.Input.Send(InputEvent.Action("launch", 1));
        while (app.Tree.InGroup("balls").Count < 2 && app.Time.Ticks < 200)
        {
            app.Tick();
        }

        Assert.Equal("", log.ToString());
        Assert.Equal(2, app.Tree.InGroup("balls").Count);
        Assert.Equal(5, app.Tree.Scene["Lives"].Get<Label>().Value);
        Assert.Equal(Color.Parse("#ffd040"), app.Tree.Scene["Paddle"].Get<Shape2D>().Color);
    }

    // The first file that a paragraph names, and the listing that follows it.
    [GeneratedRegex(@"`(?<file>[\w/.-]+\.(toml|lua))`([^\n]|\n(?!\n))*\n\n *```(toml|lua)\n(?<text>[^`]*)```")]
    private static partial Regex NamedListing();
}
