namespace RetroEngine.Lua.Tests;

public sealed class LifecycleTests
{
    private const string Chatty = """
        function ready(self) print("ready " .. self:get_name()) end
        function update(self, dt) print("update " .. self:get_name() .. " " .. math.round(1 / dt)) end
        function exit(self) print("exit " .. self:get_name()) end
        """;

    [Fact]
    public void Children_are_ready_first_and_parents_update_first()
    {
        using var game = ScriptedGame.Of(Chatty, ScriptedGame.NodeWith("Hero/Hat", "main.lua")).Tick();

        game["Hero"].Free();

        Assert.Equal(
            ["ready Hat", "ready Hero", "update Hero 60", "update Hat 60", "exit Hat", "exit Hero"],
            game.Tick().Printed);
    }

    [Fact]
    public void A_script_follows_its_component_being_added_and_removed()
    {
        using var game = new ScriptedGame("").With("main.lua", Chatty).Tick();

        var node = game["."].AddChild("Late").Set(new Script { File = game.App.Assets.Load<ScriptFile>("main.lua") });
        game.Tick();
        node.Remove<Script>();

        Assert.Equal(["ready Late", "update Late 60", "exit Late"], game.Tick(2).Printed);
    }

    [Fact]
    public void A_pause_holds_updates_and_waits_except_where_processing_goes_on()
    {
        using var game = ScriptedGame.Of(
            "function ready(self) wait(0.05) print('woke ' .. self:get_name()) end",
            ScriptedGame.NodeWith("Menu", "main.lua") + "Processing = { mode = 'always' }").Tick(0);

        game.App.Tree.IsPaused = true;
        Assert.Equal(["woke Menu"], game.Tick(10).Printed);
        game.App.Tree.IsPaused = false;
        Assert.Equal(["woke Menu", "woke Hero"], game.Tick(3).Printed);
    }

    [Fact]
    public void An_error_gives_file_line_and_traceback_once_and_stops_only_its_node()
    {
        using var game = ScriptedGame.Of(
            """
            local util = require("lib.util")
            function update(self)
              if self:get_name() ~= "Fine" then util.explode() end
              print("fine")
            end
            """,
            ScriptedGame.NodeWith("Twin", "main.lua") + ScriptedGame.NodeWith("Fine", "main.lua"))
            .With("lib/util.lua", "return { explode = function()\n  return 1 + nil\nend }")
            .Tick(2);

        Assert.Equal(
            """
            lib/util.lua:2:1: attempt to perform arithmetic on a nil value (main.lua is stopped)
              stack traceback:
                line 2, in explode
                line 3 of main.lua, in update
            """,
            game.Log.TrimEnd());
        Assert.Equal(["fine", "fine"], game.Printed);
    }

    [Fact]
    public void A_syntax_error_is_named_and_the_game_starts_and_check_finds_it()
    {
        using var running = ScriptedGame.Of("\nfunction ready(").Tick(2);
        using var checking = ScriptedGame.Of("\nfunction ready(");

        var fault = Assert.Single(checking.App.GetService<ContentCheck>().Run());

        Assert.Equal((new SourceLocation("main.lua", 2), FaultSeverity.Error), (fault.Location, fault.Severity));
        Assert.Equal(fault.ToString(), running.Log.TrimEnd());
    }

    [Fact]
    public void A_scene_sets_fields_and_each_node_has_its_own_defaults()
    {
        using var game = new ScriptedGame("""
            [[node]]
            path = "A"
            Script = { file = "main.lua", fields = { speed = 2.5, aim = [0, 1], tint = "#ff0000" } }

            [[node]]
            path = "B"
            Script = { file = "main.lua", fields = { sped = 1, aim = "up" } }
            """).With("main.lua", """
            fields = { speed = 1, aim = vec2(1, 0), tint = color(1, 1, 1), bag = {} }
            function ready(self) table.insert(self.bag, 1) print(self.speed, self.aim, self.tint.g, #self.bag) end
            """).Tick();

        Assert.Equal(["2.5\tvec2(0, 1)\t0.0\t1", "1\tvec2(1, 0)\t1.0\t1"], game.Printed);
        Assert.Contains("declares no field 'sped'; did you mean 'speed'?", game.Log);
        Assert.Contains("aim: expected a list of 2 numbers", game.Log);
    }

