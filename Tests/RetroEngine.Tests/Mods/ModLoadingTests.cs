using static RetroEngine.Tests.ModdedGame;

namespace RetroEngine.Tests;

public sealed class ModLoadingTests : IDisposable
{
    private readonly ModdedGame _game = new();

    public void Dispose() => _game.Dispose();

    [Fact]
    public void Folders_zips_and_packs_are_found_in_the_games_and_the_players_folders_and_given_ones_come_last()
    {
        _game.Mod("game/mods/shipped");
        _game.Zip(_game.Mod("src/flat"), "user/mods/a.zip", withTopFolder: false);
        _game.Zip(_game.Mod("src/wrapped"), "user/mods/b.ZIP", withTopFolder: true);
        PackWriter.PackFolder(_game.Mod("src/packed"), _game.Folder.PathOf("user/mods/c.anything"));
        _game.Folder.Write("user/mods/README.txt", "Put your mods in this folder.");

        Assert.Equal("shipped flat wrapped packed given", Ids(_game.Start(_game.Mod("src/given"))));
        Assert.Equal("", _game.Log);
    }

    [Fact]
    public void Installed_mods_can_be_left_out()
    {
        _game.Mod("user/mods/installed");
        var app = _game.Create();

        app.Mods.Load([_game.Mod("given")], installed: false);

        Assert.Equal("given", Ids(app));
    }

    [Fact]
    public void A_late_folder_and_another_apps_mod_are_refused()
    {
        var stranger = _game.Start(_game.Mod("given")).Mods.All[0];
        var mods = _game.Start().Mods;

        Assert.Throws<InvalidOperationException>(() => mods.AddFolder("more"));
        Assert.Throws<ArgumentException>(() => mods.SetEnabled(stranger, false));
        Assert.Throws<ArgumentException>(() => mods.Move(stranger, 0));
    }

    [Fact]
    public void A_given_mod_takes_the_place_of_its_installed_copy()
    {
        _game.Mod("user/mods/twin", "", HeroPatch("rotation = 1"));

        Assert.Equal(2, Hero(_game.Start(_game.Mod("twin", "", HeroPatch("rotation = 2")))).Rotation);
    }

    [Theory]
    [InlineData("requires = { base = \">=1.0, <2\" }")]
    [InlineData("[requires]\nbase = \"^1.1\"")]
    [InlineData("requires = { base = \"1.x || 3\" }")]
    [InlineData("requires = [\"base\"]")]
    [InlineData("requires = [\"base >= 1.2\"]")]
    [InlineData("requires = [{ id = \"BASE\", version = \"~1.2.0\" }]")]
    public void A_mod_comes_after_what_it_requires(string requires)
    {
        Assert.Equal(
            "base addon other", Ids(_game.Start(_game.Mod("addon", requires), _game.Mod("other"), _game.Mod("base"))));
    }

    [Theory]
    [InlineData(
        "requires = [\"bsae\"]",
        "addon/mod.toml:4:13: it requires the mod 'bsae', which is missing; did you mean 'base'? (the mod 'addon' "
            + "is skipped)")]
    [InlineData(
        "requires = { base = \">=2\" }",
        "it requires the mod 'base' in version >=2, but that is 1.2.0 (the mod 'addon' is skipped)")]
    [InlineData("requires = { base = \"new\" }", "'new' is no range of versions")]
    [InlineData("requires = [\"addon\"]", "its requirements are circular: addon -> addon")]
    [InlineData("version = \"one\"", "expected a version such as")]
    [InlineData("name = ", "addon/mod.toml:4:")]
    public void A_faulty_manifest_disables_that_mod_with_a_message(string manifest, string message)
    {
        Assert.Equal("base", Ids(_game.Start(_game.Mod("addon", manifest), _game.Mod("base"))));
        Assert.Contains(message, _game.Log);
    }

    [Fact]
    public void A_circle_disables_its_members_and_what_depends_on_them()
    {
        var app = _game.Start(
            _game.Mod("fan", "requires = [\"hen\"]"),
            _game.Mod("hen", "requires = [\"fox\",\n\"egg\"]"),
            _game.Mod("egg", "requires = [\"hen\"]"),
            _game.Mod("fox"));

        Assert.Equal("fox", Ids(app));
        Assert.Contains("hen/mod.toml:5:1: its requirements are circular: hen -> egg -> hen (the mod 'hen'", _game.Log);
        Assert.Contains("circular: hen -> egg -> hen (the mod 'egg' is skipped)", _game.Log);
        Assert.Contains("it requires the mod 'hen', which was skipped (the mod 'fan' is skipped)", _game.Log);
    }

    [Fact]
    public void Two_mods_that_change_different_fields_both_take_effect_and_else_the_later_wins()
    {
        string[] mods =
        [
            _game.Mod(
                "first", "", HeroPatch("position = [1, 1], rotation = 10"), ("rules.patch.toml", "bat.speed = 5")),
            _game.Mod("second", "", HeroPatch("rotation = 20"), ("rules.patch.toml", "bat.health = 7")),
        ];

        var app = _game.Start(mods);
        var conflict = Assert.Single(_game.Check(mods));

        Assert.Equal((Vector2.One, 20), (Hero(app).Position, Hero(app).Rotation));
        Assert.Equal("{ speed = 5, health = 7 }", app.Assets.Load<DataTable>("rules.toml").Value["bat"].ToString());
        Assert.Matches("^second/main.patch.toml:3:.*warning: 'second' and 'first' .*rotation", conflict.ToString());
    }

