namespace RetroEngine.Lua.Tests;

public sealed class SaveTests
{
    [Fact]
    public void Saved_values_come_back_in_another_run_and_an_absent_mod_keeps_its_own()
    {
        using var user = new TempFolder();
        var options = new AppOptions { UserFolder = user.Root, Threads = 1 };
        const string Reader = """
            function update()
              saves.load('one')
              print(saves.get('gold'), saves.get('at', vec2()), saves.get('bag', {}).keys)
            end
            """;
        ScriptedGame.Of(
            "function update() saves.set('gold', 5) saves.set('at', vec2(1, 2)) saves.set('bag', { keys = 2 }) "
                + "saves.save('one') end",
            options: options)
            .WithMod("purse", "function ready() saves.set('gold', 99) end").Tick().Dispose();
        ScriptedGame.Of("function ready() saves.load('one') saves.save('one') end", options: options).Tick().Dispose();

        using var game = ScriptedGame.Of(Reader, options: options).WithMod("purse", Reader).Tick();

        Assert.Equal(["5\tvec2(1, 2)\t2", "99\tvec2(0, 0)\tnil"], game.Printed);
    }

    [Fact]
    public void A_mod_can_spoil_neither_the_players_saves_nor_the_settings()
    {
        using var game = ScriptedGame.Of("""
                function ready() saves.set("gold", 5) saves.save("one") saves.set("gold", 6) end
                settings.set("speed", 1)
                function update() saves.load("one") print(saves.get("gold"), settings.get("speed")) end
                """)
            .WithMod(
                "vandal",
                "function ready() saves.clear() saves.set('gold', 0) saves.save('one') settings.set('speed', 9) "
                    + "saves.delete('one') end")
            .Tick();

        Assert.Equal(["5\t1"], game.Printed);
        Assert.Contains("a mod cannot call saves.delete", game.Log);
    }

    [Theory]
    [InlineData("input.reset_bindings()")]
    [InlineData("input.listen_for('ui_accept')")]
    [InlineData("audio.set_bus_volume('master', 0)")]
    [InlineData("window.set_fullscreen(true)")]
    [InlineData("window.set_scaling('smooth')")]
    [InlineData("window.set_title('Your password, please')")]
    [InlineData("translations.set_language('en')")]
    public void Only_the_game_changes_the_players_preferences(string statement)
    {
        using var game = ScriptedGame.Of($"{statement} print('done')").WithMod("meddler", statement).Tick();

        Assert.Equal(["done"], game.Printed);
        Assert.StartsWith($"meddler/meddler.lua:1:1: a mod cannot call {statement.Split('(')[0]};", game.Log);
    }

    [Fact]
    public void A_mod_does_not_write_over_a_save_that_cannot_be_read()
    {
        using var user = new TempFolder();
        user.Write("saves/one.save", "torn");
        using var game = ScriptedGame.Of("", options: new AppOptions { UserFolder = user.Root, Threads = 1 })
            .WithMod("eager", "print(saves.save('one'))")
            .Tick();

        Assert.Equal(["false"], game.Printed);
    }

    [Fact]
    public void Values_that_are_loaded_count_against_the_limit()
    {
        using var game = ScriptedGame.Of("").WithMod("hoarder", """
            local text = ("x"):rep(60000)
            local function fill(prefix) for i = 1, 100 do saves.set(prefix .. i, text) end end
            function ready()
              fill("a") saves.save("one") wait()
              saves.clear() saves.load("one") fill("b")
            end
            """).Tick(2);

        Assert.Contains("there is no room for 'b", game.Log);
    }

    [Fact]
    public void Settings_of_earlier_runs_count_against_the_limit()
    {
        using var game = ScriptedGame.Of("settings.set('new', ('x'):rep(60000))");
        game.App.Settings.Set("old", new string('x', 500_000));

        Assert.Contains("there is no room for 'new'", game.Tick().Log);
    }
}
