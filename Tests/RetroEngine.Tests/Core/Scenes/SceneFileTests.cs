using System.Globalization;

namespace RetroEngine.Tests;

public class SceneFileTests
{
    private const string Statue = """
        [[node]]
        path = "."
        Probe = { speed = 1, lives = 9 }
        [[node]]
        path = "Head"
        Probe = { label = "head", stops = [{ at = [1, 2] }], extra = { a = 1, b = 2 } }
        """;

    [Fact]
    public void Every_kind_of_field_is_read_and_the_rest_keep_their_defaults()
    {
        using var game = new TestGame("""
            [[node]]
            path = "A"
            Probe = { speed = 5, is_on = true, color = "#f008", mood = "very_angry", cell = [1, 2], rules = "r.toml", stops = [{ at = [1, 2] }] }
            """).With("r.toml", "gravity = 9");
        var probe = game["A"].Get<Probe>();
        Assert.Equal((5, 3, true, ProbeMood.VeryAngry), (probe.Speed, probe.Lives, probe.IsOn, probe.Mood));
        Assert.Equal(Color.FromBytes(255, 0, 0, 0x88), probe.Color);
        Assert.Equal(new Vector2I(1, 2), probe.Cell);
        Assert.Equal(9, probe.Rules!.Value["gravity"].AsInt());
        Assert.Equal((new Vector2(1, 2), 1f), (probe.Stops[0].At, probe.Stops[0].Wait));
        Assert.Equal(Vector3.One, game["A"].Get<Transform3D>().Scale);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void Names_match_in_any_letter_case_and_any_locale(string culture)
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        using var game = new TestGame(
            "FORMAT = 1\n[[Node]]\nPath = 'A'\nPROBE = { IS_ON = TRUE, Speed = 1.5, MOOD = 'VERY_ANGRY' }\n"
            + "VISIBILITY = { VISIBLE = false }");
        var probe = game["A"].Get<Probe>();
        Assert.Equal(
            (true, 1.5f, ProbeMood.VeryAngry, false), (probe.IsOn, probe.Speed, probe.Mood, game["A"].IsVisible));
        Assert.Equal("1.5", game.App.Components.Find("probe")!.FindField("SPEED")!.GetValue(game["A"]).ToString());
    }

    [Fact]
    public void An_override_changes_its_own_fields_of_its_own_instance()
    {
        using var game = new TestGame("""
            [[node]]
            path = "One"
            instance = "statue.scene.toml"
            Probe = { speed = 7 }
            [[node]]
            path = "One/Head"
            Probe = { lives = 1, extra = { b = 5 } }
            [[node]]
            path = "Two"
            instance = "statue.scene.toml"
            Probe = false
            """).With("statue.scene.toml", Statue);
        Assert.Equal((7, 9), (game["One"].Get<Probe>().Speed, game["One"].Get<Probe>().Lives));
        Assert.Equal(("head", 1), (game["One/Head"].Get<Probe>().Label, game["One/Head"].Get<Probe>().Lives));
        Assert.Equal("{ a = 1, b = 5 }", game["One/Head"].Get<Probe>().Extra!.ToString());
        Assert.Equal("{ a = 1, b = 2 }", game["Two/Head"].Get<Probe>().Extra!.ToString());
        Assert.False(game["Two"].Has<Probe>());

        game["One/Head"].Get<Probe>().Stops[0].Wait = 8;
        Assert.Equal(1, game["Two/Head"].Get<Probe>().Stops[0].Wait);
    }