    [Fact]
    public void A_mod_replaces_and_adds_files_and_check_names_two_that_replace_one()
    {
        string[] mods = [_game.Mod("one", "", ("rules.toml", "by = 1"), ("extra.toml", "new = true")),
            _game.Mod("two", "", ("rules.toml", "by = 2"))];

        var app = _game.Start(mods);

        Assert.Equal(2, app.Assets.Load<DataTable>("rules.toml").Value["by"].AsInt());
        Assert.True(app.Files.Exists("extra.toml"));
        Assert.Contains("'two' and 'one' both have the file rules.toml", Assert.Single(_game.Check(mods)).Message);
    }

    [Fact]
    public void A_patch_whose_target_has_gone_is_a_warning_with_file_and_line()
    {
        var app = _game.Start(
            _game.Mod(
                "old",
                "",
                ("main.patch.toml", "\n[[node]]\npath = \"Ghost\"\nremove = true"),
                ("gone.patch.toml", "")));

        Assert.Equal("old", Ids(app));
        Assert.Contains("old/main.patch.toml:3:8: warning: there is no node 'Ghost'", _game.Log);
        Assert.Contains("old/gone.patch.toml:1:1: warning: the patch has no effect", _game.Log);
    }

    [Theory]
    [InlineData("door.patch.toml", "[[node")]
    [InlineData("door.patch.toml", "[[node]]\npath = \"Knob\"\nTransfrom2D = {}")]
    [InlineData("door.scene.toml", "[[node]]\npath = \".\"\ninstance = \"main.scene.toml\"")]
    [InlineData("rules.toml", "= 1")]
    [InlineData("picture.png", "not a picture")]
    [InlineData("project.patch.toml", "main_scene = \"nowhere.scene.toml\"")]
    [InlineData("project.patch.toml", "nonsense = 1")]
    [InlineData("project.patch.toml", "csharp = \"Evil.csproj\"")]
    [InlineData("project.toml", "name = \"Another game's saves\"")]
    [InlineData("mod.toml", "format = 99")]
    public void A_broken_mod_is_skipped_whole_and_named_and_the_game_starts(string file, string text)
    {
        string[] mods =
        [
            _game.Mod("broken", "", HeroPatch("rotation = 5"), (file, text)),
            _game.Mod("needy", "requires = [\"broken\"]"),
            _game.Mod("sound", "", HeroPatch("position = [1, 1]")),
        ];

        var app = _game.Start(mods);

        Assert.Equal(("sound", Vector2.One, 0), (Ids(app), Hero(app).Position, Hero(app).Rotation));
        Assert.Contains("(the mod 'broken' is skipped)", _game.Log);
        Assert.Contains(
            _game.Check(mods),
            fault => fault.Severity == FaultSeverity.Error && fault.Message.Contains("'broken' is skipped"));
    }

    [Fact]
    public void What_is_no_mod_at_all_is_named_and_skipped()
    {
        _game.Folder.Write("user/mods/torn.zip", "PK and then nothing");
        _game.Folder.Write("user/mods/bare/notes.txt", "");

        Assert.Equal("", Ids(_game.Start(_game.Folder.PathOf("absent"))));
        Assert.All(
            ["torn.zip", "bare", "absent"], name => Assert.Contains($"(the mod '{name}' is skipped)", _game.Log));
    }

    [Fact]
    public void A_fault_of_the_game_is_not_blamed_on_a_mod()
    {
        _game.Folder.Write("game/draft.scene.toml", "[[node]]");

        Assert.Equal("fine", Ids(_game.Start(_game.Mod("fine", "", HeroPatch("rotation = 5")))));
    }

    [Fact]
    public void An_assembly_in_a_mod_is_never_loaded()
    {
        string mod = _game.Mod("coded");
        File.Copy(typeof(ModLoadingTests).Assembly.Location, Path.Combine(mod, "Plugin.dll"));

        Assert.Equal(_game.Start().Components.All.Count, _game.Start(mod).Components.All.Count);
        Assert.DoesNotContain(
            AppDomain.CurrentDomain.GetAssemblies(),
            assembly => !assembly.IsDynamic && assembly.Location.StartsWith(mod, StringComparison.Ordinal));
    }

    [Fact]
    public void Saves_and_replays_record_the_mods_that_were_on()
    {
        var app = _game.Start(_game.Mod("spin", "", HeroPatch("rotation = 5")));
        app.Saves.Save("slot", new SaveData());
        _game.Mod("user/mods/later");

        var replayed = _game.Start(ReplayFormat.Decode(ReplayFormat.Encode(app.Replays.Recording)));

        Assert.Equal([("spin", "1.2.0")], _game.Start().Saves.Load("slot")!.ActiveMods);
        Assert.Equal(("spin", 5), (Ids(replayed), Hero(replayed).Rotation));
    }

    [Fact]
    public void A_mod_whose_files_together_take_too_much_memory_is_skipped()
    {
        string heavy = _game.Mod("heavy");
        byte[] picture = new Image(1024, 1024).ToPng();
        for (int number = 0; number < 8; number++)
        {
            File.WriteAllBytes(Path.Combine(heavy, $"{number}.png"), picture);
        }

        var app = _game.Create();
        app.Mods.LoadingBytes = 24 << 20;
        app.Mods.Load([heavy, _game.Mod("light")]);

        Assert.Equal("light", Ids(app));
        Assert.EndsWith("the limit of 24 MiB (the mod 'heavy' is skipped)", _game.Log.Trim());
    }

    private static string Ids(App app) => string.Join(' ', app.Mods.Active.Select(mod => mod.Id));

    private static Transform2D Hero(App app) => app.Tree.Scene["Hero"].Get<Transform2D>();
}
