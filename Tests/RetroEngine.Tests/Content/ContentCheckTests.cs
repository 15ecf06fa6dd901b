namespace RetroEngine.Tests;

public class ContentCheckTests
{
    [Fact]
    public void One_run_reports_every_fault_of_every_file()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\nProbe = { sped = 1, lives = 'x', rules = 'no.toml', friend = 'Nobody' }\nGhost = {}")
            .With("project.toml", "main_scene = 'main.scene.toml'\ncolour = 1")
            .With("unused/a.scene.toml", "[[node]]\npath = 'B'\ninstance = 'unused/b.scene.toml'")
            .With("unused/b.scene.toml", "[[node]]\npath = 'A'\ninstance = 'unused/a.scene.toml'")
            .With("data.toml", "a = ")
            .With("old.patch.toml", "")
            .With("obj/ignored.toml", "a = ");
        Assert.Equal(
            ["data.toml:1", .. Enumerable.Repeat("main.scene.toml:3", 4), "main.scene.toml:4", "old.patch.toml:1", "project.toml:2", "unused/a.scene.toml:3", "unused/b.scene.toml:3"],
            game.App.Get<ContentCheck>().Run().Select(fault => $"{fault.Location.File}:{fault.Location.Line}"));
    }

    [Fact]
    public void Sound_content_is_silent()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\nProbe = { next = 'main.scene.toml', friend = '/Elsewhere' }");
        Assert.Empty(game.App.Get<ContentCheck>().Run());
    }
}