    [Theory]
    [InlineData("Probe = { colour = '#fff' }", "3:11: unknown field 'colour' in Probe; did you mean 'color'?")]
    [InlineData("Timer = { wait_time = 1 }", "3:11: unknown field 'wait_time' in Timer; it has seconds, loop, running")]
    [InlineData("Prob = {}", "3:1: unknown component 'Prob'; did you mean 'Probe'?")]
    [InlineData("instanse = 'a'", "3:1: unknown component 'instanse'; did you mean 'instance'?")]
    [InlineData(
        "Probe = { speed = '1,5' }", "3:19: Probe.speed: expected a number, found the text \"1,5\"; a decimal comma")]
    [InlineData("Probe = { speed = 11 }", "3:19: Probe.speed: expected 0 to 10, found 11")]
    [InlineData("Probe = { speed = nan }", "3:19: Probe.speed: expected a number")]
    [InlineData("Probe = { lives = 1.5 }", "3:19: Probe.lives: expected a whole number")]
    [InlineData("Probe = { mood = 'clam' }", "did you mean 'calm'?")]
    [InlineData("Probe = { color = [255, 0, 0] }", "from 0 to 1")]
    [InlineData("Probe = { age = 1 }", "set as the game runs")]
    [InlineData("Probe = { rules = 'gone.toml' }", "3:19: Probe.rules: 'gone.toml'")]
    [InlineData("Probe = { next = '../outside.scene.toml' }", "3:18: Probe.next")]
    [InlineData("Probe = { friend = '../AA' }", "3:20: there is no node '../AA' as seen from 'A'")]
    [InlineData("Transform3D = { position = [1,5, 0, 0] }", "decimal point")]
    [InlineData("Probe = 3", "expected the fields of Probe")]
    [InlineData("instance = 'main.scene.toml'", "3:12: a scene cannot instance itself")]
    [InlineData("[[node]]\npath = 'A'", "4:8: the node 'A' is already declared on line 2")]
    [InlineData("[[node]]\npath = 'B/C'", "4:8: there is no node 'B' to hold 'C'")]
    [InlineData("[[node]]\nProbe = {}", "4:1: the node has no path")]
    public void A_fault_names_file_line_column_and_cause(string line, string message)
    {
        using var game = new TestGame($"[[node]]\npath = 'A'\n{line}");
        string fault = Assert.Single(Assert.Throws<ContentException>(game.Start).Faults).ToString();
        Assert.StartsWith("main.scene.toml:", fault, StringComparison.Ordinal);
        Assert.Contains(message, fault, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cycle_through_other_scenes_is_spelled_out()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\ninstance = 'a.scene.toml'")
            .With("a.scene.toml", "[[node]]\npath = 'B'\ninstance = './main.scene.toml'");
        Assert.Contains(
            "main.scene.toml -> a.scene.toml -> main.scene.toml",
            Assert.Throws<ContentException>(game.Start).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Scenes_may_name_each_other_in_fields()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\nProbe = { next = 'main.scene.toml' }");
        Assert.Equal("main", game["A"].Get<Probe>().Next!.Value.Name);
    }

    [Fact]
    public void A_newer_format_is_refused_by_name()
    {
        using var game = new TestGame("format = 2\nsomething_new = 1");
        Assert.Contains(
            "format 2",
            Assert.Single(Assert.Throws<ContentException>(game.Start).Faults).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Instances_that_multiply_past_the_limit_are_refused_before_the_memory_is_taken()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\ninstance = '12.scene.toml'").With("0.scene.toml", "");
        for (int level = 1; level <= 12; level++)
        {
            game.With(
                $"{level}.scene.toml",
                string.Concat(Enumerable.Range(0, 10)
                    .Select(i => $"[[node]]\npath = 'N{i}'\ninstance = '{level - 1}.scene.toml'\n")));
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains(
            "the limit is 999999", Assert.Throws<ContentException>(game.Start).Message, StringComparison.Ordinal);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000_000);
    }

    [Fact]
    public void Patches_of_several_layers_change_add_and_remove()
    {
        using var game =
            new TestGame("[[node]]\npath = 'S'\ninstance = 'statue.scene.toml'\n[[node]]\npath = 'Old'").With(
            "statue.scene.toml",
            Statue);
        Patch(
            game,
            "first",
            "[[node]]\npath = 'S'\nProbe = { speed = 4, lives = 4 }\n[[node]]\npath = 'Old'\nremove = true");
        Patch(game, "second", "[[node]]\npath = 'S'\nProbe = { lives = 5 }\n[[node]]\npath = 'New'\nProbe = {}");
        Assert.Equal((4, 5), (game["S"].Get<Probe>().Speed, game["S"].Get<Probe>().Lives));
        Assert.Equal(["S", "New"], game["."].Children.ToList().Select(node => node.Name));
        Assert.Equal("", game.Log);
        Assert.Equal(
            "second/main.patch.toml:3:11: warning: 'second' and 'first' (first/main.patch.toml:3) "
            + "both set S Probe.lives; 'second' wins",
            Assert.Single(game.App.Assets.PatchConflicts).ToString());
    }

    [Theory]
    [InlineData("path = 'Gone/Head'\nProbe = {}")]
    [InlineData("path = 'Gone'\nremove = true")]
    [InlineData("path = 'Gone'\nTransform3D = { position = [1, 0, 0] }")]
    public void A_patch_whose_target_has_gone_is_a_warning(string entry)
    {
        using var game = new TestGame();
        Patch(game, "mod", $"[[node]]\n{entry}");
        Assert.StartsWith(
            "mod/main.patch.toml:2:8: warning: there is no node 'Gone'", game.Start().Log, StringComparison.Ordinal);
    }

    private static void Patch(TestGame game, string layer, string text)
    {
        var files = new MemorySource();
        files.Write("main.patch.toml", text);
        game.App.Files.Mount(files, layer);
    }
}
