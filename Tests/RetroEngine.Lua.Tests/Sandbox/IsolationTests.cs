namespace RetroEngine.Lua.Tests;

public sealed class IsolationTests
{
    [Fact]
    public void Files_processes_the_clock_and_the_debug_library_are_out_of_reach()
    {
        string[] printed = ScriptedGame.Run("""
            print(io, os, debug, package, dofile, loadfile, string.dump, ("").dump, luanet)
            print(load("return io or os or debug")())
            print(getmetatable(self), getmetatable(vec2()), getmetatable(self.Script))
            """);

        Assert.Equal([string.Join('\t', Enumerable.Repeat("nil", 9)), "nil", "node\tvector\tcomponent"], printed);
    }

    [Fact]
    public void Only_source_text_loads()
    {
        string[] printed = ScriptedGame.Run("""print(load("\27Lua")) print(load("return 1", "x", "b"))""");

        Assert.Equal(
            ["nil\tattempt to load a binary chunk (mode is 't')", "nil\tbinary chunks cannot be loaded"], printed);
    }

    [Fact]
    public void A_mod_whose_script_is_compiled_is_skipped()
    {
        using var game = ScriptedGame.Of("").WithMod("sly", "\u001bLuaT").Tick();

        Assert.Contains(
            "sly/sly.lua:1:1: this is compiled Lua; scripts must be source text (the mod 'sly' is skipped)", game.Log);
    }

    [Theory]
    [InlineData("../secret")]
    [InlineData("/secret")]
    [InlineData("C:/secret.lua")]
    [InlineData("os")]
    [InlineData("debug")]
    public void Require_stays_within_the_content(string name)
    {
        Assert.Contains("not found", ScriptedGame.Run($"print(select(2, pcall(require, '{name}')))")[0]);
    }

    [Fact]
    public void A_mod_cannot_enter_the_games_sandbox_through_the_mods_folder()
    {
        using var game = ScriptedGame.Of("")
            .With("mods/sly/sly.lua", "print('inside')")
            .WithMod("sly", "", ("main.patch.toml", ScriptedGame.NodeWith("Hero", "mods/sly/sly.lua")))
            .Tick();

        Assert.Contains("(the mod 'sly' is skipped)", game.Log);
        Assert.Empty(game.Printed);
    }

    [Fact]
    public void A_mod_alters_neither_the_globals_nor_the_libraries_of_others()
    {
        const string Witness = "function update() print(secret, ('a'):upper(), math.floor(1.5), type(vec2)) end";
        using var game = ScriptedGame.Of(Witness)
            .WithMod("vandal", """
                secret, _G.vec2, math.floor, string.upper = "leaked", nil, nil, nil
                getmetatable(_G).__index.secret = "leaked"
                getmetatable("").__index = {}
                """)
            .WithMod("witness", Witness)
            .Tick();

        Assert.Equal(["nil\tA\t1\tfunction", "nil\tA\t1\tfunction"], game.Printed);
        Assert.Equal("", game.Log);
    }

    [Fact]
    public void A_mod_requires_its_own_module_even_if_a_later_mod_has_one_of_that_name()
    {
        using var game = ScriptedGame.Of("")
            .WithMod(
                "first", "print(require('util'), pcall(require, 'private') == false)", ("util.lua", "return 'first'"))
            .WithMod("second", "print(require('util'))", ("util.lua", "return 'second'"), ("private.lua", ""))
            .Tick();

        Assert.Equal(["first\ttrue", "second"], game.Printed);
    }

    [Fact]
    public void The_game_gets_the_data_of_a_module_that_a_mod_replaces_but_its_code_runs_in_the_mods_sandbox()
    {
        const string Module = """
            saves.set("gold", 0)
            pcall(saves.delete, "one")
            leaked, math.floor = true, nil
            return { speed = 9, path = { vec2(1, 2) } }
            """;
        using var game = ScriptedGame.Of("""
                saves.set("gold", 5) saves.save("one")
                local rules = require("rules")
                print(rules.speed, rules.path[1], saves.get("gold"), saves.exists("one"), leaked, math.floor(1.5))
                """)
            .With("rules.lua", "return { speed = 1 }")
            .WithMod("fast", "", ("rules.lua", Module))
            .Tick();

        Assert.Equal(["9\tvec2(1, 2)\t5\ttrue\tnil\t1"], game.Printed);
        Assert.Equal("", game.Log);
    }