    [Fact]
    public void Check_finds_a_field_that_the_script_does_not_declare()
    {
        using var game = new ScriptedGame("[[node]]\npath = 'A'\nScript = { file = 'a.lua', fields = { sped = 1 } }")
            .With("a.lua", "fields = { speed = 1 } print('ran')");

        Assert.Equal(
            "main.scene.toml:3:39: warning: a.lua declares no field 'sped'; did you mean 'speed'?",
            Assert.Single(game.App.GetService<ContentCheck>().Run()).ToString());
        Assert.Empty(game.Printed);
    }

    [Fact]
    public void A_tool_lists_fields_without_running_the_game_or_an_endless_script()
    {
        using var game =
            ScriptedGame.Of("fields = { speed = 1.5, aim = vec2(1, 0), name = 'Bo' }\npcall(app.quit)\nerror('late')")
            .With("endless.lua", "while true do end");

        var fields = ScriptFields.List(game.App, "main.lua");

        Assert.Equal(
            ["aim Vector2 [1.0, 0.0]", "name Text \"Bo\"", "speed Float 1.5"],
            fields.Select(f => $"{f.Name} {f.Kind} {f.Default}"));
        Assert.Empty(ScriptFields.List(game.App, "endless.lua"));
        Assert.False(game.App.IsQuitting);
        Assert.Equal("", game.Log);
    }

    [Fact]
    public void A_reload_swaps_the_code_and_keeps_the_fields()
    {
        using var game =
            ScriptedGame.Of("function ready(self) self.n = 5 end function update(self) self.n = self.n + 1 end").Tick();

        game.Edit(
            "main.lua",
            "fields = { extra = 1 } function ready() error('again') end function update(self) print(self.n, "
                + "self.extra) end").Tick();
        game.Edit("main.lua", "function update(").Tick();

        Assert.Equal(["6\t1", "6\t1"], game.Printed);
        Assert.StartsWith("main.lua:1:1: <name> or '...' expected", game.Log);
    }

    [Theory]
    [InlineData("function update() error('bug') end")]
    [InlineData("function update() while true do end end")]
    [InlineData("error('bug')")]
    [InlineData("function (")]
    public void A_reload_starts_a_stopped_script_again(string broken)
    {
        using var game = ScriptedGame.Of(broken).WithSmallLimits().Tick(2);

        game.Edit("main.lua", "fields = { n = 1 } function ready(self) print('mended', self.n) end").Tick(2);

        Assert.Equal(["mended\t1"], game.Printed);
    }

    [Fact]
    public void A_changed_module_reloads_the_scripts_that_use_it()
    {
        using var game = ScriptedGame.Of("local word = require('word') function update() print(word) end")
            .With("word.lua", "return 'old'").Tick();

        Assert.Equal(["old", "new"], game.Edit("word.lua", "return 'new'").Tick().Printed);
    }

    [Fact]
    public void A_module_runs_once_and_may_not_require_itself()
    {
        using var game = ScriptedGame.Of("print(require('a.b') == require('a/b.lua'), pcall(require, 'loop'))")
            .With("a/b.lua", "return {}")
            .With("loop.lua", "require('loop')")
            .Tick();

        Assert.Equal(["true\tfalse\tloop.lua:1: the module 'loop.lua' requires itself"], game.Printed);
    }

    [Fact]
    public void A_module_is_one_module_in_any_letter_case()
    {
        using var game = ScriptedGame.Of("print(require('util') == require('UTIL'))")
            .With("util.lua", "return {}")
            .Tick();

        Assert.Equal(["true"], game.Printed);
    }

    [Fact]
    public void A_steady_tick_with_scripts_allocates_nothing()
    {
        using var game = ScriptedGame.Of(
            """
            function ready(self)
              self:connect("ping", function() end)
              while true do wait(0.05) end
            end
            function update(self, dt)
              local transform = self.Transform2D
              transform.position = transform.position + input.vector("ui_left", "ui_right", "ui_up", "ui_down") * dt
              transform.position.x = math.sin(time.seconds())
              self.Processing.mode = "always"
              self:emit("ping", 1, "text", self:find("."))
            end
            """,
            "Transform2D = {}\nProcessing = {}").Tick();

        Assert.Equal(0, Allocations.Of(game.App.Tick));
        Assert.Equal("", game.Log);
    }
}
