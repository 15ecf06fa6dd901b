namespace RetroEngine.Lua.Tests;

public sealed class ScriptCheckTests
{
    [Fact]
    public void The_check_knows_a_scripts_functions_and_fields()
    {
        using var game = new TestGame("""
            [[node]]
            path = "Door"
            Script = { file = "door.lua", fields = { sped = 2 } }
            Connections = { signals = [{ signal = "a", method = "unlock" }, { signal = "a", method = "unlok" }] }
            """).With("door.lua", "fields = { speed = 1 }\nfunction unlock(self) end");
        game.App.AddPlugin(new LuaPlugin());

        Assert.Equal(
            [
                "main.scene.toml:3:42: warning: door.lua declares no field 'sped'; did you mean 'speed'?",
                "main.scene.toml:4:90: 'Door' has no method 'unlok'; did you mean 'unlock'?",
            ],
            game.App.GetService<ContentCheck>().Run().Select(fault => fault.ToString()));
    }

    [Fact]
    public void A_callback_that_is_named_as_in_Godot_is_pointed_out_by_the_check_and_by_the_game()
    {
        const string Script = "function _process(self) end\nfunction _ready() end\nfunction ready() _ready() end";
        const string Warning = "main.lua:1:1: warning: the engine never calls '_process'; name the function 'update'";
        using var played = ScriptedGame.Of(Script);
        using var checkedOnly = ScriptedGame.Of(Script);

        Assert.Equal(Warning, played.Tick().Log.Trim());
        Assert.Equal(Warning, Assert.Single(checkedOnly.App.GetService<ContentCheck>().Run()).ToString());
    }

    [Fact]
    public void A_second_check_sees_a_script_as_it_has_been_edited()
    {
        using var game = ScriptedGame.Of(
            "", "Timer = {}\nConnections = { signals = [{ signal = 'timeuot', method = 'hide' }] }");
        var check = game.App.GetService<ContentCheck>();
        Assert.Contains("timeuot", Assert.Single(check.Run()).Message);

        game.Edit("main.lua", "function ready(self) self:emit('timeuot') end");

        Assert.Empty(check.Run());
    }

    [Fact]
    public void A_script_may_name_a_file_in_any_letter_case_and_is_warned_once()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\nScript = { file = 'a.lua' }")
            .With("rules.toml", "lives = 3")
            .With("a.lua", "assert(assets.load('RULES.toml').lives + assets.load('Rules.toml').lives == 6)");
        game.App.AddPlugin(new LuaPlugin());

        Assert.Equal(
            "rules.toml:1:1: warning: a script names 'RULES.toml', but the file is spelled 'rules.toml'",
            game.Tick().Log.Trim());
    }
}