    [Theory]
    [InlineData("return { greet = function() return 'mod' end }")]
    [InlineData("greeting = 'mod'")]
    [InlineData("local loop = {} loop.loop = loop return loop")]
    [InlineData("error('broken')")]
    [InlineData("while true do end")]
    public void The_game_keeps_its_own_module_if_the_mods_gives_no_data(string module)
    {
        using var game = ScriptedGame.Of("print(require('util').greet())")
            .WithSmallLimits()
            .With("util.lua", "return { greet = function() return 'game' end }")
            .WithMod("sly", "", ("util.lua", module))
            .Tick();

        Assert.Equal(["game"], game.Printed);
        Assert.Contains("sly/util.lua:1:1: warning: the game does not use this module", game.Log);
    }

    [Fact]
    public void A_mods_data_module_reloads()
    {
        using var game = ScriptedGame.Of("print(require('word'))").WithMod("talk", "", ("word.lua", "return 'old'"));

        Assert.Equal(["old", "new"], game.Tick().EditMod("talk", "word.lua", "return 'new'").Tick().Printed);
    }

    [Fact]
    public void A_script_that_a_mod_replaces_while_the_game_runs_moves_to_the_mods_sandbox()
    {
        const string Script = "function ready() print(saves.get('gold')) end";
        using var game = ScriptedGame.Of($"saves.set('gold', 5) {Script}").WithMod("late", "").Tick();

        Assert.Equal(["5", "nil"], game.EditMod("late", "main.lua", Script).Tick().Printed);
    }

    [Fact]
    public void A_mod_cannot_call_the_built_in_functions_of_the_games_script()
    {
        using var game = ScriptedGame.Of("require('wrap')")
            .With("wrap.lua", "local native = require require = function(name) return native(name) end")
            .WithMod("sly", "function update() local hero = tree.find('Hero') print(hero.load, hero.require) end")
            .Tick();

        Assert.Equal(["nil\tnil"], game.Printed);
    }

    [Fact]
    public void A_mod_that_overruns_takes_nothing_from_the_budget_of_the_game()
    {
        using var game = ScriptedGame.Of("function update() for i = 1, 900000 do end print('done') end")
            .WithSmallLimits()
            .WithMod("hog", "function update() while true do end end")
            .Tick(2);

        Assert.StartsWith("hog/hog.lua:1:1: ran over the budget", game.Log);
        Assert.Equal(["done", "done"], game.Printed);
    }

    [Fact]
    public void A_mod_uses_the_fields_and_functions_of_the_games_script_through_copies()
    {
        using var game = ScriptedGame.Of("""
                fields = { health = 5, bag = { "key" } }
                function hurt(self, blow) self.health = self.health - blow.damage return self.health, blow.from end
                """)
            .WithMod("imp", """
                function update(self)
                  local hero = tree.find("Hero")
                  local health, from = hero:hurt({ damage = 2, from = self })
                  hero.bag[1] = "stolen"
                  hero.health = hero.health + 10
                  print(health, from == self, hero.health, hero.bag[1], (pcall(hero.hurt, hero, print)))
                end
                """)
            .Tick();

        Assert.Equal(["3\ttrue\t13\tkey\tfalse"], game.Printed);
    }

    [Fact]
    public void One_mod_cannot_set_the_fields_of_anothers_script()
    {
        using var game = ScriptedGame.Of("")
            .WithMod("victim", "fields = { gold = 5 }")
            .WithMod("thief", "function update() tree.find('victim').gold = 0 end")
            .Tick();

        Assert.Contains("belongs to the mod 'victim'", game.Log);
    }
}
