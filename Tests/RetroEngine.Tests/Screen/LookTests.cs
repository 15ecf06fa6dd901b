namespace RetroEngine.Tests;

public class LookTests
{
    private static readonly Color[] Primaries = [new(1, 0, 0), new(0, 0, 1)];

    [Theory]
    [InlineData("gameboy", 3, 4)]
    [InlineData("dos", 12, 256)]
    public void A_palette_look_shows_only_its_colours(string look, int fewest, int most)
    {
        using var game = Make($"look = \"{look}\"");
        var colors = game.Draw().AllColors().ToHashSet();
        Assert.InRange(colors.Count, fewest, most);
        Assert.Subset(game.App.Look.Settings.Palette!.Colors.ToArray().ToHashSet(), colors);
    }

    [Fact]
    public void The_ps1_look_keeps_five_bits_and_the_average_colour()
    {
        using var game = Make("look = \"ps1\"", "[[node]]\npath = \"Sky\"\nEnvironment = { background = \"#ff6700\" }");
        var picture = game.Draw();
        Assert.All(picture.Pixels, channel => Assert.Equal(channel >> 5, channel & 7));
        Assert.Equal(0x67, picture.AllColors().Average(color => color.G * 255), 0.7);
        Assert.All(picture.AllColors(), color => Assert.Equal((1, 0), (color.R, color.B)));
    }

    [Theory]
    [InlineData("affine = 1")]
    [InlineData("vertex_snap = 4")]
    [InlineData("filter = \"three_point\"")]
    [InlineData("mipmaps = false")]
    [InlineData("vertex_fog = true")]
    [InlineData("soft_edges = true")]
    [InlineData("color_bits = 3")]
    [InlineData("palette = [\"#000\", \"#fff\"]")]
    [InlineData("scanlines = 0.5")]
    public void Each_knob_works_alone(string knob)
    {
        using var plain = Make("");
        using var turned = Make(knob);
        Assert.NotEqual(plain.Draw().Pixels, turned.Draw().Pixels);
    }

    [Theory]
    [InlineData("p.hex", "FF0000\r\n#0000ff\r\n")]
    [InlineData("p.gpl", "GIMP Palette\nName: Two\nColumns: 2\n# note\n255   0   0\tRed\n  0 0 255\n")]
    [InlineData("p.png", "")]
    public void A_palette_file_is_a_look(string file, string text)
    {
        using var game = Make("look = \"ps1\"", look: file);
        _ = text == ""
            ? game.With(file, new Image(2, 1, [255, 0, 0, 255, 0, 0, 255, 255]).ToPng())
            : game.With(file, text);
        Assert.Subset(Primaries.ToHashSet(), game.Draw().AllColors().ToHashSet());
        Assert.Equal(Primaries, game.App.Look.Settings.Palette!.Colors.ToArray());
    }

    [Fact]
    public void A_mod_adds_a_look_that_builds_on_another()
    {
        using var game = Make("dither = false", look: "tape");
        var mod = new MemorySource();
        mod.Write("looks/tape.look.toml", "format = 1\nbase = \"ps1\"\nscanlines = 0.5");
        game.App.Files.Mount(mod, "mod");
        var look = game.Start().App.Look;
        Assert.Equal((5, 0.5f, 0), (look.Settings.ColorBits, look.Settings.Scanlines, look.Settings.Dither));
        Assert.Equal("tape", look.Names[^1]);
    }

    [Fact]
    public void The_players_setting_chooses_the_look_and_a_missing_one_is_passed_over()
    {
        using var game = Make("look = \"ps1\"");
        game.App.Settings.Set(Look.Setting, "gone");
        Assert.Equal("ps1", game.Start().App.Look.Name);
        Assert.Contains("there is no look 'gone'", game.Log, StringComparison.Ordinal);
        game.App.Settings.Set(Look.Setting, "gameboy");
        Assert.Equal("gameboy", game.Tick().App.Look.Name);
        Assert.InRange(game.Draw().AllColors().Distinct().Count(), 2, 4);
    }

    [Fact]
    public void A_saved_look_applies_at_once()
    {
        using var game = Make("look = \"own\"").With("own.look.toml", "color_bits = 4");
        game.Draw();
        game.With("own.look.toml", "color_bits = 2").Draw();
        Assert.Equal(2, game.App.Look.Settings.ColorBits);
    }

    [Theory]
    [InlineData("look = \"gamboy\"", "project.toml:4:8", "did you mean 'gameboy'?")]
    [InlineData("scanlines = 2", "project.toml:4:13", "from 0 to 1")]
    [InlineData("palette = \"bad.hex\"", "bad.hex:2:1", "expected a colour")]
    [InlineData("look = \"loop\"", "loop.look.toml:1:8", "there is no look 'loop'")]
    public void A_bad_look_is_named_with_its_place(string line, string place, string cause)
    {
        using var game = Make(line).With("bad.hex", "ff0000\nred").With("loop.look.toml", "base = \"loop\"");
        string fault = Assert.Throws<ContentException>(game.Start).Faults[0].ToString();
        Assert.StartsWith(place, fault, StringComparison.Ordinal);
        Assert.Contains(cause, fault, StringComparison.Ordinal);
    }

    private static TestGame Make(string display, string? scene = null, string? look = null)
    {
        string folder = Repository.PathOf("Content/Examples/looks");
        var game = new TestGame(options: new AppOptions { Threads = 1, Size = new Vector2I(76, 56), Look = look });
        foreach (string file in Directory.GetFiles(folder, "*.png").Append(Path.Combine(folder, "main.scene.toml")))
        {
            game.With(Path.GetFileName(file), File.ReadAllBytes(file));
        }

        game.With("project.toml", $"format = 1\nmain_scene = \"main.scene.toml\"\n[display]\n{display}");
        return scene is null ? game : game.With(TestGame.MainScene, scene);
    }
}
