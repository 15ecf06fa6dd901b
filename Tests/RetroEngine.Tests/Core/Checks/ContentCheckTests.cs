namespace RetroEngine.Tests;

public class ContentCheckTests
{
    [Fact]
    public void One_run_reports_every_fault_of_every_file()
    {
        using var game = new TestGame(
            "[[node]]\npath = 'A'\nProbe = { sped = 1, lives = 'x', rules = 'no.toml', friend = 'Nobody' }\nGhost = {}")
            .With("project.toml", "main_scene = 'main.scene.toml'\ncolour = 1")
            .With("unused/a.scene.toml", "[[node]]\npath = 'B'\ninstance = 'unused/b.scene.toml'")
            .With("unused/b.scene.toml", "[[node]]\npath = 'A'\ninstance = 'unused/a.scene.toml'")
            .With("data.toml", "a = ")
            .With("old.patch.toml", "")
            .With("obj/ignored.toml", "a = ");
        Assert.Equal(
            ["data.toml:1", .. Enumerable.Repeat(
                "main.scene.toml:3",
                4), "main.scene.toml:4", "old.patch.toml:1", "project.toml:2",  "unused/b.scene.toml:3"],
            game.App.GetService<ContentCheck>().Run().Select(fault => $"{fault.Location.File}:{fault.Location.Line}"));
    }

    [Fact]
    public void Sound_content_is_silent()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\nProbe = { next = 'main.scene.toml', friend = '/A' }");
        Assert.Empty(game.App.GetService<ContentCheck>().Run());
    }

    [Theory]
    [InlineData("Connections = { signals = [{ signal = 'x', method = ^'hid' }] }", "did you mean 'hide'?")]
    [InlineData("Connections = { signals = [{ signal = 'x', method = 'spawn', argument = ^'no' }] }", "'no'")]
    [InlineData("Timer = {}\nConnections = { signals = [{ signal = ^'timout', method = 'hide' }] }", "'timeout'?")]
    [InlineData("Control = { style = ^'titel' }", "did you mean 'title'?")]
    [InlineData("Modal = { action = ^'ui_puase' }", "did you mean 'ui_pause'?")]
    [InlineData("Label = { text = ^'Press {input:jump}' }", "unknown action 'jump'")]
    [InlineData("Camera2D = { follow = ^'/Playr' }", "no node '/Playr' in main.scene.toml; did you mean 'Player'?")]
    [InlineData("AnimationPlayer = { clip = ^'run' }", "no clip 'run'")]
    [InlineData("TileMap = { cells = ^'1 q' }", "TileMap")]
    [InlineData("Sound2D = { bus = ^'musik' }", "did you mean 'music'?")]
    [InlineData("Mirror = ^{}", "no Mesh3D")]
    public void A_name_that_leads_nowhere_is_reported_where_it_is_written(string marked, string message)
    {
        const string Outer =
            "[[node]]\npath = 'A'\ninstance = 'main.scene.toml'\n[[node]]\npath = 'A/Player'\nGroups = {}";
        string patch = $"[[node]]\npath = 'Player'\n{marked}";
        string[] before = patch.Split('^')[0].Split('\n');
        using var game = new TestGame("[[node]]\npath = 'Player'")
            .With("main.patch.toml", patch.Replace("^", ""))
            .With("outer.scene.toml", Outer);

        var fault = Assert.Single(game.App.GetService<ContentCheck>().Run());

        Assert.Equal(new SourceLocation("main.patch.toml", before.Length, before[^1].Length + 1), fault.Location);
        Assert.Contains(message, fault.Message);
    }

    [Fact]
    public void One_fault_hides_no_other_and_causes_no_false_one()
    {
        using var game = new TestGame("""
            [[node]]
            path = "Gone"
            instance = "gone.scene.toml"
            AnimationPlayer = { clip = "walk" }
            [[node]]
            path = "A"
            Camera2D = { follow = "../Nobody" }
            Probe = { friend = "../Gone/Head" }
            Control = { style = "huge" }
            """).With("project.toml", "name = 3\nmain_scene = 'main.scene.toml'\n[input]\njump = ['key:spcae']");
        Assert.Equal(
            ["main.scene.toml:3", "main.scene.toml:7", "main.scene.toml:9", "project.toml:1", "project.toml:4"],
            game.App.GetService<ContentCheck>().Run().Select(fault => $"{fault.Location.File}:{fault.Location.Line}"));
    }

    [Fact]
    public void A_file_in_the_wrong_letter_case_is_the_same_asset_with_a_warning_where_it_is_named()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\nProbe = { rules = 'RULES.toml' }").With("rules.toml", "");
        Assert.Same(game["A"].Get<Probe>().Rules, game.App.Assets.Load<DataTable>("rules.toml"));
        Assert.Equal(
            "main.scene.toml:3:19: warning: the file is spelled 'rules.toml'; use that letter case", game.Log.Trim());
    }
}
